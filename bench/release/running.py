"""Puts cases to a jar: requests to its server on loopback, and commands to its command line."""
import contextlib
import functools
import http.client
import http.server
import json
import os
import re
import subprocess
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from release.case import Answer, Command, Interface, Request

JAVA = [str(Path(os.environ["JAVA_HOME"], "bin/java")) if "JAVA_HOME" in os.environ else "java",
        "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g"]
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if not re.fullmatch(r"(?i)KAZAMI_.*|.*_proxy", name)} | {"LC_ALL": "C.UTF-8"}
CATCHING_EXIT = "-Djava.security.manager=allow"
LIFETIME_SECONDS = 1800
END_OF_COMMAND = "@end-of-command@"
HEADERS = ["Content-Type", "Content-Disposition", "Cache-Control", "Location", "Allow", "Access-Control-Allow-Origin"]
BOUNDARY = "part-of-a-form"


@functools.cache
def can_catch_exit() -> bool:
    return subprocess.run([*JAVA, CATCHING_EXIT, "-version"], capture_output=True).returncode == 0


@contextlib.contextmanager
def java(words: list[str], folder: Path, log: IO[bytes]) -> Iterator[subprocess.Popen[bytes]]:
    """A process that ends with the block, or after its lifetime if it hangs."""
    with subprocess.Popen([*JAVA, *words], cwd=folder, env=ENVIRONMENT, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=log) as process:
        limit = threading.Timer(LIFETIME_SECONDS, process.kill)
        limit.daemon = True
        limit.start()
        try:
            yield process
        finally:
            limit.cancel()
            process.terminate()


def portable(text: bytes, folder: Path, port: int) -> bytes:
    """Without the folder and the port, which differ from run to run."""
    return text.replace(bytes(folder), b"FOLDER").replace(b"127.0.0.1:%d" % port, b"127.0.0.1:PORT")


class Server:
    def __init__(self, folder: Path, port: int) -> None:
        self.folder = folder
        self.port = port

    def body(self, request: Request) -> tuple[bytes, str]:
        if request.form:
            parts = (f'--{BOUNDARY}\r\nContent-Disposition: form-data; name="{Path(name).stem}"; filename="{name}"'
                     "\r\n\r\n".encode() + (self.folder / "in" / name).read_bytes() + b"\r\n" for name in request.form)
            return b"".join(parts) + f"--{BOUNDARY}--\r\n".encode(), f"multipart/form-data; boundary={BOUNDARY}"
        if request.file:
            kind = "json" if request.file.endswith("json") else "octet-stream"
            return (self.folder / "in" / request.file).read_bytes(), f"application/{kind}"
        return request.text.encode(), "application/json"

    def ask(self, request: Request) -> Answer:
        body, content_type = self.body(request)
        headers = dict(request.headers) | ({"Content-Type": content_type} if body else {})
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)) as connection:
            # A server that refuses a request may hang up before it has been sent the whole body.
            with contextlib.suppress(ConnectionError):
                connection.request(request.method, request.target, body or None, headers)
            reply = connection.getresponse()
            return Answer(reply.status, portable(reply.read(), self.folder, self.port),
                          {name: reply.headers[name] for name in HEADERS if name in reply.headers})


@contextlib.contextmanager
def serving(jar: Path, folder: Path, command: str, home: str) -> Iterator[Server]:
    """The command is serve or demo."""
    with (open(folder / f"{command}.log", "wb") as log,
          java(["-jar", str(jar), "--home", home, command, "--port", "0"], folder, log) as process):
        ports = filter(None, (re.search(rb"127\.0\.0\.1:(\d+)", line) for line in process.stdout or ()))
        if not (port := next(ports, None)):
            raise RuntimeError(f"{jar} did not serve: {Path(log.name).read_text()}")
        yield Server(folder, int(port[1]))


@contextlib.contextmanager
def mirror(netcdf: Path) -> Iterator[int]:
    """Yields the port of a stand-in for the archive that fetch reads. It has the one file, under any day's name."""
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            content = netcdf.read_bytes() if self.path.endswith(".nc") else b""
            self.send_response(200 if content else 404)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, format: str, *args: Any) -> None:
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_port
        finally:
            server.shutdown()


class CommandLine(contextlib.ExitStack):
    """Runs commands in a folder: all in one Java process where the JDK allows it, else each in its own."""

    def __init__(self, jar: Path, folder: Path, separate: bool) -> None:
        super().__init__()
        self.jar = jar
        self.folder = folder
        self.mirror_port = self.enter_context(mirror(folder / "in/rish.nc"))
        self.log = self.enter_context(open(folder / "commands.log", "wb"))
        self.messages = self.enter_context(open(folder / "commands.log", "rb"))
        self.shared = None
        if not separate and can_catch_exit():
            source = str(Path(__file__).with_name("ManyCommands.java"))
            self.shared = self.enter_context(
                java([CATCHING_EXIT, "-cp", str(jar), source, END_OF_COMMAND], folder, self.log))
            self.call(["--version"])
            self.messages.read()

    def call(self, words: list[str]) -> tuple[int, bytes]:
        if not self.shared:
            with java(["-jar", str(self.jar), *words], self.folder, self.log) as process:
                printed = process.communicate()[0]
                return process.returncode, printed
        assert self.shared.stdin and self.shared.stdout
        self.shared.stdin.write("\t".join(words).encode() + b"\n")
        self.shared.stdin.flush()
        pieces = []
        for line in self.shared.stdout:
            piece, ended, status = line.partition(END_OF_COMMAND.encode())
            pieces.append(piece)
            if ended:
                return int(status), b"".join(pieces)
        raise RuntimeError(f"{self.jar} stopped at {words}: {self.messages.read().decode()}")

    def run(self, command: Command, has_output_flag: bool = True) -> Answer:
        address = f"http://127.0.0.1:{self.mirror_port}/"
        words = ["--home", command.home, *(address if word == "MIRROR" else word for word in command.words)]
        if command.output and has_output_flag:
            file = self.folder / command.output
            status, printed = self.call([*words, "-o", command.output])
            # Anything that was printed beside the file spoils the comparison, as it should.
            printed += file.read_bytes() if file.exists() else b""
            file.unlink(missing_ok=True)
        else:
            status, printed = self.call([*words, *command.output_flags])
        return Answer(status, portable(printed, self.folder, self.mirror_port),
                      messages=portable(self.messages.read(), self.folder, self.mirror_port).decode(errors="replace"))

    def flags(self, *names: str) -> dict[str, set[str]]:
        """The flags of this command and of all below it, aliases included."""
        text = self.run(Command((*names, "--help"))).body.decode()
        options, _, commands = text.partition("\nCommands:\n")
        spellings = re.findall(r"(?m)^ {2,6}(-[\w-]+(?:, -[\w-]+)*)", options)
        found = {" ".join(names): {flag for listed in spellings for flag in listed.split(", ")}}
        for listed in re.findall(r"(?m)^  (\w[\w-]*(?:, [\w-]+)*)", commands):
            for name in listed.split(", "):
                found |= self.flags(*names, name)
        return found


def interface(server: Server, command_line: CommandLine) -> Interface:
    return Interface(json.loads(server.ask(Request("GET", "/openapi.json")).body), command_line.flags())
