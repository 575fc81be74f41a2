"""Times a server's start, and hourly wind at a new point as JSON beside netCDF4 over the daily RISH files.

    points.py FOLDER [SET...]
"""
import json
import random
import statistics
import sys
import time
from pathlib import Path

import netCDF4
import numpy as np

import inputs
from harness import KAZAMI, median_ms, seconds, serving

folder = Path(sys.argv[1])
# The launcher's first short command makes its archive of classes.
seconds(KAZAMI, "--version")
draws = random.Random(1)


def by_netcdf4(files: list[Path], row: int, column: int) -> np.ndarray:
    days = []
    for path in files:
        with netCDF4.Dataset(path) as file:
            days.append(np.hypot(file["u"][:, row, column], file["v"][:, row, column]))
    return np.concatenate(days)


def to_first_point(home: Path) -> float:
    """From the start of the process to a January's wind at a point."""
    start = time.perf_counter()
    with serving(home) as get:
        assert len(json.loads(get("/api/v1/point?model=msm&lat=40&lon=140&from=2023-01-01&to=2023-02-01"))["speed"])
        return time.perf_counter() - start


for name in sys.argv[2:] or ("rish-81-1-year", "rish-1-year", "rish-cut-20-years"):
    files, home = inputs.files(folder, name), inputs.home(folder, name)
    with netCDF4.Dataset(files[0]) as first:
        lats, lons = first["lat"][:], first["lon"][:]
    cells = [(draws.randrange(len(lats)), draws.randrange(len(lons))) for _ in range(400)]
    with serving(home) as get:
        def point(run: int) -> bytes:
            return get(f"/api/v1/point?model=msm&lat={lats[cells[run][0]]}&lon={lons[cells[run][1]]}")

        ours = median_ms(lambda run: point(run + 1), warm_up=100)
        theirs = median_ms(lambda run: by_netcdf4(files, *cells[run]), runs=3, warm_up=1)
        assert np.abs(json.loads(point(0))["speed"] - by_netcdf4(files, *cells[0])).max() < 0.01
    print(f"{name}: {ours:.1f} ms; netCDF4 {theirs:.0f} ms, {theirs / ours:.1f}x", flush=True)

homes = [inputs.home(folder, name) for name in ("rish-cut-1-month", "rish-cut-20-years")]
month, years = map(statistics.median, zip(*([to_first_point(home) for home in homes] for _ in range(9))))
print(f"Start to the first point: {month:.2f} s with a month stored, {years:.2f} s with twenty years,"
      f" {years / month:.2f} times")
