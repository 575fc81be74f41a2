"""Runs Jazzer on Kazami's own parsers, for a bounded time each. Run `mvn package -DskipTests` first.

    fuzz.py FOLDER SECONDS [TARGET...]

FOLDER keeps each target's corpus, which grows from the seeds here and from any file put there, and each finding.
"""
import subprocess
import sys
from pathlib import Path

import fuzz_layer_seeds
import fuzz_seeds
from harness import KAZAMI

ROOT = KAZAMI.parent
JAZZER = "0.30.0"
SEEDS = fuzz_seeds.SEEDS | fuzz_layer_seeds.seeds()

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
        (corpus / f"seed-{number}").write_bytes(seed.encode() if isinstance(seed, str) else seed)
    owner = "kazami.ingest.load.logger.LoggerFuzz" if target in ("logger", "sheet") else "kazami.server.Fuzz"
    with fuzz_seeds.scratch_for(target) as scratch, open(folder / f"{target}.log", "w") as log:
        status = subprocess.run(
            ["java", "-Xmx512m", "-Djava.awt.headless=true", f"-Dtarget={target}", f"-Djava.io.tmpdir={scratch}",
             "-cp", ":".join(map(str, classes)),
             "com.code_intelligence.jazzer.Jazzer", f"--target_class={owner}",
             "--instrumentation_includes=kazami.**", "--keep_going=20",
             # It makes each regular expression far slower.
             "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
             f"-max_total_time={seconds}", "-timeout=60",
             "-max_len=32768", "-print_final_stats=1", f"-artifact_prefix={target}-", corpus],
            cwd=folder, stdout=log, stderr=log).returncode
    lines = (folder / f"{target}.log").read_text(errors="replace").splitlines()
    found = [line[:200] for line in lines if line.startswith("== Java Exception") or "ERROR: libFuzzer" in line]
    print(f"{target}: exit status {status}", *(line for line in lines if "executed_units" in line), *found,
          sep="\n  ", flush=True)
    findings += len(found) + (status != 0)
sys.exit(findings > 0)
