package kazami.ingest.read.logger.curves;

import static kazami.ingest.read.logger.curves.StatedCurve.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.read.logger.table.Row;

/**
 * A table whose speeds run along its top. Each row is a turbine, as in windpowerlib's power_curves.csv, or else the rows
 * are one turbine's power and thrust.
 */
final class RowTable {
    private static final Pattern NAME = Pattern.compile("(?i)turbine|name|type|model|機種|型式");
    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?i)^c_?[pt]\\b|coef|thrust|係数|rpm|pitch");
    private static final Pattern POWER_TITLE = Pattern.compile("(?i)(\\w+ )?(power|output|p)(?![a-z])|(発電)?出力|[km]?w$");
    // An empty cell, also as pandas and R write it.
    private static final Pattern EMPTY = Pattern.compile("(?i)|nan|na|-");
    // Titles that end below this many m/s are more likely densities or modes.
    private static final double LEAST_TOP_SPEED = 8;

    private RowTable() {}

    /** The result is empty when the rows have another layout. */
    static List<StatedCurve> curves(List<Row> rows, CurveOptions options) {
        for (int i = 0; i < rows.size() - 1; i++) {
            Row titles = rows.get(i);
            int[] speeds = IntStream.range(0, titles.width())
                    .filter(column -> number(titles.cell(column)) >= 0)
                    .toArray();
            if (speeds.length >= 3) {
                return areSpeeds(titles, speeds)
                        ? curves(rows.subList(0, i), titles, speeds, rows.subList(i + 1, rows.size()), options)
                        : List.of();
            }
        }
        return List.of();
    }

    private static boolean areSpeeds(Row titles, int[] columns) {
        double[] speeds = Arrays.stream(columns)
                .mapToDouble(column -> number(titles.cell(column)))
                .toArray();
        return columns[0] > 0
                && speeds[speeds.length - 1] >= LEAST_TOP_SPEED
                && IntStream.range(1, speeds.length).allMatch(i -> speeds[i] >= speeds[i - 1]);
    }

    private static List<StatedCurve> curves(
            List<Row> notes, Row titles, int[] speeds, List<Row> body, CurveOptions options) {
        String corner = lead(titles, speeds[0]);
        if (ColumnTable.isOtherSpeedUnit(corner)) {
            throw Refusal.unusable("line " + titles.line() + ": the speeds must be in m/s.");
        }
        int name = IntStream.range(0, speeds[0])
                .filter(column -> NAME.matcher(titles.cell(column)).find())
                .findFirst()
                .orElse(0);
        List<Row> thrusts = body.stream()
                .filter(row -> ColumnTable.isThrust(row.cell(name)))
                .toList();
        List<Row> powers = body.stream()
                .filter(row -> row.width() > speeds[0]
                        && !OTHER_QUANTITY.matcher(row.cell(name)).find())
                .toList();
        Row thrust = powers.size() == 1 && thrusts.size() == 1 ? thrusts.get(0) : new Row(0, List.of());
        List<String> unread = IntStream.range(0, titles.width())
                .filter(column -> column != name && Arrays.binarySearch(speeds, column) < 0)
                .mapToObj(titles::cell)
                .filter(title -> !title.isEmpty())
                .toList();
        TableNotes stated = new TableNotes(notes, options);
        List<StatedCurve> curves = new ArrayList<>();
        for (Row row : powers) {
            StatedCurve curve = new StatedCurve(row.cell(name), () -> points(titles, speeds, row, thrust));
            // A turbine's name may hold W or kW too, as V90-W does, so a row gives a unit only beside a word for power.
            boolean titled = POWER_TITLE.matcher(row.cell(name)).lookingAt();
            curve.unit = PowerUnit.in(titled ? lead(row, speeds[0]) + " " + corner : corner);
            curve.percent = (lead(row, speeds[0]) + corner).contains("%");
            curve.usuallyWatts = titles.cell(name).equals("turbine_type");
            stated.addTo(curve);
            if (!unread.isEmpty()) {
                curve.warnings.add("Columns whose titles are not speeds were left out: " + Names.some(unread) + ".");
            }
            curves.add(curve);
        }
        return curves;
    }

    /** The text before the first speed's column. */
    private static String lead(Row row, int columns) {
        return new Row(row.line(), row.cells().subList(0, Math.min(columns, row.size()))).text();
    }

    /** An empty cell is a speed that only other turbines of the table list. */
    private static List<StatedCurve.Point> points(Row titles, int[] speeds, Row power, Row thrust) {
        if (power.width() > titles.width()) {
            throw Refusal.unusable("line " + power.line() + " has more cells than there are speeds.");
        }
        return Arrays.stream(speeds)
                .filter(column -> !EMPTY.matcher(power.cell(column)).matches())
                .mapToObj(column -> new StatedCurve.Point(
                        power.line(), titles.cell(column), power.cell(column), thrust.cell(column)))
                .toList();
    }
}
