"""Times the ingest of wind-only MSM beside CDO writing the same fields to deflated NetCDF-4, and compares their wind.

    ingest_cdo.py FOLDER [SET [RUNS]]
"""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import netCDF4
import numpy as np

import inputs
from harness import KAZAMI, seconds

folder = Path(sys.argv[1])
files = inputs.files(folder, sys.argv[2] if len(sys.argv) > 2 else "msm-wind-14-days")
# The launcher's first short command makes its archive of classes.
seconds(KAZAMI, "--version")
runs = []
for _ in range(int(sys.argv[3]) if len(sys.argv) > 3 else 3):
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        home, joined, copy = (Path(scratch, name) for name in ("home", "wind.grib2", "wind.nc"))
        ours = seconds(KAZAMI, "--home", home, "ingest", *files)
        # ecCodes first joins the files, a field to a message, and calls all of them forecasts, so that CDO sees one
        # variable for each component. That is not timed.
        seconds("grib_set", "-s", "typeOfGeneratingProcess=2", *files, joined)
        runs.append((ours, seconds("cdo", "-f", "nc4", "-z", "zip_1", "copy", joined, copy)))
        with netCDF4.Dataset(copy) as file:
            lat, lon = file["lat"][150], file["lon"][320]
            speeds = np.hypot(file["10u"][..., 150, 320], file["10v"][..., 150, 320]).ravel()
        point = subprocess.check_output([KAZAMI, "--home", home, "point", "--json", "--model=msm", f"--lat={lat}",
                                         f"--lon={lon}"])
        assert np.abs(json.loads(point)["speed"] - speeds).max() < 0.01
ours, theirs = map(statistics.median, zip(*runs))
print(f"Kazami {ours:.1f} s; CDO {theirs:.1f} s, {theirs / ours:.1f}x")
