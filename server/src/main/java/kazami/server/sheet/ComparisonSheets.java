package kazami.server.sheet;

import static kazami.server.sheet.Column.count;
import static kazami.server.sheet.Column.fixed;
import static kazami.server.sheet.Column.grade;
import static kazami.server.sheet.Column.label;
import static kazami.server.sheet.Column.number;
import static kazami.server.sheet.Column.text;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Series;

/** One series against another: ME and RMSE, a lidar's KPIs, and its availability. */
record ComparisonSheets(Sheet sheet) {
    private static final int OVERLAY_DAYS = 14;

    void comparison(Data data) {
        String test = data.text("test.name");
        String reference = data.text("reference.name");
        sheet.tiles(
                data,
                number("ME", "m/s", "me", 2),
                number("RMSE", "m/s", "rmse", 2),
                number("Relative ME", "%", "relativeMe", 1),
                number("Correlation", "", "correlation", 3));
        warnings(data);
        scores(
                "Scores",
                label(""),
                data.has("uncorrected")
                        ? List.of(data.at("uncorrected").as("Uncorrected"), data.as("Corrected"))
                        : List.of(data.as("All")));
        sheet.note("ME is the mean of {0} less {1}, over {2}.", test, reference, sheet.span(data));
        if (data.has("zeroMeExponent")) {
            sheet.note("ME would be zero with the exponent {0}.", fixed(data.number("zeroMeExponent"), 3));
        }
        if (data.has("direction")) {
            sheet.note(
                    "Direction: ME {0}°, RMSE {1}°.",
                    fixed(data.number("direction.me"), 1), fixed(data.number("direction.rmse"), 1));
        }
        List<Figure> figures = new ArrayList<>();
        if (data.has("pairs")) {
            if (sheet.report) {
                figures.add(overlay(data));
            }
            figures.add(new Plot("Scatter")
                    .x(reference, "m/s")
                    .y(test, "m/s")
                    .cloud(data.numbers("pairs.reference"), data.numbers("pairs.test")));
        }
        double[] middles = Arrays.stream(data.numbers("histogram", "from"))
                .map(from -> from + 0.5)
                .toArray();
        figures.add(new Plot("Distribution of speed")
                .x("Speed", "m/s")
                .y("Frequency", "%")
                .bars(reference, middles, data.numbers("histogram", "reference"))
                .line(test, middles, data.numbers("histogram", "test")));
        figures.add(errors(data, "By month", "byMonth", "month").x("Month", ""));
        figures.add(errors(data, "By hour", "byHour", "hour").x("Hour", sheet.zoneName()));
        if (data.has("bySector")) {
            figures.add(errors(data, "By sector", "bySector", "sector").x("Sector", ""));
        }
        if (data.has("byLead")) {
            figures.add(errors(data, "By forecast lead", "byLead", "leadHours").x("Lead", "h"));
        }
        sheet.figures(figures);
        sources(data);
        sheet.folded("Tables", () -> {
            scores("By month", text("Month", "month"), data.list("byMonth"));
            scores("By sector", text("Sector", "sector"), data.list("bySector"));
            scores("By forecast lead", text("Lead", "leadHours").in("h"), data.list("byLead"));
            scores(
                    "By hour",
                    text("Hour", "hour").in(sheet.zoneName()),
                    sheet.report ? List.of() : data.list("byHour"));
        });
    }

    /** With a break in each gap. */
    private static Plot overlay(Data data) {
        double[] times = data.times("pairs.time", "");
        double step = (double) Duration.parse(data.text("step")).toSeconds();
        int slots = (int)
                Math.min(Math.max(60, OVERLAY_DAYS * 86400.0 / step), (times[times.length - 1] - times[0]) / step + 1);
        Plot plot = new Plot("The start of the period").overTime().y("Speed", "m/s");
        for (String side : List.of("reference", "test")) {
            double[] all = data.numbers("pairs." + side);
            double[] shown = Series.missing(slots);
            for (int i = 0; i < times.length && (times[i] - times[0]) / step < slots; i++) {
                shown[(int) ((times[i] - times[0]) / step)] = all[i];
            }
            plot.line(
                    data.text(side + ".name"),
                    IntStream.range(0, slots)
                            .mapToDouble(slot -> times[0] + slot * step)
                            .toArray(),
                    shown);
        }
        return plot;
    }

    /** A doubt about either series is a doubt about the result, and stands beside it. */
    private void warnings(Data data) {
        Stream.of(data, data.at("test"), data.at("reference")).forEach(sheet::warnings);
    }

    private void sources(Data data) {
        Stream.of("test", "reference").map(data::at).forEach(new SourceSheets(sheet)::series);
    }

    private static Plot errors(Data data, String title, String path, String name) {
        return new Plot(title)
                .over(data.texts(path, name))
                .y("Error", "m/s")
                .bars("ME", data.numbers(path, "me"))
                .line("RMSE", data.numbers(path, "rmse"));
    }

    private void scores(String caption, Column name, List<Data> rows) {
        sheet.table(
                caption,
                rows,
                name,
                count("Pairs", "count"),
                number("Test", "m/s", "meanTest", 2),
                number("Reference", "m/s", "meanReference", 2),
                number("ME", "m/s", "me", 2),
                number("RMSE", "m/s", "rmse", 2),
                number("ME", "%", "relativeMe", 1),
                number("RMSE", "%", "relativeRmse", 1),
                number("r", "", "correlation", 3));
    }

    void kpi(Data data) {
        sheet.tiles(
                data,
                grade("Overall grade", "grade"),
                number("Slope of speed", "", "speed.slope", 4),
                number("R² of speed", "", "speed.r2", 4),
                number("Offset of direction", "°", "direction.offset", 2));
        warnings(data);
        fits("Accuracy", data);
        if (data.has("before")) {
            fits("Before corrections", data.at("before"));
        }
        sheet.note(
                "On reference speeds from {0} m/s. With an intercept, the speed's slope is {1} and its offset {2} m/s.",
                data.text("settings.minSpeed"),
                fixed(data.number("speed.withIntercept.slope"), 4),
                fixed(data.number("speed.withIntercept.offset"), 3));
        if (!data.has("direction")) {
            sheet.notice(sheet.lang.label("Direction is not graded: too few pairs have both."));
        }
        String test = data.text("test.name");
        String reference = data.text("reference.name");
        List<Figure> figures = new ArrayList<>();
        if (data.has("pairs")) {
            figures.add(new Plot("Speed")
                    .x(reference, "m/s")
                    .y(test, "m/s")
                    .cloud(data.numbers("pairs.reference"), data.numbers("pairs.test")));
            if (data.has("direction")) {
                figures.add(new Plot("Direction")
                        .x(reference, "°")
                        .y(test, "°")
                        .cloud(data.numbers("pairs.referenceDirection"), data.numbers("pairs.testDirection")));
            }
        }
        figures.add(new Plot("Pairs by speed")
                .x(reference, "m/s")
                .y("Pairs", "")
                .bars("", data.numbers("bins", "speed"), data.numbers("bins", "count")));
        sheet.figures(figures);
        sheet.note(
                "Best practice: speed slope 0.98–1.02 and R² over 0.98; direction slope 0.97–1.03, offset within 5° and R² over 0.97.");
        sheet.note(
                "Minimum: speed slope 0.97–1.03 and R² over 0.97; direction slope 0.95–1.05, offset within 10° and R² over 0.95.");
        sources(data);
    }

    private void fits(String caption, Data kpi) {
        sheet.table(
                caption,
                List.of(
                        kpi.at("speed").as("Speed"),
                        kpi.at("speed4To16").as("Speed, 4–16 m/s"),
                        kpi.at("direction").as("Direction")),
                label(""),
                count("Pairs", "count"),
                number("Slope", "", "slope", 4),
                new Column(
                        "Offset",
                        "°",
                        "number",
                        (own, row) -> row.has("offset") ? fixed(row.number("offset"), 2) : "–",
                        row -> ""),
                number("R²", "", "r2", 4),
                grade("Grade", "grade"));
    }

    void availability(Data data) {
        sheet.tiles(
                data,
                grade("Stage", "stage"),
                number("System", "%", "overall.system", 1),
                number("Post-processed", "%", "overall.postProcessed", 1));
        sheet.figures(new Plot("Availability by month")
                .wide()
                .close()
                .over(data.texts("monthly", "month"))
                .x("Month", sheet.zoneName())
                .y("Availability", "%")
                .line("System", data.numbers("monthly", "system"))
                .line("Post-processed", data.numbers("monthly", "postProcessed"))
                .level("95 %", 95)
                .level("85 %", 85));
        sheet.note(
                "Commercial: system 95 % in each month and 97 % overall; post-processed 85 % and 90 %. Pre-commercial: 90 % and 95 %; 80 % and 85 %.");
        sheet.folded(
                "Tables",
                () -> sheet.table(
                        "Availability by month",
                        data.list("monthly"),
                        text("Month", "month"),
                        count("Time slots", "slots"),
                        number("System", "%", "system", 1),
                        number("Post-processed", "%", "postProcessed", 1)));
    }
}
