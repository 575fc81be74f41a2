"""Times `kazami climate` on a synthetic ten-minute year, as a whole process, beside pandas and SciPy on the same table.

    climate.py
"""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas

from harness import KAZAMI, seconds

PYTHON = """
import sys, numpy, pandas, scipy.stats
table = pandas.read_csv(sys.argv[1], parse_dates=["time"], index_col="time")
speed = table["speed 80m (m/s)"]
shape, _, scale = scipy.stats.weibull_min.fit(speed[speed > 0], floc=0)
rose = speed.groupby((table["direction 80m"] + 11.25) % 360 // 22.5).agg(["size", "mean"])
months, hours = speed.groupby(table.index.month).mean(), speed.groupby(table.index.hour).mean()
print(speed.mean(), shape, scale)
"""

with tempfile.TemporaryDirectory() as scratch:
    random, count = np.random.default_rng(1), 52_560
    table, kazami = Path(scratch, "mast.csv"), (KAZAMI, "--home", Path(scratch, "home"))
    pandas.DataFrame({"time": pandas.date_range("2023-01-01", periods=count, freq="10min"),
                      "speed 80m (m/s)": np.round(0.01 + 8 * random.weibull(2, count), 2),
                      "direction 80m": np.round(random.uniform(0, 360, count), 1)}).to_csv(table, index=False)
    seconds(*kazami, "site", "add", "s", "--lat", 40, "--lon", 140)
    seconds(*kazami, "import", "s", "mast", table)
    commands = ((*kazami, "climate", "s", "--of", "mast@80"), (sys.executable, "-c", PYTHON, table))
    answer = json.loads(subprocess.check_output([*commands[0], "--json"]))
    assert abs(answer["mean"] - float(subprocess.check_output(commands[1]).split()[0])) < 1e-5
    ours, theirs = map(statistics.median, zip(*([seconds(*command) for command in commands] for _ in range(9))))
    print(f"Kazami {ours:.2f} s; Python {theirs:.2f} s, {theirs / ours:.2f}x")
