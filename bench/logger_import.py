"""Times the import of a folder of daily NRG SDR files, and of ten times as many, beside pandas reading them.

Usage: /usr/bin/python3 bench/logger_import.py FOLDER_OR_ARCHIVE
"""
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from harness import KAZAMI, seconds

RUNS = 3
# Kazami also finds the format, the zone and the heights, and stores the records and the files.
PANDAS = """
import sys, pathlib, pandas
def read(path):
    lines = path.read_text("latin-1").splitlines()
    top = next(i for i, line in enumerate(lines) if line.startswith("Date & Time Stamp"))
    table = pandas.read_csv(path, sep="\\t", skiprows=top, encoding="latin-1", index_col=0)
    return table.set_index(pandas.to_datetime(table.index, format="%m/%d/%Y %H:%M:%S"))
print(len(pandas.concat(map(read, sorted(pathlib.Path(sys.argv[1]).iterdir()))).sort_index()))
"""


def copies(files: list[Path], count: int, folder: Path) -> Path:
    """Each copy is four years later, which keeps its leap days."""
    folder.mkdir()
    for copy in range(count):
        for file in files:
            text = re.sub(rb"(?m)^(\d\d/\d\d/)(\d{4})", lambda at: at[1] + b"%d" % (int(at[2]) + 4 * copy),
                          file.read_bytes())
            (folder / f"{copy}-{file.name}").write_bytes(text)
    return folder


def kazami(folder: Path, home: Path) -> float:
    shutil.rmtree(home, ignore_errors=True)
    seconds(KAZAMI, "--home", home, "site", "add", "s", "--lat", 62, "--lon", -163)
    return seconds(KAZAMI, "--home", home, "import", "s", "mast", folder)


def main(given: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if given.is_file():
            shutil.unpack_archive(given, scratch / "given")
            given = scratch / "given"
        files = sorted(given.rglob("*.txt"))
        print("files  Kazami s  pandas s")
        for count in (1, 10):
            folder = copies(files, count, scratch / f"times{count}")
            ours = statistics.median(kazami(folder, scratch / "home") for _ in range(RUNS))
            peer = statistics.median(seconds(sys.executable, "-c", PANDAS, folder) for _ in range(RUNS))
            print(f"{count * len(files):5}  {ours:8.1f}  {peer:8.1f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
