"""Checks that nothing that a program reads has changed since a release.

The release writes a home. It and the checkout's jar each get a copy, and are put the same requests and commands.
Exits with 1 on a break, or if the release has a route, parameter or command that no case asks for.
The release's jar, its home and the answers are kept in target/compare-release.

Usage: /usr/bin/python3 bench/compare_release.py [--release REVISION] [--release-jar JAR] [--jar JAR] [--text]
"""
import argparse
import contextlib
import hashlib
import pickle
import re
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from harness import KAZAMI
from release import diffing, files, home, maps, questions, running, upkeep
from release.accepted import BY_RELEASE, Accepted
from release.case import Answer, Case, Command, Interface, Request
from release.diffing import Difference, Kind

RELEASE = "a95f720"
CHECKOUT = KAZAMI.parent
CACHE = CHECKOUT / "target/compare-release"
PARTS = CHECKOUT / "bench/release"
RUNNING = [PARTS / "case.py", PARTS / "running.py"]
T = TypeVar("T")
Found = list[tuple[str, Difference]]


def commit_of(revision: str) -> str:
    return subprocess.check_output(["git", "rev-parse", "--verify", f"{revision}^{{commit}}"], cwd=CHECKOUT,
                                   text=True).strip()


def built(commit: str) -> Path:
    jar = CACHE / f"{commit}.jar"
    if not jar.exists():
        print(f"Building {commit[:7]}.", file=sys.stderr)
        with tempfile.TemporaryDirectory() as source:
            archive = subprocess.check_output(["git", "archive", commit], cwd=CHECKOUT)
            subprocess.run(["tar", "-x"], input=archive, cwd=source, check=True)
            subprocess.run(["mvn", "--batch-mode", "--quiet", "-Dmaven.test.skip=true", "-Dassembly.skipAssembly",
                            "package"], cwd=source, check=True)
            shutil.move(Path(source, "server/target/kazami.jar"), jar)
    return jar


def digest(*paths: Path) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]


def written_home(release: Path) -> Path:
    """A folder with the inputs, in "in", and the home that the release made of its demo and of them, in "stored"."""
    kept = CACHE / digest(release, PARTS / "files.py", PARTS / "home.py")
    if not kept.exists():
        print("The release writes a home.", file=sys.stderr)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            folder = Path(scratch, "home")
            folder.mkdir()
            files.write(folder / "in")
            with running.serving(release, folder, "demo", "."):
                shutil.rmtree(folder / "demo/synthetic-files")
            (folder / "demo").rename(folder / "stored")
            with running.CommandLine(release, folder, separate=False) as command_line:
                for command in home.filling("stored"):
                    if (answer := command_line.run(command)).status:
                        raise RuntimeError(f"{command}: {answer.messages}")
            folder.rename(kept)
    return kept


def cases(release: Interface) -> list[Case]:
    """Those that only read come first."""
    return [*upkeep.stored_things(), *maps.cases(), *home.reading("stored"), *home.filling("fresh"),
            *home.reading("fresh"), *questions.cases(release), *upkeep.requests(release), *upkeep.commands(release)]


def unasked(release: Interface, asked: list[Case]) -> Iterator[str]:
    for (method, path), parameters in release.routes().items():
        requests = [case for case in asked if isinstance(case, Request) and case.matches(method, path)]
        given = {name for request in requests for name in request.parameters()}
        if not requests:
            yield f"{method} {path}"
        yield from (f"{method} {path}?{name}" for name in parameters if name not in given)
    lines = [" ".join(case.words) + " " for case in asked if isinstance(case, Command)]
    yield from (f"kazami {name}" for name in release.flags
                if name and not any(line.startswith(f"{name} ") for line in lines))


@contextlib.contextmanager
def trial(jar: Path, written: Path, serve: str, separate: bool) -> Iterator[tuple[running.Server, running.CommandLine]]:
    """A jar with its own copies of the release's home: one to serve, and one for its commands."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        shutil.copytree(written, folder, dirs_exist_ok=True)
        shutil.copytree(written / "stored", folder / "served/demo")
        with (running.serving(jar, folder, serve, "served" if serve == "demo" else "served/demo") as server,
              running.CommandLine(jar, folder, separate) as command_line):
            yield server, command_line


def remembered(file: Path, key: str, work: Callable[[], T]) -> T:
    """The result of the work, which the file keeps for as long as the key stays the same."""
    if file.exists():
        kept_key, result = pickle.loads(file.read_bytes())
        if kept_key == key:
            return result
    result = work()
    file.write_bytes(pickle.dumps((key, result)))
    return result


def compare(release: Path, jar: Path, separate: bool) -> tuple[Found, list[str]]:
    """The differences by case, and what the release has that no case asks for.

    A jar's answers are kept, so that a second look at the same two jars asks nothing again.
    """
    written = written_home(release)
    jars = {"old": release, "new": jar}

    def describe(side: str) -> Interface:
        def ask() -> Interface:
            with trial(jars[side], written, "demo", separate) as opened:
                return running.interface(*opened)

        return remembered(written.with_suffix(f".{side}-interface"), digest(jars[side], *RUNNING), ask)

    def answer(side: str, own: Interface) -> list[Answer]:
        def ask() -> list[Answer]:
            with trial(jars[side], written, "serve", separate) as (server, command_line):
                return [server.ask(case) if isinstance(case, Request) else command_line.run(case, "-o" in own.flags[""])
                        for case in asked]

        key = f"{digest(jars[side], *RUNNING)} {separate} {asked}"
        return remembered(written.with_suffix(f".{side}-answers"), key, ask)

    with ThreadPoolExecutor(2) as both:
        old, new = both.map(describe, jars)
        asked = cases(old)
        print(f"Comparing {len(asked)} cases.", file=sys.stderr)
        old_answers, new_answers = both.map(answer, jars, (old, new))
    found = [("/openapi.json and --help", difference) for difference in diffing.interfaces(old, new)]
    for case, old_answer, new_answer in zip(asked, old_answers, new_answers, strict=True):
        found += [(str(case), difference) for difference in diffing.answers(case, old_answer, new_answer)]
    return found, list(unasked(old, asked))


def print_by_case(title: str, found: Found, most: int) -> None:
    """Cases with the same differences are shown once."""
    by_case = defaultdict(list)
    for case, difference in found:
        by_case[case].append(str(difference))
    alike = defaultdict(list)
    for case, differences in by_case.items():
        alike[tuple(dict.fromkeys(differences))].append(case)
    print(f"\n{title}: {len(by_case)} cases")
    for shared, names in alike.items():
        print(f"  {names[0]}" + (f"  (and {len(names) - 1} more)" if len(names) > 1 else ""))
        print("".join(f"      {line[:600]}\n" for line in shared[:most]), end="")
        if len(shared) > most:
            print(f"      and {len(shared) - most} more")


def print_additions(found: Found) -> None:
    """By the last name of each place, since one new field or flag turns up in many."""
    names = defaultdict(set)
    for _, difference in found:
        group = re.match(r"\.(routes|commands)\.", difference.place)
        names[group[1] if group else "answers"].add(difference.place.rpartition(".")[2])
    print("\nAdded, which is allowed:" + " nothing" * (not names))
    for title, added in names.items():
        print(f"  in {title}: {', '.join(sorted(added))}")


def report(found: Found, missing: list[str], accepted: list[Accepted], text: bool) -> bool:
    """Whether the comparison is clean."""
    by_kind: dict[Kind, Found] = defaultdict(list)
    uses: dict[Accepted, set[str]] = {entry: set() for entry in accepted}
    for case, difference in found:
        covering = (entry for entry in accepted if entry.covers(case, str(difference)))
        if difference.kind is Kind.BREAK and (entry := next(covering, None)):
            uses[entry].add(case)
        else:
            by_kind[difference.kind].append((case, difference))
    print_additions(by_kind[Kind.ADDED])
    for kind in (Kind.ENCODING, Kind.PROSE, Kind.TEXT):
        if text:
            print_by_case(f"No break, {kind.value}", by_kind[kind], 40)
        else:
            print(f"No break, {kind.value}: {len(dict(by_kind[kind]))} cases, which --text shows")
    for entry, used in uses.items():
        print(f"Accepted in {len(used)} cases: {entry.reason}" if used else f"MATCHES NOTHING: {entry.reason}")
    for name in missing:
        print(f"NO CASE asks for {name}")
    print_by_case("Breaks", by_kind[Kind.BREAK], 40 if text else 6)
    return not missing and not by_kind[Kind.BREAK]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--release", metavar="REVISION", help=f"the revision to compare with (default {RELEASE})")
    parser.add_argument("--release-jar", type=Path, metavar="JAR",
                        help="its jar, in place of a build; no difference is accepted unless --release names it too")
    parser.add_argument("--jar", type=Path, help="the jar to check (default: the checkout's, built if it is stale)")
    parser.add_argument("--text", action="store_true", help="also show how the terminal's text and CSV prose changed")
    parser.add_argument("--separate", action="store_true", help="start Java anew for each command, which takes an hour")
    options = parser.parse_args()
    CACHE.mkdir(parents=True, exist_ok=True)
    commit = commit_of(options.release or RELEASE) if options.release or not options.release_jar else ""
    accepted = [entry for release, entries in BY_RELEASE.items() if commit.startswith(release) for entry in entries]
    if not options.jar:
        subprocess.run([KAZAMI, "--version"], check=True, stdout=subprocess.DEVNULL)
    release, jar = options.release_jar or built(commit), options.jar or CHECKOUT / "server/target/kazami.jar"
    found, missing = compare(release.resolve(), jar.resolve(), options.separate)
    return 0 if report(found, missing, accepted, options.text) else 1


if __name__ == "__main__":
    sys.exit(main())
