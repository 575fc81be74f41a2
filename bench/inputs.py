"""The grid files that the benchmarks read, in a folder that keeps them between runs.

A set that is missing is written by the generator of synthetic GPV files that lies beside the sample files; MAKE_GPV
names another. To measure real files, put them in the set's folder.
"""
import os
import subprocess
import sys
from pathlib import Path

from harness import KAZAMI, seconds

GENERATOR = os.environ.get("MAKE_GPV", Path(__file__).resolve().parents[2] / "shared/tools/make_gpv.py")
SETS = {
    "msm-14-days": "msm --days 14",
    "msm-wind-14-days": "msm --days 14 --steps 3 --wind-only",
    "msm-wind-140-days": "msm --days 140 --steps 3 --wind-only",
    "lfm-wind-1-day": "lfm --days 1 --steps 2 --wind-only",
    "rish-1-year": "rish --start 2023-01-01 --days 365 --wind-only",
    "rish-81-1-year": "rish --start 2023-01-01 --days 365 --wind-only --window 137,38,142,42",
    "rish-cut-1-month": "rish --start 2023-01-01 --days 31 --wind-only --window 139,39,141.5,41",
    "rish-cut-20-years": "rish --start 2004-01-01 --days 7305 --wind-only --window 139,39,141.5,41",
}


def files(folder: Path, name: str) -> list[Path]:
    """In order of time."""
    if not (folder / name).exists():
        product, *options = SETS[name].split()
        partial = folder / f"{name}.partial"
        subprocess.run([sys.executable, GENERATOR, product, partial, *options], check=True)
        partial.rename(folder / name)
    return sorted(path for path in (folder / name).rglob("*") if path.is_file())


def home(folder: Path, name: str) -> Path:
    """A home that holds the set. Ingesting it again changes nothing."""
    files(folder, name)
    seconds(KAZAMI, "--home", folder / f"home-{name}", "ingest", folder / name)
    return folder / f"home-{name}"
