package kazami.server.sheet;

import static kazami.server.sheet.Column.count;
import static kazami.server.sheet.Column.fixed;
import static kazami.server.sheet.Column.number;
import static kazami.server.sheet.Column.percent;
import static kazami.server.sheet.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Weibull;

/** The climate, yield, shear and turbulence of a series. */
record ClimateSheets(Sheet sheet) {
    private void period(Data data) {
        sheet.note("{0} records, {1}.", fixed(data.number("count"), 0), sheet.span(data));
    }

    void climate(Data data) {
        sheet.tiles(
                data,
                number("Mean speed", "m/s", "mean", 2),
                number("Weibull A", "m/s", "weibull.a", 2),
                number("Weibull k", "", "weibull.k", 2),
                number("Power density", "W/m²", "powerDensity", 0));
        sheet.warnings(data);
        double[] middles = Arrays.stream(data.numbers("histogram", "from"))
                .map(from -> from + 0.5)
                .toArray();
        double[] speeds = IntStream.rangeClosed(1, 4 * middles.length)
                .mapToDouble(i -> i / 4.0)
                .toArray();
        Weibull weibull = new Weibull(data.number("weibull.a"), data.number("weibull.k"));
        List<Figure> figures = new ArrayList<>(List.of(
                new Plot("Distribution of speed")
                        .x("Speed", "m/s")
                        .y("Frequency", "%")
                        .bars("Records", middles, data.numbers("histogram", "frequency"))
                        .curve(
                                "Weibull fit",
                                speeds,
                                Arrays.stream(speeds)
                                        .map(speed -> 100 * weibull.density(speed))
                                        .toArray()),
                new Plot("Monthly cycle")
                        .over(data.texts("monthByHour", "month"))
                        .x("Month", "")
                        .y("Mean speed", "m/s")
                        .bars("", data.numbers("monthByHour", "mean")),
                new Plot("Daily cycle")
                        .over(IntStream.range(0, 24).mapToObj(String::valueOf).toList())
                        .x("Hour", sheet.zoneName())
                        .y("Mean speed", "m/s")
                        .line("", data.numbers("hourly"))));
        if (data.has("sectors.0.frequency")) {
            figures.add(0, new RoseFigure(data));
        } else {
            sheet.note("The series has no direction, and so no rose.");
        }
        sheet.figures(figures);
        period(data);
        SourceSheets source = new SourceSheets(sheet);
        source.series(data);
        source.neighbours(data);
        sheet.folded("Tables", () -> {
            sheet.table(
                    "By sector",
                    data.list("sectors"),
                    text("Sector", "name"),
                    count("Records", "count"),
                    number("Frequency", "%", "frequency", 1),
                    number("Mean speed", "m/s", "mean", 2),
                    number("Weibull A", "m/s", "weibull.a", 2),
                    number("Weibull k", "", "weibull.k", 2),
                    number("Power density", "W/m²", "powerDensity", 0));
            sheet.table(
                    "By month",
                    data.list("monthByHour"),
                    text("Month", "month"),
                    count("Records", "count"),
                    number("Mean speed", "m/s", "mean", 2));
            sheet.note(
                    "The mean of monthly means is {0} m/s. The air's density is {1} kg/m³.",
                    fixed(data.number("meanOfMonthlyMeans"), 2), fixed(data.number("density"), 3));
        });
    }

    void energy(Data data) {
        sheet.tiles(
                data,
                number("Gross yield a year", "MWh", "annualMwh", 0),
                number("Capacity factor", "%", "capacityFactor", 1),
                number("Rated power", "kW", "ratedKw", 0));
        sheet.warnings(data);
        sheet.figures(new Plot("Capacity factor by month")
                .over(data.texts("monthly", "month"))
                .x("Month", "")
                .y("Capacity factor", "%")
                .bars("", data.numbers("monthly", "capacityFactor")));
        sheet.note(
                "{0} in the wind of {1}, at {2} kg/m³. Gross: wakes and all other losses are left out.",
                data.text("turbine"), data.text("name"), fixed(data.number("density"), 3));
    }

    void shear(Data data) {
        sheet.tiles(data, number("Shear exponent", "", "exponent", 3), count("Records", "count"));
        sheet.warnings(data);
        double[] heights = data.numbers("heights");
        Plot profiles = new Plot("Profiles, with the commonest sectors")
                .close()
                .x("Mean speed", "m/s")
                .y("Height", "m")
                .line("All", data.numbers("means"), heights);
        data.list("sectors").stream()
                .filter(sector -> sector.number("count") > 0)
                .sorted(Comparator.comparingDouble(sector -> -sector.number("count")))
                .limit(4)
                .forEach(sector -> profiles.line(sector.text("name"), sector.numbers("means"), heights));
        sheet.figures(
                profiles,
                exponents(data, "Exponent by sector", "sectors").x("Sector", ""),
                exponents(data, "Exponent by month", "monthly").x("Month", ""),
                exponents(data, "Exponent by hour", "hourly").x("Hour", sheet.zoneName()));
        sheet.note("From the records above 3 m/s at every height, {0}.", sheet.span(data));
        data.list("sources").forEach(new SourceSheets(sheet)::withWarnings);
        List<Column> columns = new ArrayList<>(
                List.of(text("Sector", "name"), count("Records", "count"), number("Exponent", "", "exponent", 3)));
        IntStream.range(0, heights.length)
                .forEach(i -> columns.add(number(Numbers.plain(heights[i]) + " m", "m/s", "means." + i, 2)));
        sheet.folded(
                "Tables",
                () -> sheet.table(
                        "Profiles by sector",
                        data.list("sectors").stream()
                                .filter(sector -> sector.number("count") > 0)
                                .toList(),
                        columns));
    }

    private static Plot exponents(Data data, String title, String path) {
        return new Plot(title)
                .over(data.texts(path, "name"))
                .y("Exponent", "")
                .bars("", data.numbers(path, "exponent"));
    }

    void turbulence(Data data) {
        sheet.tiles(
                data,
                Column.of(
                        "IEC 61400-1 category",
                        (own, row) -> row.has("category") ? own.lang.label(row.text("category")) : "–"),
                count("Records", "count"));
        sheet.warnings(data);
        // Below 3 m/s the intensity grows without bound, and would flatten the rest.
        double[] speeds = Arrays.stream(data.numbers("bins", "speed"))
                .map(speed -> speed < 3 ? Double.NaN : speed)
                .toArray();
        Function<String, double[]> shares = path -> data.list("bins").stream()
                .mapToDouble(bin -> bin.number("speed") < 3 ? Double.NaN : 100 * bin.number(path))
                .toArray();
        sheet.figures(
                new Plot("Turbulence by speed")
                        .x("Speed", "m/s")
                        .y("Turbulence intensity", "%")
                        .line("Mean", speeds, shares.apply("mean"))
                        .line("Representative", speeds, shares.apply("representative"))
                        .guide("A+", speeds, shares.apply("iec.aPlus"))
                        .guide("A", speeds, shares.apply("iec.a"))
                        .guide("B", speeds, shares.apply("iec.b"))
                        .guide("C", speeds, shares.apply("iec.c")),
                new Plot("Turbulence by sector")
                        .over(data.texts("sectors", "name"))
                        .x("Sector", "")
                        .y("Turbulence intensity", "%")
                        .bars(
                                "",
                                Arrays.stream(data.numbers("sectors", "mean"))
                                        .map(share -> 100 * share)
                                        .toArray()));
        period(data);
        sheet.folded(
                "Tables",
                () -> sheet.table(
                        "Turbulence by speed",
                        data.list("bins"),
                        number("Speed", "m/s", "speed", 0),
                        count("Records", "count"),
                        percent("Mean", "mean", 1),
                        percent("P90", "p90", 1),
                        percent("Representative", "representative", 1)));
    }
}
