"""64 clients mix maps, points, analyses, screenings and farms on a 512 MB server while another process ingests; then
400 come at once.

    load.py FOLDER [SECONDS]

Every answer is of the first fortnight, which the ingest leaves alone, and must equal that of the idle server.
"""
import collections
import hashlib
import http.client
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta
from pathlib import Path

import inputs
from harness import KAZAMI, listening, seconds

os.environ["JAVA_OPTS"] = "-Xmx512m"
folder, duration = Path(sys.argv[1]), float(sys.argv[2]) if sys.argv[2:] else 300
PERIOD = "from=2024-01-01&to=2024-01-12"
AREA = json.dumps({"type": "Polygon", "coordinates": [[[139, 39], [141, 39], [141, 41], [139, 41], [139, 39]]]})
draws = random.Random(1)


def question() -> str:
    at = f"model=msm&lat={draws.uniform(31, 45):.3f}&lon={draws.uniform(130, 145):.3f}&height=100"
    tile = f"8/{draws.randrange(220, 231)}/{draws.randrange(92, 105)}.png"
    model = f"msm@{draws.randrange(60, 160)}"
    hills = f"10/{draws.randrange(908, 912)}/{draws.randrange(385, 390)}.png"
    south, height = draws.randrange(31, 43), draws.randrange(60, 160)
    site = f"/api/v1/sites/s/%s&{PERIOD}"
    return draws.choice([
        f"/tiles/msm_speed/{tile}?time=2024-01-{draws.randrange(1, 12):02}T{draws.randrange(24):02}:00",
        f"/tiles/msm_mean_speed/{tile}?{PERIOD}&height={draws.randrange(60, 160)}",
        f"/api/v1/point?{at}&{PERIOD}", f"/api/v1/point/climate?{at}&{PERIOD}",
        site % f"comparison?test={model}&reference=mast@80", site % f"mcp/methods?target=mast@80&reference={model}",
        "/api/v1/sites/s/quality?of=mast", site % f"suitability?of=mast@80&v0={draws.randrange(30, 46)}",
        f"/api/v1/validation?{PERIOD}", f"/tiles/msm_mean_speed/{hills}?{PERIOD}&height={height}&dem=hills",
        f"/wcs?SERVICE=WCS&VERSION=2.0.1&REQUEST=GetCoverage&COVERAGEID=msm_mean_speed&SUBSET=Lat({south},{south + 2})"
        f"&SUBSET=Long(139,141)&ELEVATION={height}&TIME=2024-01-01/2024-01-11",
        f"/edr/collections/msm/position?coords=POINT(140+{south})&z=10,{height}&datetime=2024-01-01/2024-01-11&f=CSV",
        f"/api/v1/screening?model=msm&height={height}&exclude=park&{PERIOD}",
        f"/api/v1/windfarms/f/yield?of=s/{model}&compare=false&{PERIOD}",
        f"/api/v1/windfarms/f/flow?direction={draws.randrange(360)}"])


def ask(path: str) -> tuple[int, bytes, str]:
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=300)
    try:
        connection.request(*(("POST", path, AREA) if "/screening" in path else ("GET", path)))
        reply = connection.getresponse()
        return reply.status, reply.read(), reply.getheader("Retry-After", "")
    finally:
        connection.close()


def digest(path: str, body: bytes) -> bytes:
    """MCP's answer also tells how long the model's whole record is, which the ingest changes."""
    return hashlib.sha256(str(json.loads(body)["methods"]).encode() if "/mcp/" in path else body).digest()


def judged(path: str) -> tuple[str, float]:
    start = time.perf_counter()
    status, body, retry = ask(path)
    verdict = ("right" if digest(path, body) == truth[path] else "WRONG") if status == 200 else \
        "503" if status == 503 and retry else f"WRONG {status}"
    return verdict, time.perf_counter() - start


def client(seed: int) -> list[tuple[str, float]]:
    own, verdicts = random.Random(seed), []
    while time.monotonic() < end:
        verdicts.append(judged(own.choice(paths)))
    return verdicts


def live_heap_mb() -> float:
    """The histogram starts with a full collection, and ends with its total of bytes."""
    return int(subprocess.check_output(["jcmd", str(pid), "GC.class_histogram"]).split()[-1]) / 1e6


with tempfile.TemporaryDirectory(dir=folder) as scratch:
    home, mast = Path(scratch, "home"), Path(scratch, "mast.csv")
    shutil.copytree(inputs.home(folder, "msm-wind-14-days"), home)
    inputs.files(folder, "msm-wind-140-days")
    mast.write_text("time,speed 80m,direction 80m\n" + "".join(
        f"{datetime(2024, 1, 1) + timedelta(minutes=10 * i)},{draws.weibullvariate(8, 2):.2f},{i % 360}\n"
        for i in range(2016)))
    seconds(KAZAMI, "--home", home, "site", "add", "s", "--lat", 40, "--lon", 140)
    seconds(KAZAMI, "--home", home, "import", "s", "mast", mast, "--zone", "UTC")
    farm, park, terrain = (Path(scratch, name) for name in ("farm.csv", "park.json", "hills.asc"))
    farm.write_text("lat,lon\n" + "".join(f"{40 + i // 5 / 100},{140 + i % 5 / 80}\n" for i in range(20)))
    park.write_text(AREA.replace("141", "139.7"))
    terrain.write_text("ncols 1000\nnrows 1000\nxllcorner 139\nyllcorner 39\ncellsize 0.002\n"
                       + " ".join(str(draws.randrange(300)) for _ in range(1_000_000)))
    for words in (("windfarm", "add", "f", farm), ("layer", "add", "park", park, "--role", "exclusion"),
                  ("layer", "add", "hills", terrain, "--role", "elevation", "--crs", "EPSG:4326")):
        seconds(KAZAMI, "--home", home, *words)
    paths = [question() for _ in range(900)]
    with listening(home) as (port, _):
        answers = {path: ask(path) for path in paths}
    refused = {path.split("?")[0]: body for path, (status, body, _) in answers.items() if status != 200}
    assert not refused, refused
    truth = {path: digest(path, body) for path, (_, body, _) in answers.items()}
    with listening(home) as (port, pid), ThreadPoolExecutor(400) as threads:
        steady, heap, ingest, ingests = [], [], None, 0
        for tenth in range(10):
            end = time.monotonic() + duration / 10
            clients = [threads.submit(client, 64 * tenth + seed) for seed in range(64)]
            while time.monotonic() < end:
                if ingest is None or ingest.poll() is not None:
                    assert ingest is None or ingest.returncode == 0
                    ingests += 1
                    ingest = subprocess.Popen(
                        [KAZAMI, "--home", home, "ingest", "--again", folder / "msm-wind-140-days"],
                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
                time.sleep(1)
            steady += [verdict for one in clients for verdict in one.result()]
            # With no request in hand, whose memory would hide a slow leak.
            heap.append(round(live_heap_mb()))
        crowd = list(threads.map(judged, draws.choices([path for path in paths if "mcp" in path], k=800)))
        if ingest:
            ingest.terminate()
            ingest.wait()
    waits = statistics.quantiles((wait for _, wait in steady), n=100)
    print(f"64 clients, {ingests} ingests: {dict(collections.Counter(verdict for verdict, _ in steady))};"
          f" median {waits[49]:.2f} s, 99 % within {waits[98]:.2f} s; live heap after each tenth {heap} MB")
    print(f"400 clients: {dict(collections.Counter(verdict for verdict, _ in crowd))}")
    sys.exit(any("WRONG" in verdict for verdict, _ in steady + crowd))
