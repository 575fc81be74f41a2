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


def seconds_and_mb(*command: object) -> tuple[float, float]:
    """The time of a whole process, and its greatest resident memory."""
    start = time.perf_counter()
    # A child of this process would count this one's memory as its own.
    process = subprocess.run(["/usr/bin/time", "-f", "%M", *map(str, command)], stdout=subprocess.DEVNULL,
                             stderr=subprocess.PIPE)
    if process.returncode != 0:
        raise RuntimeError(f"{command[:5]} failed: {process.stderr[-500:]!r}")
    return time.perf_counter() - start, int(process.stderr.split()[-1]) / 1024


def seconds(*command: object) -> float:
    return seconds_and_mb(*command)[0]


def median_ms(work: Callable[[int], object], runs: int = 21, warm_up: int = 30) -> float:
    """The work is given the number of its run, so that it can ask something new each time."""
    times = []
    for run in range(warm_up + runs):
        start = time.perf_counter()
        work(run)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[warm_up:])


@contextlib.contextmanager
def listening(home: Path) -> Iterator[tuple[int, int]]:
    """Yields the server's port and process id. Its log goes to a file, which never fills as a pipe would."""
    command = [KAZAMI, "--home", home, "serve", "--port", "0"]
    with (open(home.with_suffix(".log"), "w") as log,
          subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as server):
        try:
            ports = (re.search(r"127\.0\.0\.1:(\d+)", line) for line in server.stdout or ())
            yield int(next(filter(None, ports))[1]), server.pid
        finally:
            server.terminate()


@contextlib.contextmanager
def serving(home: Path) -> Iterator[Callable[[str], bytes]]:
    """Yields a function that GETs a path, over one connection."""
    with listening(home) as (port, _):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=600)

        def get(path: str) -> bytes:
            for last_try in (False, True):
                # The server closes a connection that lay idle while a peer was timed.
                with contextlib.suppress(*(() if last_try else (ConnectionError,))):
                    connection.request("GET", path)
                    reply = connection.getresponse()
                    break
                connection.close()
            body = reply.read()
            if reply.status != 200:
                raise RuntimeError(f"{path}: {reply.status} {body[:300]!r}")
            return body

        yield get
