"""Times MCP of a ten-minute year against twenty hourly years, beside NumPy, and checks that the two agree.

Usage: /usr/bin/python3 bench/mcp.py
"""
import json
import tempfile
from pathlib import Path

import netCDF4
import numpy as np
from harness import KAZAMI, median_ms, seconds, serving

HOURS = 20 * 8766
FIRST_HOUR = 18 * 8766
SLOTS = 365 * 144


def drift(random: np.random.Generator, size: int, memory: int) -> np.ndarray:
    """Noise of unit spread that forgets itself in about this many steps."""
    kernel = np.exp(-np.arange(5 * memory) / memory)
    return np.convolve(random.normal(size=size + len(kernel) - 1), kernel / np.linalg.norm(kernel), "valid")


def make(folder: Path) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Synthetic U and V, and a mast that lacks a fifth of its records."""
    random = np.random.default_rng(1)
    u, v = (np.round(mean + 5 * drift(random, HOURS, 30), 2) for mean in (3, -1))
    with netCDF4.Dataset(folder / "grid.nc", "w", format="NETCDF3_CLASSIC") as file:
        for name, values, unit in (("time", np.arange(HOURS), "hours since 2000-01-01"),
                                   ("latitude", [40.25, 40], "degrees_north"),
                                   ("longitude", [139.75, 140], "degrees_east")):
            file.createDimension(name, len(values))
            file.createVariable(name, "f8", (name,))[:] = values
            file[name].units = unit
        for name, values in (("u100", u), ("v100", v)):
            file.createVariable(name, "f4", ("time", "latitude", "longitude")).units = "m s-1"
            file[name][:] = np.tile(values[:, None, None], (2, 2))
    hours = FIRST_HOUR + (np.arange(SLOTS) + 0.5) / 6
    east, north = (np.interp(hours, np.arange(HOURS), part) + drift(random, SLOTS, 12) for part in (1.1 * u, 0.9 * v))
    speed = np.round(np.hypot(east, north), 2)
    speed[1:-1][drift(random, SLOTS - 2, 100) > 0.84] = np.nan
    times = np.datetime64("2000-01-01T00:00") + (60 * FIRST_HOUR + 10 * np.arange(SLOTS)).astype("timedelta64[m]")
    rows = (f"{time}Z,{value},{direction:.1f}\n"
            for time, value, direction in zip(times, speed, direction_of(east, north)) if value == value)
    (folder / "mast.csv").write_text("time,Speed 100m,Direction 100m\n" + "".join(rows))
    return u, v, speed


def direction_of(u: np.ndarray, v: np.ndarray) -> np.ndarray:
    return np.degrees(np.arctan2(-u, -v)) % 360


def long_term_mean(u: np.ndarray, v: np.ndarray, mast: np.ndarray) -> float:
    """Pairs, fits sixteen sectors and predicts the reference's years."""
    speed, direction = np.hypot(u, v), direction_of(u, v)
    hourly = np.ma.masked_invalid(np.pad(mast, 3, constant_values=np.nan).reshape(-1, 6))
    kept = hourly.count(axis=1) >= 4
    y = hourly.mean(axis=1).data[kept]
    hours = FIRST_HOUR + np.flatnonzero(kept)
    x, sector = speed[hours], (direction[hours] + 11.25) // 22.5 % 16
    fits = np.array([np.polyfit(x[sector == k], y[sector == k], 1) for k in range(16)])
    slope, offset = (np.interp(direction, np.arange(16) * 22.5, column, period=360) for column in fits.T)
    return float(np.maximum(0, slope * speed + offset).mean())


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        u, v, mast = make(folder)
        for command in (("ingest", folder / "grid.nc", "--model", "long"),
                        ("site", "add", "s", "--lat", 40, "--lon", 140),
                        ("import", "s", "mast", folder / "mast.csv")):
            seconds(KAZAMI, "--home", folder / "home", *command)
        with serving(folder / "home") as get:
            query = "?target=mast@100&reference=long@100"
            ours = json.loads(get("/api/v1/sites/s/mcp" + query))["longTerm"]["mean"]
            print(f"long-term mean: Kazami {ours:.5f}, NumPy {long_term_mean(u, v, mast):.5f} m/s")
            assert abs(ours - long_term_mean(u, v, mast)) < 1e-4
            print(f"{median_ms(lambda run: get(f'/api/v1/sites/s/mcp{query}&seed={run}')):7.1f} ms  /mcp")
            print(f"{median_ms(lambda run: long_term_mean(u, v, mast)):7.1f} ms  NumPy: the fit and the mean alone")
            for route in ("long-term", "methods", "validation"):
                path = f"/api/v1/sites/s/mcp/{route}{query}"
                print(f"{median_ms(lambda run: get(path), 5, 5):7.1f} ms  /mcp/{route}")


if __name__ == "__main__":
    main()
