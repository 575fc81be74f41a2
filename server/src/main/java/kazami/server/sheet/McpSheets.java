package kazami.server.sheet;

import static kazami.server.sheet.Column.count;
import static kazami.server.sheet.Column.fixed;
import static kazami.server.sheet.Column.grade;
import static kazami.server.sheet.Column.label;
import static kazami.server.sheet.Column.number;
import static kazami.server.sheet.Column.percent;
import static kazami.server.sheet.Column.remark;
import static kazami.server.sheet.Column.text;
import static kazami.server.sheet.Column.word;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A filling, its validation, the ranking of methods, and the long term. */
record McpSheets(Sheet sheet) {
    void mcp(Data data) {
        if (data.number("filled") > 0) {
            sheet.tiles(
                    data,
                    grade("Filled series", "grade"),
                    percent("Measured, ζ", "zeta", 1),
                    number("R² of speed", "", "speed.final.r2", 4),
                    number("Mean speed", "m/s", "speed.final.mean", 2),
                    Column.of("Reliable", (own, row) -> own.lang.label(row.is("reliable") ? "Yes" : "No")));
        }
        warnings(data);
        sheet.note(
                "{0}: {1} records measured, {2} filled and {3} still empty, {4}.",
                sheet.lang.word(data.text("method")),
                fixed(data.number("measured"), 0),
                fixed(data.number("filled"), 0),
                fixed(data.number("unfilled"), 0),
                sheet.span(data));
        sheet.table(
                "Accuracy, by Enoki and Ishihara's formulas",
                Stream.of(
                                data.at("speed").as("Speed (m/s)"),
                                data.at("direction").as("Direction (°)"),
                                data.at("deviation").as("Standard deviation (m/s)"))
                        .filter(row -> row.has("count"))
                        .toList(),
                label(""),
                number("R² of the prediction", "", "mcp.r2", 4),
                number("ζ", "", "zeta", 3),
                number("R²", "", "final.r2", 4),
                number("Slope", "", "final.slope", 4),
                number("Offset", "", "final.offset", 3),
                grade("Grade", "final.grade"));
        sheet.table(
                "References, in order of priority",
                data.list("references"),
                text("Reference", "name"),
                count("Pairs", "count"),
                number("r", "", "correlation", 4),
                count("Gaps filled", "filled"));
        sheet.figures(
                bySector(data, "Slope by sector", "slope").close().y("Slope", ""),
                bySector(data, "Offset by sector", "offset").y("Offset", "m/s"),
                bySector(data, "Veer by sector", "veer").y("Veer", "°"));
        sheet.folded(
                "Sector fits",
                () -> data.list("references")
                        .forEach(reference -> sheet.table(
                                reference.text("name"),
                                reference.list("sectors"),
                                text("Sector", "name"),
                                count("Pairs", "count"),
                                number("Slope", "", "slope", 4),
                                number("Offset", "m/s", "offset", 3),
                                number("Veer", "°", "veer", 1),
                                remark("fallback", true, "Fit of all sectors"))));
        SourceSheets source = new SourceSheets(sheet);
        source.series(data.at("target"));
        data.list("referenceSources").forEach(source::series);
    }

    /** A doubt about any of the series is a doubt about the result, and stands beside it. */
    private void warnings(Data data) {
        sheet.warnings(data);
        sheet.warnings(data.at("target"));
        data.list("referenceSources").forEach(sheet::warnings);
    }

    private static Plot bySector(Data data, String title, String field) {
        List<String> names = data.list("references").stream()
                .map(reference -> reference.texts("sectors", "name"))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        Plot plot = new Plot(title).over(names).x("Sector of the reference", "");
        for (Data reference : data.list("references")) {
            // A reference without direction has one fit for all.
            double[] own = reference.numbers("sectors", field);
            plot.line(
                    reference.text("name"),
                    IntStream.range(0, names.size())
                            .mapToDouble(i -> own[i % own.length])
                            .toArray());
        }
        return plot;
    }

    void methods(Data data) {
        warnings(data);
        sheet.table(
                "Error in blocks that the fit did not see",
                data.list("methods"),
                text("Rank", "rank"),
                word("Method", "method"),
                number("Mean speed", "%", "meanSpeed.rms", 2),
                number("Power density", "%", "powerDensity.rms", 2),
                number("Energy", "%", "energy.rms", 2),
                number("Bias of energy", "%", "energy.bias", 2),
                number("Distribution", "%", "distribution", 2),
                number("R²", "", "r2", 4));
        sheet.note(
                "Each of {0} blocks was predicted from the others. The errors are their RMS; energy is of {1}.",
                data.text("blocks"), data.text("turbine"));
        data.texts("unfitted", "").forEach(method -> sheet.note("{0} could not be fitted.", sheet.lang.word(method)));
    }

    void validation(Data data) {
        warnings(data);
        double[] zetas = data.numbers("summary", "zeta");
        sheet.figures(
                new Plot("R² of the filled series")
                        .close()
                        .x("Measured, ζ", "")
                        .y("R²", "")
                        .line("Predicted", zetas, data.numbers("summary", "predictedR2.median"))
                        .line("True", zetas, data.numbers("summary", "actualR2.median")),
                new Plot("Error of the mean speed")
                        .x("Measured, ζ", "")
                        .y("Error", "%")
                        .line("Median", zetas, data.numbers("summary", "meanError.median"))
                        .guide("Range", zetas, data.numbers("summary", "meanError.least"))
                        .guide("", zetas, data.numbers("summary", "meanError.most")));
        sheet.table(
                "Median of ten runs",
                data.list("summary"),
                number("ζ", "", "zeta", 1),
                number("Predicted R²", "", "predictedR2.median", 4),
                number("True R²", "", "actualR2.median", 4),
                number("Predicted slope", "", "predictedSlope.median", 4),
                number("True slope", "", "actualSlope.median", 4),
                count("Runs with the same grade", "sameGrade"));
        sheet.note("Measured records were hidden and filled, and the formulas set beside the truth.");
    }

    void longTerm(Data data) {
        sheet.tiles(
                data,
                number("Long-term mean", "m/s", "mean", 2),
                number("Mean on the overlap", "m/s", "overlapMean", 2),
                number("P50, gross", "MWh", "energy.p50Mwh", 0),
                number("P90, gross", "MWh", "energy.p90Mwh", 0));
        warnings(data);
        sheet.note(
                "From {0} years of {1}. The 95 % interval of the mean is {2}–{3} m/s (seed {4}). Energy is a year's, of {5}.",
                fixed(data.number("years"), 1),
                data.text("reference"),
                fixed(data.number("interval.low"), 2),
                fixed(data.number("interval.high"), 2),
                data.text("interval.seed"),
                data.text("energy.turbine"));
        sheet.note("The interval and P90 include: {0}.", listed(data, "includes"));
        sheet.note("They leave out: {0}.", listed(data, "excludes"));
        List<String> years = data.list("yearly").stream()
                .map(year -> year.text("year") + (year.is("whole") ? "" : "*"))
                .toList();
        sheet.figures(
                new Plot("Yearly means (* part of a year)")
                        .over(years)
                        .x("Year", "")
                        .y("Mean speed", "m/s")
                        .bars("", data.numbers("yearly", "mean")),
                new RoseFigure(data.at("climate")));
    }

    private String listed(Data data, String path) {
        return data.texts(path, "").stream().map(sheet.lang::label).collect(Collectors.joining("; "));
    }
}
