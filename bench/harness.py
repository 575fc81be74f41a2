"""What the benchmarks share: timing, and a Kazami server on loopback."""
import contextlib
import http.client
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path

KAZAMI = Path(__file__).resolve().parent.parent / "kazami"


def seconds(*command: object) -> float:
    """The time of a whole process."""
    start = time.perf_counter()
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def median_ms(work: Callable[[int], object], runs: int = 21, warm_up: int = 30) -> float:
    """The work is given the number of its run, so that it can ask something new each time."""
    times = []
    for run in range(warm_up + runs):
        start = time.perf_counter()
        work(run)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[warm_up:])


@contextlib.contextmanager
def serving(home: Path) -> Iterator[Callable[[str], bytes]]:
    """Yields a function that GETs a path, over one connection."""
    command = [KAZAMI, "--home", home, "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            ports = (re.search(r"127\.0\.0\.1:(\d+)", line) for line in server.stdout or ())
            connection = http.client.HTTPConnection("127.0.0.1", int(next(filter(None, ports))[1]), timeout=600)

            def get(path: str) -> bytes:
                connection.request("GET", path)
                reply = connection.getresponse()
                body = reply.read()
                if reply.status != 200:
                    raise RuntimeError(f"{path}: {reply.status} {body[:300]!r}")
                return body

            yield get
        finally:
            server.terminate()
