"""The commands that put one of each stored thing into a home.

The release runs them on its demo, which makes the home "stored". Both jars then run them on an empty home, "fresh".
"""
from release.case import Command, command

FILLING = """
    ingest in/heights.nc --model coast
    ingest in/levels.nc --model aloft
    ingest in/run.grib2 --model run
    site add oga --lat 40.06 --lon 139.93 --elevation 12 --name '男鹿 "北", <浜>' --pin coast=40.25,140
    import oga mast in/マスト.csv --zone JST
    import oga lidar in/lidar.csv --kind lidar
    import oga mast in/flags.csv
    rule add oga mast --type stuck
    rule add oga mast --type spike
    rule add oga mast --type exclude --from 2024-01-20T09:00+09:00 --to 2024-01-21 --reason 着氷
    rule add oga lidar --type scale --slope 1.01 --offset -0.02
    rule add oga lidar --type vane-offset --offset 2
    rule disable oga mast 3
    turbine add own in/curve.csv --diameter 120
    site references oga mast@60 coast@100
    mcp oga --target lidar@100 --save-as filled
    site add described --lat 40 --lon 140 --zone UTC
    site metadata described in/metadata.json
    import described mast in/untitled.csv
    site add raw --lat 40.1 --lon 139.9
    lidar ppi in/scan.csv --lidar-height 5 --into raw/scan
    lidar dual in/first.csv in/second.csv --into raw/dual
    lidar floating in/beams.csv in/motion.csv --into raw/buoy
    cup compensate in/cup.csv --distance-constant 4.3 --height 58 --into raw/cup
"""

DATASETS = {"oga/mast": 60, "oga/lidar": 100, "oga/filled": 100, "described/mast": 50, "raw/scan": 57.3,
            "raw/dual": 52.3, "raw/buoy": 88.3, "raw/cup": 58}


def filling(home: str, flags: str = "--json") -> list[Command]:
    return [command(f"{line} {flags}", home) for line in FILLING.strip().splitlines()]


def reading(home: str) -> list[Command]:
    """Commands that show each stored thing."""
    lines = ["models", "site list", "turbine list", "turbine show own", "check", "site metadata described",
             "site metadata oga", "site show oga", "point --model aloft --lat 40 --lon 140 --level 850",
             "point --model run --lat 40 --lon 140 --elevation 300"]
    for name, height in DATASETS.items():
        site, dataset = name.split("/")
        lines += [f"dataset show {site} {dataset}", f"rule list {site} {dataset}", f"quality {site} --of {dataset}",
                  f"series {site} --of {dataset}@{height}"]
    return [command(f"{line} {flags}", home) for line in lines for flags in ("--json", "")]
