"""Times `kazami ingest` in a 512 MB heap beside ecCodes' grib_copy of the same fields, and weighs what each wrote.

    ingest.py FOLDER [SET...]
"""
import os
import statistics
import sys
import tempfile
from pathlib import Path

import inputs
from harness import KAZAMI, seconds, seconds_and_mb

os.environ["JAVA_OPTS"] = os.environ.get("JAVA_OPTS", "") + " -Xmx512m"
folder = Path(sys.argv[1])
# The launcher's first short command makes its archive of classes.
seconds(KAZAMI, "--version")


def megabytes(path: Path) -> float:
    return sum(file.stat().st_size for file in path.rglob("*") if file.is_file()) / 1e6


for name in sys.argv[2:] or ("msm-14-days", "msm-wind-14-days", "msm-wind-140-days", "lfm-wind-1-day"):
    files = inputs.files(folder, name)
    wind = "parameterCategory=2" + (",forecastTime=0/1/2" if name.startswith("msm") else "")
    runs = []
    for _ in range(3):
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            home, copy = Path(scratch, "home"), Path(scratch, "wind.grib2")
            theirs = seconds("grib_copy", "-w", wind, *files, copy)
            grib = copy.stat().st_size / 1e6
            # Else its pages would be written to disk on Kazami's time.
            copy.unlink()
            ours, resident = seconds_and_mb(KAZAMI, "--home", home, "ingest", folder / name)
            runs.append((ours, theirs, resident, megabytes(home / "grids"), megabytes(home / "sums"), grib))
    ours, theirs, resident, archive, sums, grib = map(statistics.median, zip(*runs))
    print(f"{name}: Kazami {ours:.1f} s, {resident:.0f} MB resident; grib_copy {theirs:.1f} s, {theirs / ours:.1f}x."
          f" Archive {archive:.0f} MB and sums {sums:.0f} MB; GRIB2 {grib:.0f} MB, {archive / grib:.3f}x", flush=True)
