"""Compares two answers, each by what a program would read from it."""
import csv
import difflib
import io
import json
import math
import re
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import netCDF4

from release.case import Answer, Case, Command, Interface, Request

ABSENT = "(absent)"
BYTE_ORDER_MARK = "\ufeff"
PROGRESS_BAR = re.compile(r".*\d% \[[= ]*].*\n")
# Numbers that differ between two runs of one jar, by a pattern of the case and one of the place.
UNSTEADY = [(r"\bstorage\b", r"\.(catalogue|free)"), (r" (check|backup) ", r"\.bytes")]


class Kind(Enum):
    BREAK = "break"
    ADDED = "added"
    PROSE = "prose of a CSV"
    TEXT = "text for people"
    ENCODING = "same content in other bytes"


@dataclass(frozen=True)
class Difference:
    kind: Kind
    place: str
    old: Any = ABSENT
    new: Any = ABSENT

    def __str__(self) -> str:
        old, new = (value if value is ABSENT else json.dumps(value, ensure_ascii=False)
                    for value in (self.old, self.new))
        return f"{self.place}: {old} -> {new}"


Differences = Iterator[Difference]


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def values(old: Any, new: Any, place: str = "") -> Differences:
    """Of two values of JSON. An object may gain fields, and 1 equals 1.0."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name in old | new:
            if name in old and name in new:
                yield from values(old[name], new[name], f"{place}.{name}")
            else:
                kind = Kind.BREAK if name in old else Kind.ADDED
                yield Difference(kind, f"{place}.{name}", old.get(name, ABSENT), new.get(name, ABSENT))
    elif isinstance(old, list) and isinstance(new, list):
        yield from lists(old, new, place)
    elif is_number(old) and is_number(new):
        # Summing in another order changes the last digit.
        if not math.isclose(old, new, rel_tol=1e-12):
            yield Difference(Kind.BREAK, place, old, new)
    elif old != new or is_number(old) != is_number(new):
        yield Difference(Kind.BREAK, place, old, new)


def lists(old: list[Any], new: list[Any], place: str) -> Differences:
    """Short lists of unequal length are aligned first, so that one new item is one difference."""
    if len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from values(*pair, f"{place}[{index}]")
    elif len(old) + len(new) > 4000:
        yield Difference(Kind.BREAK, f"{place}.length", len(old), len(new))
    else:
        for index, gone, come in aligned(old, new, lambda item: json.dumps(item, sort_keys=True)):
            yield from values(gone, come, f"{place}[{index}]")


def aligned(old: list[Any], new: list[Any], key: Callable[[Any], str]) -> Iterator[tuple[int, Any, Any]]:
    """Pairs of items, each with its index in the old list. An item without a partner is paired with ABSENT."""
    matcher = difflib.SequenceMatcher(None, list(map(key, old)), list(map(key, new)), autojunk=False)
    for _, start, end, new_start, new_end in matcher.get_opcodes():
        if end - start == new_end - new_start:
            yield from zip(range(start, end), old[start:end], new[new_start:new_end])
        else:
            yield from ((index, old[index], ABSENT) for index in range(start, end))
            yield from ((start, ABSENT, item) for item in new[new_start:new_end])


def lines(kind: Kind, place: str, old: list[str], new: list[str]) -> Differences:
    if old != new:
        yield from (Difference(kind, place, gone, come) for _, gone, come in aligned(old, new, str) if gone != come)


def strict_json(body: bytes) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) < len(pairs):
            raise ValueError(f"a key is repeated among {[name for name, _ in pairs]}")
        return dict(pairs)

    def refuse(constant: str) -> None:
        raise ValueError(f"{constant} is not JSON")

    return json.loads(body.decode(), object_pairs_hook=unique, parse_constant=refuse)


def tables_and_prose(text: str) -> tuple[list[list[list[str]]], list[str]]:
    """A table is a run of rows that have several cells. Its first row holds the titles."""
    tables: list[list[list[str]]] = [[]]
    prose = []
    for row in csv.reader(io.StringIO(text.removeprefix(BYTE_ORDER_MARK), newline="")):
        if len(row) > 1:
            tables[-1].append(row)
        else:
            tables.append([])
            prose += row
    return list(filter(None, tables)), prose


def csv_files(old: str, new: str) -> Differences:
    yield from values(old.startswith(BYTE_ORDER_MARK), new.startswith(BYTE_ORDER_MARK), "byte-order mark")
    yield from values(*(sorted(set(re.findall("\r?\n", text))) for text in (old, new)), "line ends")
    (old_tables, old_prose), (new_tables, new_prose) = tables_and_prose(old), tables_and_prose(new)
    for index, gone, come in aligned(old_tables, new_tables, lambda table: str(table[0])):
        if gone is ABSENT or come is ABSENT or gone[0] != come[0]:
            titles = (table if table is ABSENT else table[0] for table in (gone, come))
            yield Difference(Kind.BREAK, f"titles of table {index + 1}", *titles)
        elif gone != come:
            yield from lists(gone, come, f"table '{','.join(gone[0])}'")
    yield from lines(Kind.PROSE, "line", old_prose, new_prose)


def raster(body: bytes) -> dict[str, Any]:
    """A picture as GDAL reads it: its place, its bands, and a digest of its pixels."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "picture").write_bytes(body)
        for words in ("gdal_translate -q -of ENVI picture pixels", "gdalinfo -json picture"):
            run = subprocess.run(words.split(), cwd=folder, capture_output=True)
            if run.returncode:
                raise ValueError(run.stderr.decode())
        return json.loads(run.stdout) | {"pixels": hash(Path(folder, "pixels").read_bytes())}


def netcdf(body: bytes) -> dict[str, Any]:
    def attributes(holder: Any) -> dict[str, str]:
        return {name: str(holder.getncattr(name)) for name in holder.ncattrs()}

    with netCDF4.Dataset("answer.nc", memory=body) as file:
        return {"format": file.file_format, "attributes": attributes(file), "variables": {
            name: {"type": str(variable.dtype), "dimensions": list(variable.dimensions),
                   "attributes": attributes(variable), "values": variable[:].tolist()}
            for name, variable in file.variables.items()}}


def xml(body: bytes) -> list[str]:
    """A line for each element, with its ancestors, its attributes and its text."""
    def walk(element: ElementTree.Element, parents: str) -> Iterator[str]:
        path = f"{parents}/{element.tag}"
        yield f"{path} {sorted(element.attrib.items())} {(element.text or '').strip()}"
        for child in element:
            yield from walk(child, re.sub(r"\{.*?}", "", path))

    return list(walk(ElementTree.fromstring(body), ""))


def metrics(body: bytes) -> dict[str, str]:
    return dict(re.findall(r"(?m)^# TYPE (\S+) (\S+)", body.decode()))


def format_of(case: Case, answer: Answer) -> str:
    if isinstance(case, Command):
        return case.format
    if case.target in ("/metrics", "/openapi.json"):
        return case.target
    content_type = answer.headers.get("Content-Type", "")
    named = re.search("json|csv|xml|image|netcdf|html|javascript", content_type)
    return named[0] if named else "bytes"


def bodies(format: str, old: bytes, new: bytes) -> Differences:
    if format == "json" and old and new:
        # Equal bodies are read too, since both may repeat a key.
        parsed = strict_json(new)
        if old != new:
            yield from values(json.loads(old), parsed)
    elif old == new or format in ("html", "javascript", "/openapi.json"):
        return
    elif format == "/metrics":
        yield from values(metrics(old), metrics(new))
    elif format == "csv":
        yield from csv_files(old.decode(), new.decode())
    elif decode := {"image": raster, "netcdf": netcdf, "xml": xml}.get(format):
        yield from list(values(decode(old), decode(new))) or [Difference(Kind.ENCODING, format, len(old), len(new))]
    else:
        texts = (body.decode(errors="backslashreplace").split("\n") for body in (old, new))
        yield from lines(Kind.TEXT if format == "text" else Kind.BREAK, "line", *texts)


def only_gains_words(old: str, new: str) -> bool:
    remaining = iter(re.findall(r"\w+", new))
    return all(word in remaining for word in re.findall(r"\w+", old) if word not in ("and", "or"))


def answers(case: Case, old: Answer, new: Answer) -> Differences:
    if old.status != new.status:
        if (old.status, new.status) in ((400, 200), (2, 0)) and re.search("format[= ]html", str(case)):
            yield Difference(Kind.ADDED, "html for a question that had none")
        else:
            said = (new.messages or new.body.decode(errors="replace"))[:200].strip()
            yield Difference(Kind.BREAK, "status", old.status, f"{new.status} {said}")
        return
    yield from values(old.headers, new.headers, "headers")
    messages = (PROGRESS_BAR.sub("", answer.messages).splitlines() for answer in (old, new))
    yield from lines(Kind.TEXT, "standard error", *messages)
    try:
        found = list(bodies(format_of(case, old), old.body, new.body))
    except (ValueError, OSError, ElementTree.ParseError) as unreadable:
        found = [Difference(Kind.BREAK, "body", "readable", str(unreadable))]
    unsteady = [place for name, place in UNSTEADY if re.search(name, str(case))]
    for difference in found:
        if is_number(difference.new) and any(re.fullmatch(place, difference.place) for place in unsteady):
            continue
        if (isinstance(case, Request) and case.lists_choices and difference.place == ".detail"
                and only_gains_words(difference.old, difference.new)):
            difference = Difference(Kind.ADDED, "choices that a refusal lists", difference.old, difference.new)
        yield difference


def contract(node: Any, openapi: dict[str, Any], within: tuple[str, ...] = ()) -> Any:
    """A part of /openapi.json, without its prose and with each reference followed.

    Schemas are named after Java classes, so their names are no part of the contract. Parameters and choices become
    objects, which may gain fields.
    """
    if not isinstance(node, dict):
        return [contract(item, openapi, within) for item in node] if isinstance(node, list) else node
    if reference := node.get("$ref"):
        *_, group, name = reference.split("/")
        return "recursive" if name in within else contract(openapi["components"][group][name], openapi, (*within, name))
    kept = {name: contract(value, openapi, within) for name, value in node.items()
            if not (name in ("description", "summary") and isinstance(value, str))}
    if "responses" in kept:
        parameters = kept.get("parameters", [])
        kept["parameters"] = {f"{parameter['in']} {parameter['name']}": parameter for parameter in parameters}
        kept["required parameters"] = sorted(parameter["name"] for parameter in parameters if parameter.get("required"))
    if isinstance(kept.get("enum"), list):
        kept["enum"] = dict.fromkeys(kept["enum"], True)
    return kept


def interfaces(old: Interface, new: Interface) -> Differences:
    def described(interface: Interface) -> dict[str, Any]:
        return {"routes": contract(interface.openapi["paths"], interface.openapi),
                "security": interface.openapi["components"]["securitySchemes"],
                "commands": {name: dict.fromkeys(sorted(flags), True) for name, flags in interface.flags.items()}}

    return values(described(old), described(new))
