"""Runs Jazzer on Kazami's own parsers, for a bounded time each. Run `mvn package -DskipTests` first.

    fuzz.py FOLDER SECONDS [TARGET...]

FOLDER keeps each target's corpus, which grows from the seeds here and from any file put there, and each finding.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import KAZAMI

ROOT = KAZAMI.parent
JAZZER = "0.30.0"
TIMES = [f"2024-01-01T00:00:{second:02}Z" for second in range(12)]
SEEDS = {
    "logger": ["time,speed 10m,direction 10m\n2024-01-01 00:00,5,10\n2024-01-01 00:10,6,20\n",
               "日付,時刻,平均風速58m(m/s),風向50m\n2024/1/1,23:50,5,北\n2024/1/1,24:00,6,静穏\n"],
    "grib": ["GRIB"],
    "rays": ["time,azimuth,elevation,range,radial_speed,cnr\n"
             + "".join(f"{time},{10 * i},5,100,{i},-10\n" for i, time in enumerate(TIMES))],
    "samples": ["time,speed\n" + "".join(f"{time},{i}\n" for i, time in enumerate(TIMES)),
                "azimuth,elevation,true_azimuth,true_elevation\n1,1,0,1\n91,1,90,1\n181,1,180,1\n"],
    "text": ["2024-01/2024-02-03T04:05:06+09:00", "PT10M", "POLYGON((139 40,140 40,140 41,139 40))", "POINT(1 2)",
             '{"type":"Polygon","coordinates":[[[139,40],[140,40],[140,41]]]}', '{"lat":40,"lon":140,"pins":{}}'],
}

folder, seconds = Path(sys.argv[1]).resolve(), int(sys.argv[2])
jazzer = folder / f"jazzer-{JAZZER}.jar"
for artifact in ("jazzer", "jazzer-api") if not jazzer.exists() else ():
    subprocess.run(["mvn", "-B", "-q", "-N", "dependency:copy", f"-Dartifact=com.code-intelligence:{artifact}:{JAZZER}",
                    f"-DoutputDirectory={folder}"], cwd=ROOT, check=True)
classes = [*folder.glob("jazzer*.jar"), ROOT / "server/target/kazami.jar", *ROOT.glob("*/target/test-classes")]
findings = 0
for target in sys.argv[3:] or SEEDS:
    corpus = folder / target
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS[target]):
        (corpus / f"seed-{number}").write_text(seed)
    owner = "kazami.ingest.catalogue.LoggerFuzz" if target == "logger" else "kazami.server.Fuzz"
    with tempfile.TemporaryDirectory() as scratch, open(folder / f"{target}.log", "w") as log:
        status = subprocess.run(
            ["java", "-Xmx512m", f"-Dtarget={target}", f"-Djava.io.tmpdir={scratch}",
             "-cp", ":".join(map(str, classes)),
             "com.code_intelligence.jazzer.Jazzer", f"--target_class={owner}",
             "--instrumentation_includes=kazami.**", "--keep_going=20",
             # It makes each regular expression far slower.
             "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
             f"-max_total_time={seconds}", "-timeout=20",
             "-max_len=8192", "-print_final_stats=1", f"-artifact_prefix={target}-", corpus],
            cwd=folder, stdout=log, stderr=log).returncode
    lines = (folder / f"{target}.log").read_text(errors="replace").splitlines()
    found = [line[:200] for line in lines if line.startswith("== Java Exception") or "ERROR: libFuzzer" in line]
    print(f"{target}: exit status {status}", *(line for line in lines if "executed_units" in line), *found,
          sep="\n  ", flush=True)
    findings += len(found) + (status != 0)
sys.exit(findings > 0)
