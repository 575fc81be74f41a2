"""The cases that list, add, change and delete what a home holds. Later ones rest on earlier ones."""
import re
from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import quote

from release import home
from release.case import Command, Interface, Request, command

# A line is a method, a path, and perhaps a body: JSON, "@file", or "+file" for each part of a form. A path without
# its first slash follows /api/v1.
REQUESTS = """
    GET /health
    GET /metrics
    GET /openapi.json
    GET /
    GET /api
    GET /lib/leaflet.js
    GET nothing
    POST models
    GET models
    GET storage
    GET sites
    GET sites/oga
    GET sites/nowhere
    GET sites/oga/datasets/nothing
    GET sites/oga/metadata
    GET sites/described/metadata
    GET sites/offshore/metadata
    GET turbines
    GET turbines/own
    GET turbines/generic-5mw
    GET turbines/nothing
    PUT turbines/new?diameter=110&filename=出力.csv @curve.csv
    PUT turbines/own @curve.csv
    PUT turbines/small?diameter=20 @curve.csv
    PUT turbines/generic-5mw @curve.csv
    PUT turbines/bad @notes.txt
    DELETE turbines/new
    DELETE turbines/new
    DELETE turbines/generic-5mw
    PUT sites/new {"lat":40.1,"lon":140,"name":"能代","elevation":5,"zone":"UTC","pins":{"msm":{"lat":40.1,"lon":140}}}
    PUT sites/new {"lat":40.1,"lon":140.01,"references":["coast@50"]}
    PUT sites/new {"lat":91,"lon":140}
    PUT sites/new {"lat":
    PUT sites/Not_A_Name! {"lat":40,"lon":140}
    PUT sites/new/references {"references":["oga/mast@60","coast@100"]}
    PUT sites/new/references {"references":["?"]}
    POST sites/new/datasets/a?filename=観測.csv&dryRun=true @plain.csv
    POST sites/new/datasets/a?filename=観測.csv&kind=station&zone=JST&stamp=end&step=PT10M&dateOrder=ymd @plain.csv
    POST sites/new/datasets/a?filename=観測.csv&kind=station&zone=JST&stamp=end&step=PT10M&dateOrder=ymd @plain.csv
    POST sites/new/datasets/b?columns=speed*&zone=UTC +plain.zip
    POST sites/new/datasets/c?channel=a=speed@50&channel=b=direction@50&zone=UTC +untitled.csv
    POST sites/new/datasets/d?zone=UTC +plain.csv +notes.txt
    POST sites/new/datasets/e?zone=UTC&sheet=first +plain.csv
    POST sites/new/datasets/f?zone=? +plain.csv
    POST sites/new/datasets/f +notes.txt
    POST sites/nowhere/datasets/a +plain.csv
    POST sites/new/datasets/a +flags.csv
    PUT sites/new/metadata?location=男鹿 @metadata.json
    PUT sites/new/metadata?location=nothing @metadata.json
    PUT sites/new/metadata @area.geojson
    GET sites/new/metadata
    POST RULES?type=icing&temperature=1&column=平均風速60m(m/s)&from=2024-01-02&to=2024-02-01&reason=着氷
    POST RULES?type=stuck&records=6
    POST RULES?type=spike&jump=6
    POST RULES?type=scale&slope=1.02&offset=0.1
    POST RULES?type=sector-ratios&ratios=1,0.98,1,1.01
    POST RULES?type=tower-flow&diameter=0.3&distance=2&bearing=90
    POST RULES?type=tower-wake&diameter=0.3&distance=3&bearing=90&drag=1
    POST RULES?type=boom-pair&column=平均風速60m(m/s)&column=平均風速40m(m/s)&bearing=90&width=40
    POST RULES {"type":"exclude","from":"2024-01-12","to":"2024-01-13"}
    POST RULES?type=?
    POST RULES?type=scale&jump=3
    PATCH RULES/3?enabled=true
    PATCH RULES/2 {"enabled":false}
    PATCH RULES/2
    PATCH RULES/99?enabled=true
    DELETE RULES/1
    DELETE RULES/1
    GET RULES
    GET sites/oga/quality?of=mast&format=csv
    GET sites/oga/climate?of=mast@60
    GET sites/oga/climate?of=filled@100
    GET sites/oga/datasets/filled
    POST sites/oga/mcp {"target":"lidar@100","saveAs":"filled"}
    POST sites/oga/mcp?target=lidar@100&saveAs=mast
    POST sites/oga/mcp?target=lidar@100
    DELETE sites/new/datasets/a
    DELETE sites/new/datasets/a
    DELETE sites/new
    DELETE sites/new
    DELETE models/coast?from=2024-01-10&to=2024-01-12T12:00
    DELETE models/coast?from=?
    DELETE models/aloft
    DELETE models/aloft
    GET /tiles/coast_mean_speed/value.json?lat=40&lon=140
    GET models
    GET sites
"""
COMMANDS = """
    storage
    site show nowhere
    site add new --lat 91 --lon 140
    site add new --lat 40.1 --lon 140 --name 能代 --elevation 5 --zone UTC --pin coast=40,140
    site references new oga/mast@60 coast@100
    site references new
    site references new --clear
    site metadata new in/metadata.json --location 男鹿
    import new a in/plain.csv --dry-run
    import new a in/plain.csv --kind station --zone JST --stamp end --step PT10M --date-order ymd
    import new b in/plain.zip --columns speed* --zone UTC
    import new c in/untitled.csv --channel a=speed@50 --channel b=direction@50 --zone UTC
    import new d in/plain.csv in/notes.txt --zone UTC
    import new e in/missing.csv
    rule add oga mast --type icing --temperature 1
    rule add oga mast --type tower-wake --diameter 0.3 --distance 3 --bearing 90 --drag 1
    rule add oga mast --type nothing
    rule enable oga mast 3
    rule disable oga mast 2
    rule remove oga mast 1
    rule remove oga mast 99
    dataset show oga filled
    mcp oga --target lidar@100 --saveAs filled
    turbine add new in/curve.csv
    turbine add bad in/notes.txt
    turbine show generic-15mw
    turbine remove new
    dataset remove new a
    site remove new
    ingest in/run.grib2 --model run
    ingest in/run.grib2 --model cut --again --leads 0-5 --bbox 139.7,39.9,140.1,40.2
    ingest in/levels.nc in/notes.txt --model second
    ingest in/missing.nc
    fetch msm --from 2024-01-01 --to 2024-01-02 --mirror MIRROR --bbox 139,39,141,41
    fetch msm --from 2024-01-02 --to 2024-01-01 --mirror MIRROR
    remove coast --from 2024-01-10 --to 2024-01-12T12:00
    remove aloft
    remove nothing
    models
    site list
    check --remove-damaged
"""
# A release is asked for these only if its /openapi.json has the route for reading a dataset again.
REQUESTS_SINCE_REREAD = """
    PUT sites/later {"lat":40.1,"lon":140}
    POST sites/later/datasets/a?zone=UTC&height=50&unit=knots&channel=a=speed&valid=b>=100&date=2024-01-01 +untitled.csv
    POST sites/later/datasets/b?zone=UTC&where=b=1 +untitled.csv
    POST sites/later/datasets/c?zone=UTC +plain.csv
    POST sites/later/datasets/c/reread?kind=station&zone=JST&stamp=end&step=PT10M&dateOrder=ymd&columns=*&dryRun=true
    POST sites/later/datasets/a/reread?height=40&unit=mph&channel=a=speed&valid=b>=90&date=2024-01-01
    POST sites/later/datasets/c/reread?where=nothing=1&sheet=first
    POST sites/later/datasets/c/reread {"zone":"+08:00"}
    POST sites/oga/datasets/mast/reread
    POST sites/oga/datasets/filled/reread
    PUT turbines/later?density=1.2&powerUnit=kW @curve.csv
    PUT turbines/later?curve=2&sheet=first @curve.csv
"""
COMMANDS_SINCE_REREAD = """
    dataset reread oga mast --zone UTC --dry-run
    dataset reread oga lidar --stamp end
    dataset reread raw scan
"""


def request(line: str) -> Request:
    method, path, *body = line.replace("RULES", "sites/oga/datasets/mast/rules").split()
    target = quote(path if path.startswith("/") else f"/api/v1/{path}", safe="/?&=:,@")
    return Request(method, target, text="".join(word for word in body if word[0] == "{"),
                   file="".join(word[1:] for word in body if word[0] == "@"),
                   form=tuple(word[1:] for word in body if word[0] == "+"))


def has_reread(release: Interface) -> bool:
    return any(path.endswith("/reread") for _, path in release.routes())


def stored_things() -> Iterator[Request]:
    for name, height in {**home.DATASETS, "offshore/lidar": 40, "offshore/mast": 40, "mountain/mast": 40}.items():
        site, dataset = name.split("/")
        for path in (f"datasets/{dataset}", f"datasets/{dataset}/rules", f"series?of={dataset}@{height}&step=PT6H"):
            yield request(f"GET sites/{site}/{path}")


def requests(release: Interface) -> Iterator[Request]:
    yield from map(request, (REQUESTS.rstrip() + REQUESTS_SINCE_REREAD * has_reread(release)).strip().splitlines())
    yield replace(request("DELETE sites/raw"), headers=(("Origin", "https://other.example"),))


def commands(release: Interface) -> Iterator[Command]:
    """Each change is made once as JSON and once as text, so the text has a home of its own."""
    yield from home.filling("text", flags="")
    for line in (COMMANDS.rstrip() + COMMANDS_SINCE_REREAD * has_reread(release)).strip().splitlines():
        # These removals print nothing, and have no --json.
        silent = re.match(r"\s*(site|dataset|rule|turbine) remove", line)
        yield from (command(line if silent else f"{line} --json"), command(line, "text"))
    yield from (command("backup copy --json"), command("backup copy"), command("backup text-copy", "text"))
    yield from (command(f"{line} --json", "copy") for line in ("models", "site list", "turbine list", "check"))
    yield command("check", "missing")
    yield command("screening in/area.geojson --model coast --json")
    yield replace(command("site list", format="json"), output="sites.json", output_flags=("--json",))
    yield replace(command("site metadata described", format="json"), output="metadata.json")
    yield from map(command, ("--version", "", "nothing", "site", "serve --port x", "demo --port x"))
