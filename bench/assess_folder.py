"""Times `kazami assess` on a ten-minute year in daily files, with twenty hourly years of a reanalysis in NetCDF.

The data is synthetic, so the long-term mean at the hub is known. pandas and netCDF4 only read the same files.

Usage: /usr/bin/python3 bench/assess_folder.py
"""
import json
import subprocess
import tempfile
import time
from pathlib import Path

import netCDF4
import numpy as np
import pandas as pd

from harness import KAZAMI

YEARS = range(2004, 2024)
EXPONENT, HUB = 0.15, 120
draws = np.random.default_rng(1)


def wander(size: int, records: int) -> np.ndarray:
    """A standard normal series that forgets over so many records."""
    kernel = np.exp(-np.arange(8 * records) / records)
    return np.convolve(draws.normal(size=size + len(kernel) - 1), kernel / np.linalg.norm(kernel), "valid")


def write_reanalysis(folder: Path, wind: pd.DataFrame) -> None:
    """A file a year, of 3 x 3 points at 10 and 100 m, in the layout of the Climate Data Store's ERA5."""
    for year, part in wind.groupby(wind.index.year):
        with netCDF4.Dataset(folder / f"synthetic-{year}.nc", "w") as file:
            file.institution = "European Centre for Medium-Range Weather Forecasts"
            axes = {"valid_time": ("seconds since 1970-01-01", (part.index - pd.Timestamp(0)).total_seconds()),
                    "latitude": ("degrees_north", [40.25, 40, 39.75]),
                    "longitude": ("degrees_east", [139.25, 139.5, 139.75])}
            for name, (unit, values) in axes.items():
                file.createDimension(name, len(values))
                axis = file.createVariable(name, "f8", name)
                axis.units, axis[:] = unit, np.asarray(values)
            for name, share in (("u10", 0.75), ("v10", 0.75), ("u100", 1), ("v100", 1)):
                variable = file.createVariable(name, "f4", tuple(axes), zlib=True)
                variable.units, variable.GRIB_dataType = "m s**-1", "an"
                variable[:] = share * part[name[0]].to_numpy()[:, None, None] * np.ones((3, 3))


def write_mast(folder: Path, wind: pd.DataFrame) -> None:
    """The wind is that of the top cup, at 80 m."""
    year = wind.loc[str(YEARS[-1]):].resample("10min").interpolate()
    speed = np.hypot(year.u, year.v)
    table = pd.DataFrame(index=year.index.rename("time (UTC)"))
    for height in (80, 60, 40):
        table[f"speed {height}m"] = speed * (height / 80) ** EXPONENT * draws.normal(1, 0.02, len(year))
        table[f"speed std {height}m"] = 0.2 + 0.1 * speed * draws.uniform(0.7, 1.3, len(year))
    table["direction 78m"] = np.degrees(np.arctan2(-year.u, -year.v)) % 360
    for day, part in table.groupby(table.index.date):
        part.to_csv(folder / f"mast-{day}.csv", float_format="%.2f")


def assess(scratch: Path) -> tuple[float, dict]:
    start = time.perf_counter()
    done = subprocess.run([KAZAMI, "--home", "home", "assess", "project", "--lat", "40", "--lon", "139.5",
                           "--hub-height", str(HUB), "--json"], cwd=scratch, check=True, capture_output=True)
    return time.perf_counter() - start, json.loads(done.stdout)


with tempfile.TemporaryDirectory() as name:
    project = Path(name, "project")
    project.mkdir()
    hours = pd.date_range(str(YEARS[0]), str(YEARS[-1] + 1), freq="h", inclusive="left")
    model = pd.DataFrame({"u": 3 + 5 * wander(len(hours), 30), "v": 5 * wander(len(hours), 30)}, index=hours)
    site = 1.1 * model + 1.5 * np.column_stack([wander(len(hours), 5), wander(len(hours), 5)])
    write_reanalysis(project, model)
    write_mast(project, site)
    subprocess.run([KAZAMI, "--version"], check=True, capture_output=True)
    first, answer = assess(Path(name))
    second, _ = assess(Path(name))
    start = time.perf_counter()
    pd.concat(pd.read_csv(file, parse_dates=[0]) for file in project.glob("*.csv"))
    for path in project.glob("*.nc"):
        with netCDF4.Dataset(path) as dataset:
            [variable[:] for variable in dataset.variables.values()]
    reading = time.perf_counter() - start
    truth = np.hypot(site.u, site.v).mean() * (HUB / 80) ** EXPONENT
    summary = answer["summary"]
    assert summary["years"] > 19.9 and abs(summary["meanSpeed"] / truth - 1) < 0.02, (summary, truth)
    print(f"From an empty home to the report: {first:.1f} s; again: {second:.1f} s;"
          f" only reading in Python: {reading:.1f} s")
    print(f"Long-term mean at the hub: {summary['meanSpeed']:.2f} m/s, where the truth is {truth:.2f}")
