"""What is put to a jar, what it answers, and what it says of its own interface."""
import re
import shlex
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit


@dataclass(frozen=True)
class Request:
    """One HTTP request. Its body is the text, or one of the input files, or a form of several."""
    method: str
    target: str
    text: str = ""
    file: str = ""
    form: tuple[str, ...] = ()
    headers: tuple[tuple[str, str], ...] = ()
    # The refusal lists the parameters or formats that exist, so a later release may add words to it.
    lists_choices: bool = False

    def __str__(self) -> str:
        headers = [f"{name}: {value}" for name, value in self.headers]
        return " ".join(filter(None, [self.method, unquote(self.target), self.text, self.file, *self.form, *headers]))

    def matches(self, method: str, template: str) -> bool:
        pattern = re.sub(r"\\\{\w+\\}", "[^/]+", re.escape(template))
        return self.method == method and re.fullmatch(pattern, urlsplit(self.target).path) is not None

    def parameters(self) -> set[str]:
        return {name for name, _ in parse_qsl(urlsplit(self.target).query)}


@dataclass(frozen=True)
class Command:
    """One run of the command line. It writes json, csv, tab, or else text for people."""
    words: tuple[str, ...]
    format: str = "text"
    home: str = "stored"
    # A file for -o. A release without -o is given the flags that choose the same format, and prints the result.
    output: str = ""
    output_flags: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"kazami --home {self.home} {shlex.join(self.words)}" + (f" -o {self.output}" if self.output else "")


Case = Request | Command


@dataclass(frozen=True)
class Answer:
    """The status is HTTP's, or a command's exit status. The messages are a command's standard error."""
    status: int
    body: bytes
    headers: dict[str, str] = field(default_factory=dict)
    messages: str = ""


@dataclass(frozen=True)
class Interface:
    """A jar's /openapi.json, and the flags of each command, such as "site add", as --help lists them."""
    openapi: dict[str, Any]
    flags: dict[str, set[str]]

    def routes(self) -> dict[tuple[str, str], list[str]]:
        """The query parameters of each method and path."""
        return {(method.upper(), path): [p["name"] for p in operation.get("parameters", []) if p["in"] == "query"]
                for path, operations in self.openapi["paths"].items() for method, operation in operations.items()}

    def parameters(self, request: Request) -> list[str]:
        return next((names for route, names in self.routes().items() if request.matches(*route)), [])


def command(line: str, home: str = "stored", format: str = "") -> Command:
    """The format is read from the flags, unless it is given."""
    named = re.search(r"--(json)\b|--format[ =](?:geo)?(json|csv|tab)\b", line)
    return Command(tuple(shlex.split(line)), format or (named[1] or named[2] if named else "text"), home)
