"""Backfills on a standalone Spark master with two workers on loopback, kills one midway, and compares the archive
with a single machine's. Run `mvn package -DskipTests -Pspark` first.

    spark.py FOLDER [SET]

Spark's own jars are fetched from Maven Central into FOLDER.
"""
import contextlib
import filecmp
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import inputs
from harness import KAZAMI, seconds

ROOT = KAZAMI.parent
VERSION = re.findall(r"<spark.version>(.*)<", (ROOT / "spark/pom.xml").read_text())[0]
folder = Path(sys.argv[1]).resolve()
name = sys.argv[2] if len(sys.argv) > 2 else "msm-wind-140-days"
spark, work = folder / f"spark-{VERSION}", folder / "spark-run"
if not (spark / "RELEASE").exists():
    spark.mkdir(parents=True, exist_ok=True)
    (spark / "pom.xml").write_text(
        "<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>"
        "<dependencies><dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId>"
        f"<version>{VERSION}</version></dependency></dependencies></project>")
    subprocess.run(["mvn", "-B", "-q", "dependency:copy-dependencies", "-DoutputDirectory=jars"], cwd=spark, check=True)
    (spark / "RELEASE").touch()
ENVIRONMENT = os.environ | {"SPARK_HOME": str(spark), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1",
                            "SPARK_LOCAL_HOSTNAME": "127.0.0.1", "SPARK_LOCAL_DIRS": str(work)}


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def kill(process: subprocess.Popen) -> None:
    """A worker's executor is in its process group, so both go at once, as when a machine fails."""
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def start(stack: contextlib.ExitStack, log: str, main: str, *words: object) -> subprocess.Popen:
    command = ["java", "-XX:TieredStopAtLevel=1", "-Dspark.master.rest.enabled=false", "-cp", f"{spark}/jars/*",
               f"org.apache.spark.deploy.{main}", *map(str, words)]
    process = subprocess.Popen(command, env=ENVIRONMENT, cwd=work, start_new_session=True, stderr=subprocess.STDOUT,
                               stdout=stack.enter_context(open(work / f"{log}.log", "w")))
    stack.callback(kill, process)
    return process


def shards(home: Path) -> int:
    return len(list(home.glob("grids/*/*/*s/c.*.0")))


def backfill(home: Path, fatal: int | None) -> float:
    """Kills a worker once the home has that many shards."""
    with contextlib.ExitStack() as stack:
        port = free_port()
        master = f"spark://127.0.0.1:{port}"
        start(stack, "master", "master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0)
        workers = [start(stack, f"worker-{i}", "worker.Worker", "--host", "127.0.0.1", "--webui-port", 0, "--cores", 1,
                         "--work-dir", work / f"worker-{i}", master) for i in (1, 2)]
        deadline = time.monotonic() + 120
        while (work / "master.log").read_text().count("Registering worker") < 2:
            assert time.monotonic() < deadline, f"The workers did not start; see {work}"
            time.sleep(0.2)
        began = time.perf_counter()
        driver = start(stack, "driver", "SparkSubmit", "--master", master, "--conf", "spark.ui.enabled=false",
                       ROOT / "spark/target/kazami-spark.jar", "--home", home, folder / name)
        while fatal is not None and shards(home) < fatal and driver.poll() is None:
            time.sleep(0.05)
        if fatal is not None:
            kill(workers[0])
        assert driver.wait(3600) == 0, f"See {work / 'driver.log'}"
        retried = len(re.findall(r"Finished task \d+\.[1-9]", (work / "driver.log").read_text()))
        assert (retried > 0) == (fatal is not None), f"{retried} tasks were retried"
        return time.perf_counter() - began


def stored(home: Path, part: str) -> list[Path]:
    return sorted(file.relative_to(home) for file in (home / part).rglob("*") if file.is_file())


inputs.files(folder, name)
shutil.rmtree(work, ignore_errors=True)
work.mkdir()
# The launcher's first short command makes its archive of classes.
seconds(KAZAMI, "--version")
single = work / "single"
print(f"kazami ingest: {seconds(KAZAMI, '--home', single, 'ingest', folder / name):.1f} s, {shards(single)} shards")
for title, fatal in (("two workers", None), ("one killed midway", shards(single) // 2)):
    home = work / title.replace(" ", "-")
    took = backfill(home, fatal)
    assert stored(home, "grids") == stored(single, "grids") and stored(home, "sums") == stored(single, "sums")
    assert all(filecmp.cmp(home / file, single / file, shallow=False) for file in stored(single, "grids"))
    # A file of sums opens with a stamp of its shards' times of writing.
    assert all((home / file).read_bytes()[64:] == (single / file).read_bytes()[64:] for file in stored(single, "sums"))
    seconds(KAZAMI, "--home", home, "check")
    print(f"Spark, {title}: {took:.1f} s; the same bytes in every grid file and {len(stored(home, 'sums'))} sums")
    shutil.rmtree(home)
