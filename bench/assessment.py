"""Times the cleaning of twenty ten-minute years, and a report's sections on one such year with twenty of reference.

The data is synthetic. pandas takes the medians by direction and by day that cleaning starts from, and decides nothing.

Usage: /usr/bin/python3 bench/assessment.py
"""
import json
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from harness import KAZAMI, median_ms, seconds, serving

CUPS = (80, 60, 40, 20)
draws = np.random.default_rng(1)


def wander(size: int, records: int) -> np.ndarray:
    """A standard normal series that forgets over so many records."""
    kernel = np.exp(-np.arange(8 * records) / records)
    return np.convolve(draws.normal(size=size + len(kernel) - 1), kernel / np.linalg.norm(kernel), "valid")


def mast(years: int) -> pd.DataFrame:
    """Its top cup drags for ten days, which the cleaning must find."""
    size = years * 52560
    wind = 6 * np.hypot(wander(size, 100), wander(size, 100))
    direction = 270 + 100 * wander(size, 150)
    frame = pd.DataFrame(index=pd.date_range("2004-01-01", periods=size, freq="10min", name="time"))
    for height in CUPS:
        frame[f"speed {height}m"] = wind * (height / 80) ** 0.15 * draws.normal(1, 0.02, size)
        frame[f"speed std {height}m"] = 0.2 + 0.1 * wind * draws.uniform(0.7, 1.3, size)
    for height in (78, 38):
        frame[f"direction {height}m"] = (direction + draws.normal(0, 3, size)) % 360
    frame.iloc[5000:6440, 0] *= 0.5
    return frame


def by_pandas(frame: pd.DataFrame) -> None:
    sector = (frame["direction 78m"] / 10).round() % 36
    for cup in CUPS:
        for other in set(CUPS) - {cup}:
            ratio = frame[f"speed {cup}m"] / frame[f"speed {other}m"]
            ratio.groupby(sector).median()
            ratio.resample("D").median()


with tempfile.TemporaryDirectory() as scratch:
    home, whole = Path(scratch, "home"), mast(20)
    station = whole[["speed 40m", "direction 38m"]].iloc[::6] * [0.7, 1]
    station["speed 40m"] *= np.exp(0.2 * wander(len(station), 6))
    year = whole.iloc[-52560:]
    lidar = year[["speed 80m", "speed std 80m", "direction 78m"]] * [1.01, 1, 1]
    sites = {"long": {"mast": whole}, "s": {"mast": year, "lidar": lidar.iloc[500:], "station": station}}
    for site, datasets in sites.items():
        seconds(KAZAMI, "--home", home, "site", "add", site, "--lat", 40, "--lon", 140, "--zone", "UTC")
        for name, frame in datasets.items():
            frame.to_csv(Path(scratch, "in.csv"), float_format="%.2f")
            seconds(KAZAMI, "--home", home, "import", site, name, Path(scratch, "in.csv"), "--kind", name)
    with serving(home) as get:
        pair = "target=mast@80&reference=station@40"
        for route in ("quality?of=mast", "climate?of=mast@80", "energy?of=mast@80&turbine=generic-5mw", "shear?of=mast",
                      "turbulence?of=mast@80", "comparison?test=station@40&reference=mast@40",
                      "kpi?test=lidar@80&reference=mast@80", f"mcp?{pair}", f"mcp/methods?{pair}",
                      f"mcp/validation?{pair}", f"mcp/long-term?{pair}", f"net-energy?{pair}&hubHeight=120"):
            address = f"/api/v1/sites/s/{route}&format=html"
            first = median_ms(lambda _: get(address), runs=1, warm_up=0)
            later = median_ms(lambda _: get(address), runs=3, warm_up=1)
            print(f"{first:6.0f} ms first, then {later:4.0f} ms  {route}")
        start = time.perf_counter()
        proposals = json.loads(get("/api/v1/sites/long/quality?of=mast"))["proposals"]
        ours = time.perf_counter() - start
    large = [(one["type"], one["column"]) for one in proposals if one["count"] > 1000]
    assert large == [("dragging", "speed 80m")], large
    print(f"Quality of twenty years, read from disk: {ours:.1f} s;"
          f" pandas, in memory: {median_ms(lambda _: by_pandas(whole), runs=1, warm_up=0) / 1000:.1f} s")
