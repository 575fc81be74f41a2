"""Times sector-scan retrieval of 1 Hz rays at 100 gates in a 512 MB heap, beside NumPy, and checks that the two agree.

Usage: /usr/bin/python3 bench/lidar_rays.py [DAYS]
"""
import io
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import netCDF4
import numpy as np
import pandas
from harness import KAZAMI

GATES = 100
DAY = 86400
CSV_RAYS = 6 * 3600


def make_day(path: Path, day: int) -> None:
    """Synthetic sweeps of 15 rays, of which a tenth are too weak to use."""
    random = np.random.default_rng(day)
    azimuth = 250 + 3 * (np.arange(DAY) % 15)
    speed = (8 + np.sin(np.arange(DAY) / 5000)) * np.sin(np.radians(azimuth))
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
        file.createDimension("time", DAY)
        file.createDimension("range", GATES)
        for name, kind, dimensions, values in (
                ("time", "f8", ("time",), day * DAY + np.arange(DAY)),
                ("range", "f4", ("range",), 100 + 50 * np.arange(GATES)),
                ("azimuth", "f4", ("time",), azimuth),
                ("elevation", "f4", ("time",), 3),
                ("radial_wind_speed", "f4", ("time", "range"),
                 np.round(speed[:, None] + random.normal(0, 0.3, (DAY, GATES)), 2)),
                ("cnr", "i1", ("time", "range"), np.where(random.random((DAY, GATES)) < 0.1, -32, -15))):
            file.createVariable(name, kind, dimensions)[:] = values
        file["time"].units = "seconds since 2024-01-01T00:00:00Z"


def read_day(path: Path) -> tuple[np.ndarray, np.ndarray]:
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        return file["radial_wind_speed"][:], file["cnr"][:]


def make_csv(day: Path, path: Path) -> None:
    speed, cnr = (values[:CSV_RAYS].ravel() for values in read_day(day))
    ray = np.repeat(np.arange(CSV_RAYS), GATES)
    times = np.datetime_as_string(np.datetime64("2024-01-01T00:00:00") + np.arange(CSV_RAYS), timezone="UTC")
    pandas.DataFrame({"time": times[ray], "azimuth": 250 + 3 * (ray % 15), "elevation": 3,
                      "range": np.tile(100 + 50 * np.arange(GATES), CSV_RAYS), "radial_speed": speed,
                      "cnr": cnr}).to_csv(path, index=False)


def read_csv(path: Path) -> tuple[np.ndarray, np.ndarray]:
    table = pandas.read_csv(path, parse_dates=["time"])
    return table["radial_speed"].to_numpy(), table["cnr"].to_numpy()


def retrieve(speed: np.ndarray, cnr: np.ndarray) -> np.ndarray:
    """Ten-minute speeds by period and gate. It is told the scan, and that the rays are in order."""
    valid = (cnr >= -27).reshape(-1, 15, GATES)
    level = np.where(valid, speed.reshape(valid.shape), 0) / np.cos(np.radians(3))
    sine, cosine = (turn(np.radians(250 + 3 * np.arange(15))) for turn in (np.sin, np.cos))
    ss, sc, cc = (weights @ valid for weights in (sine * sine, sine * cosine, cosine * cosine))
    sv, cv = sine @ level, cosine @ level
    sweeps = np.hypot(cc * sv - sc * cv, ss * cv - sc * sv) / (ss * cc - sc * sc)
    sweeps[15 - valid.argmax(axis=1) - valid[:, ::-1].argmax(axis=1) < 10] = np.nan
    return np.nanmean(sweeps.reshape(-1, 40, GATES), axis=1)


def compare(label: str, files: list[Path], rays: int, read: Callable[[Path], tuple[np.ndarray, np.ndarray]]) -> None:
    start = time.perf_counter()
    printed = subprocess.run([KAZAMI, "--home", files[0].parent / "home", "lidar", "ppi", *files], check=True,
                             capture_output=True, env=os.environ | {"JAVA_OPTS": "-Xmx512m"}).stdout
    middle = time.perf_counter()
    peer = np.concatenate([retrieve(*read(file)) for file in files])
    end = time.perf_counter()
    assert np.abs(pandas.read_csv(io.BytesIO(printed))["speed"] - peer.ravel()).max() < 1e-3
    print(f"{label:18} {rays:9} {middle - start:9.1f} {rays / (middle - start):9.0f} {rays / (end - middle):13.0f}")


def main(days: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        files = [Path(name, f"{day:02}.nc") for day in range(days)]
        for day, file in enumerate(files):
            make_day(file, day)
        make_csv(files[0], Path(name, "rays.csv"))
        print("input                   rays  Kazami s    rays/s  NumPy rays/s")
        for count in (max(1, days // 10), days):
            compare(f"CfRadial, {count} days", files[:count], count * DAY, read_day)
        compare("CSV, 6 hours", [Path(name, "rays.csv")], CSV_RAYS, read_csv)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 30)
