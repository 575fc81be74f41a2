package kazami.server.sheet;

import static kazami.server.sheet.Column.count;
import static kazami.server.sheet.Column.fixed;
import static kazami.server.sheet.Column.number;
import static kazami.server.sheet.Column.remark;
import static kazami.server.sheet.Column.text;
import static kazami.server.sheet.Column.time;
import static kazami.server.sheet.Column.word;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;

/** Where numbers came from: a series' columns or grid point, and a site's datasets. */
record SourceSheets(Sheet sheet) {
    static String position(Data point) {
        return Numbers.plain(point.number("lat"), 4) + "°, " + Numbers.plain(point.number("lon"), 4) + "°";
    }

    /** Its warnings are left to the caller. */
    void series(Data source) {
        String name = source.text("name");
        for (Data part : source.has("gridPoints") ? source.list("gridPoints") : List.<Data>of()) {
            sheet.note(
                    "{0}: grid point {1}, {2} km away. {3}",
                    name,
                    position(part.at("gridPoint")),
                    fixed(part.number("gridPoint.distanceKm"), 1),
                    sheet.lang.message(part.text("correction.description")));
        }
        String interpolation = source.has("interpolation") ? source.text("interpolation") : "";
        if (interpolation.equals("bilinear")) {
            sheet.note("That is the nearest of the four points from which U and V are blended.");
        } else if (interpolation.equals("sea")) {
            sheet.note("That is the nearest point at sea.");
        } else if (source.has("pinned") && source.is("pinned")) {
            sheet.note("That point is pinned.");
        }
        if (source.has("channels")) {
            sheet.note("{0}: from the columns {1}.", name, String.join(", ", source.texts("channels", "column")));
        }
        if (source.has("rules")) {
            sheet.note(
                    "Rules applied: {0}.",
                    source.texts("rules", "type").stream().map(sheet.lang::word).collect(Collectors.joining(", ")));
        }
        if (source.has("extrapolation")) {
            sheet.note(
                    "Extrapolated from {0} m with the exponent {1}.",
                    source.text("extrapolation.base"), fixed(source.number("extrapolation.exponent"), 3));
        }
        if (source.has("filled")) {
            sheet.note(
                    "Filled from {0}; {1} % is measured.",
                    String.join(", ", source.texts("filled.references", "")),
                    fixed(100 * source.number("filled.zeta"), 1));
        }
    }

    void withWarnings(Data source) {
        series(source);
        sheet.warnings(source);
    }

    void neighbours(Data source) {
        if (source.has("neighbours")) {
            String used = position(source.at("gridPoint"));
            sheet.table(
                    "The four grid points around",
                    source.list("neighbours"),
                    Column.of("Position", (own, row) -> position(row)),
                    number("Distance", "km", "distanceKm", 1),
                    number("Terrain", "m", "elevation", 0),
                    Column.of("Surface", (own, row) -> own.lang.label(row.is("land") ? "Land" : "Sea")),
                    Column.of("", (own, row) -> position(row).equals(used) ? own.lang.label("Used") : ""));
        }
    }

    void coverage(Data coverage) {
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        coverage.list("series")
                .forEach(series -> rows.put(
                        series.text("name"),
                        series.list("monthly").stream()
                                .collect(Collectors.toMap(
                                        month -> month.text("month"), month -> month.number("postProcessed")))));
        sheet.shares(
                "Valid speeds by month (%)",
                rows.values().stream()
                        .flatMap(row -> row.keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                rows);
        sheet.note("Months are in {0}. Green is 90 % or more, and red under 80 %.", sheet.zoneName());
    }

    void files(Data dataset) {
        sheet.heading(3, "Dataset {0} ({1})", dataset.text("id"), sheet.lang.word(dataset.text("kind")));
        sheet.note("{0} records, {1}.", fixed(dataset.number("records"), 0), sheet.span(dataset));
        sheet.table(
                "Files",
                dataset.list("files"),
                text("File", "name"),
                text("Format", "format"),
                text("Time zone", "zone"),
                word("Times mark the", "stamp"),
                count("Records", "records"),
                Column.of("SHA-256", (own, row) -> row.text("sha256").substring(0, 16)));
        for (String setting : dataset.has("assumed") ? dataset.texts("assumed", "") : List.<String>of()) {
            String value = dataset.text("account." + setting + ".value");
            sheet.note(
                    "Assumed: {0} = {1}. {2}",
                    sheet.lang.word(setting),
                    setting.equals("stamp") ? sheet.lang.word(value) : value,
                    sheet.lang.message(dataset.text("account." + setting + ".reason")));
        }
        sheet.warnings(dataset);
    }

    void rules(Data quality) {
        sheet.table(
                "Cleaning rules",
                quality.list("rules"),
                word("Rule", "type"),
                Column.of(
                        "Columns",
                        (own, row) -> row.has("columns")
                                ? String.join(", ", row.texts("columns", ""))
                                : own.lang.label("All")),
                Column.of(
                        "Settings",
                        (own, row) ->
                                settings(row) + (row.has("ratios") ? String.join(", ", row.texts("ratios", "")) : "")),
                time("From", "from").in(sheet.zoneName()),
                time("To", "to").in(sheet.zoneName()),
                text("Reason", "reason"),
                remark("enabled", false, "Off"));
    }

    static String settings(Data owner) {
        return owner.fields("settings").stream()
                .filter(field -> !field.label().equals("lang"))
                .map(field -> field.label() + " " + (field.json().isContainerNode() ? field.json() : field.text("")))
                .collect(Collectors.joining(", "));
    }
}
