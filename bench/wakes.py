"""Times a farm's yield over 360 directions and 23 speeds beside NumPy on the same equations, and sets the models beside
two real farms' measurements.

    wakes.py SAMPLES

SAMPLES is a folder with hornsrev1, lillgrund and measured, as PyWake's data gives them.
"""
import json
import os
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

import numpy as np

from harness import listening, median_ms

os.environ["JAVA_OPTS"] = "-Xmx512m"
samples = Path(sys.argv[1])
MODELS = ("niayifar", "jensen", "bastankhah", "turbopark")
CLIMATE = (samples / "hornsrev1/weibull.csv").read_bytes()


def table(name: str) -> np.ndarray:
    return np.loadtxt(samples / name, delimiter=",", skiprows=1)


def overlap(circle: np.ndarray, disc: float, apart: np.ndarray) -> np.ndarray:
    apart = np.maximum(apart, 1e-9)
    chord = (apart ** 2 + disc ** 2 - circle ** 2) / (2 * apart)
    near, far = np.clip(chord / disc, -1, 1), np.clip((apart - chord) / circle, -1, 1)
    return sum(r ** 2 * (np.arccos(c) - c * np.sqrt(1 - c * c)) for r, c in ((disc, near), (circle, far))) / (
        np.pi * disc ** 2)


def by_numpy(model: str, diameter: float = 80, ti: float = 0.06) -> float:
    """Each step takes one turbine's wake on all that are downwind of it, in every direction and at every speed."""
    layout, curve, climate = (table(f"hornsrev1/{name}.csv") for name in ("layout", "turbine", "weibull"))
    angle, free = np.radians(np.arange(360))[:, None], np.arange(3.0, 26)
    east, north = (layout[:, 1:] - layout[0, 1:]).T
    x, y = -east * np.sin(angle) - north * np.cos(angle), east * np.cos(angle) - north * np.sin(angle)
    order = np.argsort(x, axis=1)
    x, y = (np.take_along_axis(values, order, 1)[..., None] for values in (x, y))
    sums, added, power = np.zeros((360, len(layout), 23)), np.zeros((360, len(layout), 23)), np.zeros((360, 23))
    for i in range(len(layout)):
        own = (free - sums[:, i] if model == "niayifar" else free * (1 - np.sqrt(sums[:, i])))[:, None]
        power += np.interp(own[:, 0], curve[:, 0], curve[:, 1], 0, 0)
        ct = np.interp(own, curve[:, 0], curve[:, 2], 0, 0)
        along, across = x[:, i + 1:] - x[:, i:i + 1], np.abs(y[:, i + 1:] - y[:, i:i + 1])
        k = 0.3837 * np.hypot(ti, added[:, i:i + 1]) + 0.003678 if model == "niayifar" else 0.0324555
        root = np.sqrt(1 - np.minimum(ct, 0.899))
        sigma = k * along + 0.2 * np.sqrt((1 + root) / (2 * root)) * diameter
        a = across ** 2 / (2 * sigma ** 2)
        deficit = (1 - np.sqrt(1 - np.minimum(1, ct * diameter ** 2 / (8 * sigma ** 2)))) * np.exp(-a) * (along > 1e-6)
        if model == "bastankhah":
            sums[:, i + 1:] += deficit ** 2
            continue
        # The disc's mean is a series in Laguerre polynomials, of which four terms serve at these distances.
        b = diameter ** 2 / (8 * sigma ** 2)
        mean = 1 + (a - 1) * b / 2 + ((a - 4) * a + 2) * b * b / 12 + (((a - 9) * a + 18) * a - 6) * b * b * b / 144
        sums[:, i + 1:] += own * deficit * mean
        stir = 0.73 * ((1 - np.sqrt(1 - ct)) / 2) ** 0.8325 * ti ** 0.0325 * np.maximum(along / diameter, 1e-9) ** -0.32
        added[:, i + 1:] = np.maximum(added[:, i + 1:], stir * overlap(2 * sigma, diameter / 2, across))
    _, share, scale, shape = climate[np.ceil(np.arange(360) / 30 - 0.5).astype(int) % 12].T[..., None]
    weights = share * (np.exp(-((free - 0.5) / scale) ** shape) - np.exp(-((free + 0.5) / scale) ** shape))
    return float((power * weights).sum() / share.sum() * 8.76)


with tempfile.TemporaryDirectory() as scratch, listening(Path(scratch, "home")) as (port, _):
    def ask(method: str, path: str, body: bytes | None = None) -> dict:
        with urllib.request.urlopen(urllib.request.Request(f"http://127.0.0.1:{port}/api/v1/{path}", body,
                                                           method=method)) as reply:
            return json.load(reply)

    for name, diameter, hub in (("hornsrev1", 80, 70), ("lillgrund", 92.6, 65)):
        ask("PUT", f"turbines/{name}?diameter={diameter}", (samples / name / "turbine.csv").read_bytes())
        ask("PUT", f"windfarms/{name}?crs=local&turbine={name}&hubHeight={hub}",
            (samples / name / "layout.csv").read_bytes())
    for count, columns in ((500, 25), (2000, 50)):
        ask("PUT", f"windfarms/n{count}?crs=local&turbine=hornsrev1&hubHeight=70",
            ("x,y\n" + "".join(f"{560 * (i % columns) + 70 * (i // columns)},{560 * (i // columns)}\n"
                               for i in range(count))).encode())

    for model in MODELS:
        def energy(farm: str) -> float:
            return ask("POST", f"windfarms/{farm}/yield?wake={model}&compare=false", CLIMATE)["wakedMwh"]

        ours = median_ms(lambda _: energy("hornsrev1"), 11, 10)
        line = f"{model}: 80 turbines {ours:.0f} ms; 500 {median_ms(lambda _: energy('n500'), 3, 0):.0f} ms"
        if model in ("niayifar", "bastankhah"):
            start = time.perf_counter()
            assert abs(by_numpy(model) / energy("hornsrev1") - 1) < 1e-4
            theirs = 1000 * (time.perf_counter() - start) - ours
            line += f"; NumPy on 80, {theirs:.0f} ms, {theirs / ours:.0f}x"
        print(line, flush=True)
    big = median_ms(lambda _: ask("POST", "windfarms/n2000/yield", CLIMATE), 1, 0)
    print(f"niayifar: 2000 turbines {big:.0f} ms", flush=True)

    farm = np.loadtxt(samples / "measured/Lillgrund_WFdata_WFeff.dat")
    row = np.loadtxt(samples / "measured/Hornsrev1_WFdata_wd270_InnerRowMean.dat")[:, 1]
    print(f"Measured: Lillgrund {farm[:, 1].mean():.3f}; Horns Rev's turbines 2 and 10, {row[[1, 9]] / row[0]}")
    offsets = np.arange(-18, 19)
    # A measured sector is blurred by the wind's own wandering, here a Gaussian of 5°.
    spread = np.exp(-(offsets[:, None] - np.linspace(-2.5, 2.5, 11)) ** 2 / 50).sum(1)
    for model in MODELS:
        around = np.array([ask("GET", f"windfarms/lillgrund/flow?wake={model}&ti=0.048&speed=9&direction={degree}")
                           ["efficiency"] / 100 for degree in range(360)])
        power = spread @ np.array([[one["kw"] for one in ask(
            "GET", f"windfarms/hornsrev1/flow?wake={model}&ti=0.056&direction={270 + offset}")["turbines"]]
            for offset in offsets])
        power = power.reshape(10, 8)[:, 1:7].sum(1)
        miss = np.sqrt(np.mean((power / power[0] - row / row[0]) ** 2))
        print(f"{model}: Lillgrund {around.mean():.3f}; Horns Rev {power[[1, 9]] / power[0]}, RMS {miss:.3f}")
