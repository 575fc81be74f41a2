"""The questions that are both a route and a command.

Each is asked in every format. The first question of a route is also asked with each parameter that the release
declares for it, once with a good value and once with a bad one.
"""
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from urllib.parse import parse_qsl, urlencode

from release.case import Case, Command, Interface, Request

Parameters = list[tuple[str, str]]

# A good value for each parameter. "COMMAND:name" is for one that a command takes in a sense of its own.
GOOD = dict(pair.split("=", 1) for pair in """
    azimuth=260 azimuths=243-280 base=10 climateSectors=12 clockOffset=0.5 column=speed dateOrder=ymd density=1.18
    distanceConstant=3 elevation=3 exponent=0.15 extrapolate=true extras=true from=2024-01-03T09:00+09:00 height=80
    heights=40,60 hubHeight=90 interpolation=bilinear into=raw/more lang=en lat=40.1 level=850 lidar=lidar@60
    lidarHeight=4 lidarHeight2=2 limit=3 lon=139.8 longTermFrom=2024-01-10 longTermTo=2024-12-01 maxClockOffset=5
    maxCnr=-12 maxDispersion=0.9 maxMeanError=9 maxShoreKm=10 maxSigma=2 maxSpeed=12 maxTimeConstant=0.5
    mcpReference=coast@100 method=variance-ratio minCnr=-24 minCycles=20 minRays=5 minSeconds=100 minSector=20
    minShoreKm=5 minSpeed=4 minSweeps=6 model=run n=7 of=lidar@100 pairs=true pin=40,139.75 pointing=0.3,0,0.1,0,0,0.1
    pointing2=0.2,0,0,0,0,0 radius=1 range=1000 range2=1000 rankBy=capacity-factor reference=mast@40 rules=none
    sector=200-300 sectors=8 seed=7 series=true sigma=fitted sign=toward sonicColumn=speed spacingKm=25 stamp=end
    step=PT1H surface=sea sweeps=true target=lidar@60 test=lidar@100 to=2024-02-05 turbine=own zone=+09:00
    quality:of=lidar shear:of=lidar point:elevation=150 point-climate:elevation=150 point-energy:elevation=150
""".split())
ENDINGS = {"json": "json", "geojson": "json", "csv": "csv", "tab": "tab", "html": "html", "htm": "html"}


@dataclass(frozen=True)
class Question:
    """The route follows /api/v1, or the site's own path where there is a site."""
    command: str
    route: str
    query: str = ""
    site: str = ""
    formats: str = "json csv html"
    files: tuple[str, ...] = ()
    # What the command prints when no format is named.
    prints: str = "text"

    def parameters(self, *changes: tuple[str, str]) -> Parameters:
        return [pair for pair in parse_qsl(self.query) if pair[0] not in dict(changes)] + list(changes)

    def request(self, *changes: tuple[str, str]) -> Request:
        path = f"/api/v1/sites/{self.site}/{self.route}" if self.site else f"/api/v1/{self.route}"
        target = f"{path}?{urlencode(self.parameters(*changes))}".rstrip("?")
        if self.route == "screening":
            return Request("POST", target, file=self.files[0])
        return Request("POST" if self.files else "GET", target, form=self.files)

    def run(self, format: str, *flags: str, changes: tuple[tuple[str, str], ...] = ()) -> Command:
        words = self.command.split() + [self.site] * bool(self.site)
        words += [f"--weather=in/{name}" if name == "weather.csv" else f"in/{name}" for name in self.files]
        for name, value in self.parameters(*changes):
            flag = "--" + re.sub("[A-Z]", lambda capital: "-" + capital[0].lower(), name)
            words.append(flag if value == "true" else f"{flag}={value}")
        return Command((*words, *flags), "text" if format == "html" else format.removeprefix("geo"))


def of_site(command: str, query: str = "", site: str = "oga", formats: str = "json csv html") -> Question:
    route = "comparison" if command == "compare" else command.replace("mcp-", "mcp/")
    return Question(command, route, query, site, formats)


def job(command: str, files: str, query: str = "", prints: str = "text") -> Question:
    return Question(command, command.replace(" ", "/"), query, files=tuple(files.split()), prints=prints)


def screening(query: str) -> Question:
    return Question("screen", "screening", query, formats="geojson csv", files=("area.geojson",))


PLAIN = "json csv"
CLIMATE = "json csv html tab"
COAST = "model=coast&lat=40.06&lon=139.93&height=100"
MSM = "model=msm&lat=40.05&lon=139.93&height=100"
FIRST = [
    Question("point", "point", COAST + "&to=2024-01-08", formats=PLAIN),
    Question("point-climate", "point/climate", COAST, formats=CLIMATE),
    Question("point-energy", "point/energy", COAST + "&turbine=generic-15mw"),
    of_site("series", "of=mast@60&to=2024-01-08", formats=PLAIN),
    of_site("compare", "test=coast@60&reference=mast@60"),
    of_site("kpi", "test=lidar@60&reference=mast@60"),
    of_site("availability", "of=lidar@60"),
    of_site("coverage"),
    of_site("quality", "of=mast", formats=PLAIN),
    of_site("climate", "of=mast@60", formats=CLIMATE),
    of_site("shear", "of=mast"),
    of_site("turbulence", "of=mast@60"),
    of_site("energy", "of=mast@60&turbine=generic-5mw"),
    of_site("mcp", "target=lidar@100&reference=mast@60"),
    of_site("mcp-candidates", "target=lidar@100", formats=PLAIN),
    of_site("mcp-validation", "target=lidar@100&reference=mast@60&to=2024-01-21"),
    of_site("mcp-methods", "target=lidar@100&reference=mast@60&to=2024-01-21"),
    of_site("mcp-long-term", "target=lidar@100&reference=coast@100&step=PT3H", formats=CLIMATE),
    screening("model=coast&to=2024-03-01"),
    job("lidar ppi", "scan.csv", prints="csv"),
    job("lidar dual", "first.csv second.csv", prints="csv"),
    job("lidar floating", "beams.csv motion.csv", prints="csv"),
    job("lidar calibrate", "targets.csv", "range=1500"),
    job("lidar thin", "scan.csv", "range=500"),
    job("lidar range", "scan.csv weather.csv"),
    job("cup compensate", "cup.csv", "distanceConstant=4.3&height=58", prints="csv"),
    job("cup simulate", "sonic.csv", "distanceConstant=4.3", prints="csv"),
    job("cup spectrum", "cup.csv sonic.csv", "distanceConstant=4.3"),
    job("cup fit", "cup.csv sonic.csv")]
# These reach the tables, notes and refusals that the first ones do not.
FURTHER = [
    Question("point", "point", MSM + "&interpolation=sea&from=2023-12-25", formats=PLAIN),
    Question("point", "point", "model=aloft&lat=40&lon=140&level=850", formats=PLAIN),
    Question("point-climate", "point/climate", MSM + "&elevation=80", formats=CLIMATE),
    Question("point-climate", "point/climate", "model=run&lat=40&lon=140", formats=CLIMATE),
    Question("point-energy", "point/energy", MSM + "&turbine=own"),
    of_site("series", "of=mast@80&step=P1D", "offshore", PLAIN),
    of_site("series", "of=offshore/lidar@100&from=2023-12-30", "mountain", PLAIN),
    of_site("compare", "test=msm@58&reference=mast@58", "mountain"),
    of_site("compare", "test=run@60&reference=mast@60&pairs=true"),
    of_site("kpi", "test=lidar@80&reference=mast@80", "offshore"),
    of_site("kpi", "test=filled@100&reference=mast@100&extrapolate=true&sector=200-300&maxSpeed=14&pairs=true"),
    of_site("availability", "of=lidar@140", "offshore"),
    of_site("coverage", site="offshore"),
    of_site("quality", "of=lidar", "offshore", PLAIN),
    of_site("climate", "of=lidar@120&sectors=12", "offshore", CLIMATE),
    of_site("climate", "of=mast@90&extrapolate=true&density=measured", formats=CLIMATE),
    of_site("climate", "of=filled@100", formats=CLIMATE),
    of_site("climate", "of=cup@58", "raw", CLIMATE),
    of_site("shear", "of=lidar&hubHeight=110", "offshore"),
    of_site("shear", "of=coast"),
    of_site("turbulence", "of=mast@58", "mountain"),
    of_site("energy", "of=mast@60&turbine=own&density=measured"),
    of_site("energy", "of=msm@120&turbine=generic-15mw&interpolation=sea", "offshore"),
    of_site("mcp", "target=lidar@100&reference=mast@80&reference=msm@100", "offshore"),
    of_site("mcp", "target=filled@100&series=true&to=2024-01-15"),
    *(of_site("mcp", f"target=lidar@100&method={method}", formats=PLAIN)
      for method in ("orthogonal", "speedsort", "matrix")),
    of_site("mcp-candidates", "target=lidar@100&radius=200", "offshore", PLAIN),
    of_site("mcp-validation", "target=mast@58&reference=msm@58&step=PT3H", "mountain"),
    of_site("mcp-methods", "target=mast@58&reference=msm@58&step=PT3H", "mountain"),
    of_site("mcp-long-term", "target=mast@58&reference=msm@58&to=2023-07-01", "mountain", CLIMATE),
    screening("model=msm&height=120&surface=sea&maxShoreKm=30&spacingKm=10&rankBy=power-density"),
    screening("model=msm&minSpeed=30"),
    job("lidar ppi", "scan.csv", "sweeps=true&range=500", prints="csv"),
    job("lidar range", "scan.csv"),
    job("cup spectrum", "cup.csv")]
REFUSED = [
    Question("point", "point", "model=msm&lat=0&lon=0"),
    Question("point", "point", MSM + "&exponent=0.1&n=7"),
    Question("point", "point", MSM + "&from=2030-01-01"),
    Question("point", "point", MSM + "&interpolation=profile"),
    of_site("climate", "of=mast@60", "nowhere"),
    of_site("climate", "of=mast@61"),
    of_site("climate", "of=mast@60&from=2024-02-01&to=2024-01-01"),
    of_site("compare", "test=msm@60&reference=mast@60"),
    of_site("turbulence", "of=coast@100"),
    of_site("energy", "of=mast@40&turbine=none"),
    of_site("shear", "of=mast", "described"),
    of_site("mcp", "target=mast@58", "mountain"),
    replace(screening("model=msm"), files=("notes.txt",)),
    job("lidar ppi", "notes.txt"),
    job("lidar ppi", "scan.csv", "minCnr=10"),
    job("lidar dual", "first.csv first.csv"),
    job("cup fit", "cup.csv")]
REPORT = Question("report", "report", site="oga", formats="html")


def good_values(question: Question, release: Interface) -> Iterator[tuple[str, str]]:
    """A parameter with no good value is passed over here, and then reported as having no case."""
    for name in release.parameters(question.request()):
        if value := GOOD.get(f"{question.command}:{name}", GOOD.get(name)):
            yield name, value


def in_each_format(question: Question) -> Iterator[Case]:
    yield question.request()
    yield question.run(question.prints)
    yield question.run("json", "--json")
    for format in question.formats.split():
        yield question.request(("format", format))
        if "json" not in format:
            yield question.run(format, "--format", format)
    if "html" in question.formats:
        yield question.request(("format", "html"), ("lang", "ja"))


def into_each_file(question: Question) -> Iterator[Command]:
    for ending, format in ENDINGS.items():
        flags = ("--json",) if format == "json" else ("--format", format)
        if format == "json" or format in question.formats:
            yield replace(question.run(format), output=f"result.{ending}", output_flags=flags)
        else:
            yield replace(question.run(question.prints), output=f"result.{ending}")
    yield replace(question.run("csv", "--format", "csv"), output="結果.json")


def with_each_parameter(question: Question, release: Interface) -> Iterator[Case]:
    for name, value in good_values(question, release):
        yield question.request((name, value))
        yield question.request((name, "?"))
    yield replace(question.request(("colour", "red")), lists_choices=True)
    for format in sorted({"tab", "html", "pdf"} - set(question.formats.split())):
        yield replace(question.request(("format", format)), lists_choices=True)
        yield question.run("text", "--format", format)
    yield replace(question, query="").request()
    yield replace(question, query="").run("json", "--json")
    yield question.run("text", "--colour")


def with_each_flag(release: Interface) -> Iterator[Command]:
    """Most flags are shared by many commands, so each is given to the first that takes it."""
    takers = {pair: question for question in reversed(FIRST) for pair in good_values(question, release)}
    return (question.run("json", "--json", changes=(pair,)) for pair, question in takers.items())


def cases(release: Interface) -> Iterator[Case]:
    for question in FIRST + FURTHER:
        yield from in_each_format(question)
    for question in REFUSED:
        yield from (question.request(), question.run("json", "--json"))
    for question in FIRST:
        yield from into_each_file(question)
        yield replace(question.run("json", "--json"), home="fresh")
        if "csv" in question.formats:
            yield replace(question.run("csv", "--format", "csv"), home="fresh")
    for question in [*FIRST, REPORT]:
        yield from with_each_parameter(question, release)
    yield from with_each_flag(release)
    yield REPORT.request(("lang", "ja"))
    yield replace(REPORT, site="offshore").request()
    yield replace(REPORT.run("html", "--lang", "ja"), output="報告書.html")
    mcp = next(question for question in FIRST if question.command == "mcp")
    for pair in [*good_values(mcp, release), ("format", "csv")]:
        yield replace(mcp.request(pair, ("saveAs", "again")), method="POST")
