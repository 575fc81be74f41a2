"""Runs the siting and assessment commands on synthetic inputs of a usual size and of ten times that, each as a
whole process in a 512 MB heap. Every time includes Java's start.

    scaling.py FOLDER
"""
import json
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas

import inputs
from harness import KAZAMI, seconds, seconds_and_mb

model = inputs.home(Path(sys.argv[1]).resolve(), "rish-cut-20-years")
os.environ["JAVA_OPTS"] = "-Xmx512m"
random = np.random.default_rng(1)


def mast(path: Path, records: int) -> Path:
    speed = 1 + 7 * random.weibull(2, records)
    pandas.DataFrame({"time": pandas.date_range("2014-01-01", periods=records, freq="10min", tz="UTC"),
                      "speed_60m": speed, "speed_40m": 0.94 * speed, "speed_std_60m": 0.1 * speed,
                      "direction_60m": random.uniform(0, 360, records)}).to_csv(path, index=False, float_format="%.2f")
    return path


def polygons(path: Path, rings: list[np.ndarray]) -> Path:
    path.write_text(json.dumps({"type": "MultiPolygon", "coordinates": [[ring.round(6).tolist()] for ring in rings]}))
    return path


def measure(folder: Path, times: int) -> dict[str, tuple[float, float]]:
    folder.mkdir()
    kazami = (KAZAMI, "--home", folder / "home")
    seconds(*kazami, "site", "add", "s", "--lat", 40, "--lon", 139.5)
    for part in ("grids", "sums"):
        (folder / "home" / part).symlink_to(model / part)
    seconds(*kazami, "import", "s", "mast", mast(folder / "mast.csv", 52_560 * times))
    circle = np.stack([np.cos(angles := np.linspace(0, 2 * np.pi, 1000)), np.sin(angles)], 1) / 200
    parks = polygons(folder / "parks.json", [circle + random.uniform((139, 39), (141, 41)) for _ in range(100 * times)])
    area = polygons(folder / "area.json", [np.array([[139.1, 39.2], [140, 39.2], [140, 40], [139.1, 40]])])
    (folder / "terrain.asc").write_text(
        f"ncols 1000\nnrows {300 * times}\nxllcorner 139\nyllcorner 39\ncellsize 0.0005\n"
        + "1 2 3 4 5 6 7 8 9 10 " * 30_000 * times)
    (folder / "farm.csv").write_text(
        "lat,lon\n" + "".join(f"{39.9 + i // 20 / 125},{139.4 + i % 20 / 100}\n" for i in range(40 * times)))
    seconds(*kazami, "windfarm", "add", "f", folder / "farm.csv")
    of = ("s", "--of", "mast@60")
    commands = {
        "quality, 1 year": ("quality", "s", "--of", "mast"),
        "net-energy, 1 year": ("net-energy", "s", "--target", "mast@60", "--turbine", "generic-5mw"),
        "extremes, 1 year": ("extremes", *of),
        "suitability, 1 year": ("suitability", *of),
        "validation, 1 year": ("validation",),
        "layer add, 100,000 vertices": ("layer", "add", "parks", parks, "--role", "exclusion"),
        "layer add, 300,000 cells": ("layer", "add", "dem", folder / "terrain.asc", "--role", "elevation", "--crs",
                                     "EPSG:4326"),
        "screen, by those layers": ("screen", area, "--model", "msm", "--exclude", "parks", "--dem", "dem", "--from",
                                    "2023-01-01"),
        "windfarm yield, 40 turbines": ("windfarm", "yield", "f", "--of", "s/mast@60", "--compare", "false"),
        "windfarm layout, 20 turbines": ("windfarm", "layout", "g", area, "--count", 20 * times, "--spacing", 10,
                                         "--of", "s/mast@60"),
    }
    return {name: seconds_and_mb(*kazami, *words) for name, words in commands.items()}


with tempfile.TemporaryDirectory() as scratch:
    usual, large = (measure(Path(scratch, str(times)), times) for times in (1, 10))
    for name in usual:
        print(f"{name}: {usual[name][0]:.1f} s and {usual[name][1]:.0f} MB resident;"
              f" ten times as much, {large[name][0]:.1f} s and {large[name][1]:.0f} MB")
