"""The differences from a release that were made on purpose. Any other difference is a break."""
import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Accepted:
    """Both patterns are searched for: one in the case's name, and one in "place: old -> new" as it is printed."""
    reason: str
    case: str
    difference: str

    def covers(self, case: str, difference: str) -> bool:
        return bool(re.search(self.case, case) and re.search(self.difference, difference))


BY_RELEASE: dict[str, list[Accepted]] = {
    "a95f720": [
        Accepted("A dataset that an earlier release read says so, since it has no account of that reading.",
                 r"^GET /api/v1/sites(/\w+(/datasets/\w+)?)?$|--home (stored|copy) (site|dataset) ",
                 r'\.warnings\[\d+]: \(absent\) -> "An earlier release read these files'),
        Accepted("An ingest warns of a file that names no run.",
                 r" ingest in/(heights|levels)\.nc ",
                 r'^\.warnings\[0]: \(absent\) -> .*"It does not say which run its times are from'),
        Accepted("An answer warns of steps whose lead is unknown.",
                 r"--home fresh (point|compare|mcp)",
                 r'\.warnings\[0]: \(absent\) -> "The lead of \d+ of these steps is unknown'),
        Accepted("An unknown lead is null, and was 0.",
                 r"--home fresh point --model[ =](aloft|coast) ",
                 r"^\.leadHours\[\d+]: 0 -> null$"),
        Accepted("Steps whose lead is unknown have no scores by lead.",
                 r"--home fresh compare oga --test=coast@",
                 r'^(\.byLead\[0]: \{"leadHours": 0,|titles of table \d: \["lead h",).* -> \(absent\)$'),
        Accepted("Each grid has a time coordinate for xarray, which check counts among its files.",
                 r" (check|backup) ",
                 r"^(\.checked)?\.gridFiles: \d+ -> \d+$"),
        Accepted("That time coordinate takes 33 kB of a model's bytes.",
                 r"\bstorage\b",
                 r"^\.models\.\w+: \d+ -> \d+$"),
        Accepted("The report refuses a bad series name in the words that every question uses.",
                 r"/report\?reference=",
                 r"^\.detail: .* -> .*is not a series name"),
        Accepted("The refusal of a power curve names the formats that are now read.",
                 r"^PUT /api/v1/turbines/bad ",
                 r"^\.detail: .* -> .*Nor is it a \.wtg file, a \.pow file"),
        Accepted("The refusal of a grid file names GRIB1, which is now read.",
                 r" ingest .*in/notes\.txt ",
                 r'^\.refused\[0]\.reason: "it is not a GRIB2, NetCDF.* -> "it is not a GRIB2, GRIB1, NetCDF'),
        Accepted("The long term's energy and climate have the fit's scatter put back, and its P90 the method's error.",
                 r"mcp",
                 r"^(\.longTerm)?\.(energy\.|includes|excludes|climate\.|warnings|yearly\[\d+]\.(mean|energy))"
                 r"|^table '(figure,value,unit|sector,records|month,records|speed|mean m/s|hour / month|m/s,records)"
                 r"|^line: "),
        Accepted("A filling from several references is scored as it was filled, each by the gaps that it filled.",
                 r"mcp| site (list|show) | dataset show |filled@|^GET /api/v1/sites",
                 r"\.(speed|direction|deviation)\.(mcp|final)\.|\.filled\.r2: |^table ',records,ζ"),
        Accepted("New tables and rows follow the released ones in CSV.",
                 r"csv|kpi",
                 r"^titles of table \d+: \(absent\) -> |\(absent\) -> \[\"speed, measured records only"),
        Accepted("A cup that lags by a time constant is fitted as one.",
                 r"cup.(spectrum|fit)",
                 r"^\.(simulatedDistanceConstant|distanceConstant|timeConstant|model\[)"),
        Accepted("Turbulence warns of a bin that passes the category's curve.",
                 r"turbulence",
                 r'^\.warnings\[\d+]: \(absent\) -> "(The bins? at|In the sectors?)'),
        Accepted("A comparison warns of unequal heights.",
                 r"compar",
                 r'^\.warnings\[\d+]: \(absent\) -> "The test is at'),
        Accepted("The refusal of an unknown parameter or rule lists the new ones too.",
                 r"",
                 r"^\.detail: .* is not (a parameter here|one of exclude)"),
        Accepted("The map services list more layers, styles, formats and coordinate systems.",
                 r"^GET /(tiles$|wms|wmts|edr/collections)",
                 r"^(\[\d+]|.*\.output_formats\[\d]): \(absent\) -> "),
        Accepted("The refusal of an unknown layer, style, format or coordinate system lists the new ones too.",
                 r"^GET /(tiles|wms|wmts|edr)",
                 r"There is no layer .* -> .*There is no layer |is not one of .* -> .*is not one of "
                 r"|a GeoTIFF holds .* -> .*a GeoTIFF holds |a position is given as .* -> .*a position is given as "),
        Accepted("The refusal of the sites' legend or value says that they have no numbers.", r"^GET /tiles/sites/",
                 r"^\.detail: .*There is no layer .* -> .*This takes a layer of numbers"),
        Accepted("A refusal about the sites' layer is kept from other origins' pages, as its pictures are.",
                 r"^GET /tiles/sites/value\.json",
                 r'^headers\.Access-Control-Allow-Origin: "\*" -> \(absent\)'),
        Accepted("The refusal of a screening's area names the formats that are now read.",
                 r"^POST /api/v1/screening.* notes\.txt",
                 r"^\.detail: .* -> .*it is not GeoJSON, a Shapefile"),
    ],
}
