"""Kills a server at seeded moments while it takes imports, ingest jobs and layers, all synthetic. After each kill,
what was acknowledged must be there, and what was in hand must be whole or absent.

    kills.py FOLDER [KILLS]
"""
import http.client
import itertools
import json
import os
import random
import shutil
import signal
import sys
import time
import urllib.error
import urllib.request
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta
from pathlib import Path

import inputs
from harness import KAZAMI, listening, seconds

ROWS, FEATURES = 3000, 2000
DAYS = inputs.files(Path(sys.argv[1]), "rish-cut-1-month")
SHAPES = json.dumps({"type": "FeatureCollection", "features": [
    {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[
        [x, 40], [x + 0.001, 40], [x, 40.1], [x, 40]]]}} for x in (135 + i / 500 for i in range(FEATURES))]}).encode()
TIMES = [f"{datetime(2023, 1, 1) + timedelta(minutes=10 * i):%Y-%m-%dT%H:%MZ}" for i in range(ROWS)]
numbers = itertools.count(1)
os.environ["JAVA_OPTS"] = "-Xmx512m -XX:TieredStopAtLevel=1"


def ask(method: str, path: str, body: bytes | None = None) -> dict | None:
    """None is the answer for something that does not exist."""
    try:
        with urllib.request.urlopen(urllib.request.Request(f"http://127.0.0.1:{port}/api/v1/{path}", body,
                                                           method=method), timeout=120) as reply:
            return json.loads(reply.read() or "{}")
    except urllib.error.HTTPError as refusal:
        assert refusal.code == 404, f"{method} {path}: {refusal.read()!r}"
        return None


def store(kind: str, number: int) -> None:
    if kind == "import":
        table = "time,speed_10m\n" + "".join(f"{at},{number / 1000 + 4 + i % 3}\n" for i, at in enumerate(TIMES))
        assert ask("POST", f"sites/s/datasets/d{number}", table.encode())
    elif kind == "layer":
        assert ask("PUT", f"layers/l{number}?role=exclusion", SHAPES)
    else:
        job = ask("POST", f"ingests?model=m{number}", DAYS[number % len(DAYS)].read_bytes())
        while job["state"] == "running":
            time.sleep(0.02)
            job = ask("GET", f"ingests/{job['id']}")
        assert job["state"] == "done", job


def is_stored(kind: str, number: int) -> bool:
    """Fails where it is there only in part."""
    if kind == "import":
        found = ask("GET", f"sites/s/series?of=d{number}@10")
        assert not found or has_its_speeds(found["speed"], number), number
    elif kind == "layer":
        found = ask("GET", f"layers/l{number}")
        assert not found or found["features"] == FEATURES, number
    else:
        found = ask("GET", f"point?model=m{number}&lat=40&lon=140")
        assert not found or len(found["speed"]) == 24, number
    return bool(found)


def has_its_speeds(speeds: list[float], number: int) -> bool:
    return len(speeds) == ROWS and all(abs(v - (number / 1000 + 4 + i % 3)) < 1e-5 for i, v in enumerate(speeds))


def until_killed(kind: str) -> list[tuple[str, int, bool]]:
    """Returns each thing that was sent, and whether it was acknowledged."""
    sent = []
    for number in numbers:
        try:
            store(kind, number)
            sent.append((kind, number, True))
        except (OSError, http.client.HTTPException):
            break
    return [*sent, (kind, number, False)]


# The home stays, so that a failure can be examined.
home, draws, kills = Path(sys.argv[1], "home-kills"), random.Random(1), int(sys.argv[2]) if len(sys.argv) > 2 else 200
shutil.rmtree(home, ignore_errors=True)
seconds(KAZAMI, "--home", home, "site", "add", "s", "--lat", 40, "--lon", 140)
latest, kept, counts = [], [], Counter()
for kill in range(kills + 1):
    with listening(home) as (port, pid), ThreadPoolExecutor(3) as clients:
        for kind, number, acknowledged in latest + (kept if kill == kills else []):
            assert is_stored(kind, number) or not acknowledged, f"Kill {kill} lost {kind} {number}"
        kept += [one for one in latest if one[2]]
        if kill < kills:
            running = [clients.submit(until_killed, kind) for kind in ("import", "ingest", "layer")]
            time.sleep(draws.uniform(0, 4))
            os.kill(pid, signal.SIGKILL)
            latest = [one for client in running for one in client.result()]
            counts.update(kind for kind, _, acknowledged in latest if acknowledged)
seconds(KAZAMI, "--home", home, "check")
print(f"{kills} kills; acknowledged and kept: {dict(counts)}; check passes")
