package kazami.server.sheet;

import static kazami.server.sheet.Column.count;
import static kazami.server.sheet.Column.fixed;
import static kazami.server.sheet.Column.label;
import static kazami.server.sheet.Column.number;
import static kazami.server.sheet.Column.percent;
import static kazami.server.sheet.Column.text;
import static kazami.server.sheet.Column.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The results of work on raw lidar and cup files. */
record RawSheets(Sheet sheet) {
    private static final int MOST_LINES = 4;

    private void origin(Data data) {
        sheet.warnings(data);
        data.texts("refused", "").forEach(sheet::notice);
        if (data.has("dataset")) {
            sheet.note(
                    "Stored: the dataset {0} now has {1} records.",
                    data.text("dataset.id"), fixed(data.number("dataset.records"), 0));
            sheet.warnings(data.at("dataset"));
        }
        sheet.note("Read {0}. Settings: {1}", data.text("files"), SourceSheets.settings(data));
    }

    private void filters(Data data) {
        sheet.table(
                "What each filter removed",
                data.list("filters"),
                word("Filter", "filter"),
                count("Removed", "removed"),
                count("Out of", "of"),
                word("Unit", "unit"),
                Column.of("Reason", (own, row) -> own.lang.message(row.text("reason"))));
    }

    void retrieval(Data data) {
        origin(data);
        List<Data> points = data.list("points");
        Plot speed = new Plot("Speed").overTime().y("Speed", "m/s");
        Plot direction = new Plot("Direction").overTime().y("Direction", "°");
        for (int i = 0; i < points.size(); i += (points.size() + MOST_LINES - 1) / MOST_LINES) {
            Data point = points.get(i);
            speed.track(
                    point.text("height") + " m",
                    point.times("time", ""),
                    point.numbers("speed"),
                    Double.POSITIVE_INFINITY);
            direction.track(point.text("height") + " m", point.times("time", ""), point.numbers("direction"), 180);
        }
        List<Figure> figures = new ArrayList<>(List.of(speed, direction));
        double[] heights = data.numbers("points", "height");
        if (points.size() > 1) {
            figures.add(new Plot("Profile")
                    .x("Mean speed", "m/s")
                    .y("Height", "m")
                    .line("", data.numbers("points", "mean"), heights));
        }
        List<Column> columns = new ArrayList<>(List.of(
                number("Height", "m", "height", 1),
                number("Range along the beam", "m", "range", 0),
                number("System", "%", "availability.overall.system", 1),
                number("Post-processed", "%", "availability.overall.postProcessed", 1),
                number("Mean speed", "m/s", "mean", 2)));
        if (data.has("points.0.std")) {
            columns.addAll(List.of(number("σ", "m/s", "meanStd", 3), percent("Turbulence intensity", "intensity", 1)));
        }
        if (data.has("clockOffset")) {
            columns.add(percent("Before compensation", "intensityBefore", 1));
            sheet.note("{0} s was added to the motion's times.", data.text("clockOffset.seconds"));
            if (data.has("clockOffset.offsets")) {
                figures.add(new Plot("Search for the clock offset")
                        .x("Clock offset", "s")
                        .y("Misfit", "m/s")
                        .curve("", data.numbers("clockOffset.offsets"), data.numbers("clockOffset.misfit")));
            }
        }
        if (data.has("crossingAngles")) {
            sheet.note("The beams cross at {0}°.", fixed(data.number("crossingAngles.0"), 1));
        }
        sheet.figures(figures);
        sheet.table("Measuring points", points, columns);
        filters(data);
    }

    void calibration(Data data) {
        origin(data);
        double[] round = IntStream.rangeClosed(0, 72).mapToDouble(i -> 5 * i).toArray();
        Plot plot = new Plot("Pointing error").x("Azimuth", "°").y("Error", "°");
        List<Data> waves = List.of(
                data.at("pointing.azimuth").as("Azimuth"),
                data.at("pointing.elevation").as("Elevation angle"));
        waves.forEach(wave -> plot.curve(
                wave.label(),
                round,
                Arrays.stream(round)
                        .map(Math::toRadians)
                        .map(angle -> wave.number("c")
                                + wave.number("p") * Math.cos(angle)
                                + wave.number("q") * Math.sin(angle))
                        .toArray()));
        sheet.figures(plot);
        sheet.table(
                "Error = c + p cos φ + q sin φ",
                waves,
                label(""),
                number("c", "°", "c", 4),
                number("p", "°", "p", 4),
                number("q", "°", "q", 4));
        sheet.table(
                "Hard targets",
                data.list("targets"),
                text("Name", "name"),
                number("Azimuth", "°", "azimuth", 2),
                number("Error in azimuth", "°", "azimuthError", 4),
                number("Residual", "°", "azimuthResidual", 4),
                number("Error in elevation", "°", "elevationError", 4),
                number("Residual", "°", "elevationResidual", 4));
        if (data.has("miss")) {
            sheet.note(
                    "At {0} m the beam misses by {1} m across and {2} m in height.",
                    data.text("miss.range"),
                    fixed(data.number("miss.horizontal"), 2),
                    fixed(data.number("miss.vertical"), 2));
        }
        sheet.note("To apply it, give this as the pointing errors:");
        sheet.command(data.text("argument"));
    }

    void thinning(Data data) {
        origin(data);
        sheet.figures(new Plot("What thinning costs")
                .x("Kept", "%")
                .y("RMSE", "m/s")
                .line("Rays", data.numbers("rays", "kept"), data.numbers("rays", "rmse"))
                .line("Sweeps", data.numbers("sweeps", "kept"), data.numbers("sweeps", "rmse")));
        for (Data rows : List.of(
                data.at("rays").as("Rays"),
                data.at("sweeps").as("Sweeps"),
                data.at("bySector").as("Rays, by the sector that they span"))) {
            sheet.table(
                    rows.label(),
                    rows.list(""),
                    number("Kept", "%", "kept", 0),
                    number("Sector", "°", "sector", 0),
                    count("Records", "count"),
                    number("Slope", "", "slope", 3),
                    number("Offset", "m/s", "offset", 3),
                    number("R²", "", "r2", 3),
                    number("RMSE", "m/s", "rmse", 3));
        }
    }

    void range(Data data) {
        origin(data);
        Plot plot = new Plot("Availability against range")
                .wide()
                .x("Range along the beam", "m")
                .y("Availability", "%");
        data.list("classes")
                .forEach(weather -> plot.line(
                        sheet.lang.word(weather.text("name")),
                        data.numbers("ranges"),
                        weather.numbers("availability")));
        sheet.figures(plot);
        sheet.table(
                "By weather",
                data.list("classes"),
                word("Weather", "name"),
                count("Rays", "rays"),
                number("Farthest with 80 %", "m", "farthest", 0));
        filters(data);
    }

    void cup(Data data) {
        origin(data);
        boolean simulated = data.text("method").equals("simulate");
        Data before = data.at("before").as(simulated ? "Wind" : "Before compensation");
        Data after = data.at("after").as(simulated ? "Cup" : "After compensation");
        sheet.table(
                "Ten-minute figures",
                List.of(before, after),
                label(""),
                number("Mean speed", "m/s", "mean", 3),
                number("σ", "m/s", "std", 3),
                percent("Turbulence intensity", "intensity", 2),
                number("Three-second gust", "m/s", "gust", 2),
                number("Peak", "m/s", "peak", 2));
        double[] seconds = data.numbers("excerpt.seconds");
        sheet.figures(new Plot("Samples from the gustiest period")
                .wide()
                .close()
                .x("Time", "s")
                .y("Speed", "m/s")
                .curve(before.label(), seconds, data.numbers("excerpt.before"))
                .curve(after.label(), seconds, data.numbers("excerpt.after")));
    }

    void spectra(Data data) {
        origin(data);
        sheet.tiles(
                data,
                number("Distance constant", "m", "distanceConstant", 2),
                number("Time constant", "s", "timeConstant", 3),
                number("Mean speed", "m/s", "mean", 2),
                number("σ", "m/s", "sigma", 3));
        double[] hertz = data.numbers("frequency");
        Plot power = new Plot("Power spectrum")
                .logarithmic()
                .x("Frequency of gusts", "Hz")
                .y("Power spectrum", "m²/s²/Hz")
                .curve("Cup", hertz, data.numbers("cup"));
        if (!data.has("sonic")) {
            sheet.figures(power);
            return;
        }
        sheet.figures(
                power.curve("Sonic", hertz, data.numbers("sonic")),
                new Plot("Cup over sonic")
                        .logarithmic()
                        .x("Frequency of gusts", "Hz")
                        .y("Ratio", "")
                        .curve("Measured", hertz, data.numbers("ratio"))
                        .guide("1/(1+(ωT)²)", hertz, data.numbers("model")));
    }
}
