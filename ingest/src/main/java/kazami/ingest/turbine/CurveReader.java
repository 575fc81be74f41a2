package kazami.ingest.turbine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.logger.Quantity;
import kazami.ingest.table.Figures;
import kazami.ingest.table.Row;
import kazami.ingest.table.Table;
import kazami.ingest.table.TextTable;
import kazami.ingest.table.Workbook;

/** Reads a power curve from a table with a column of wind speeds and a column of power. */
public final class CurveReader {
    private static final int MOST_ROWS = 2000;
    private static final Pattern SPEED = Pattern.compile("(?i)speed|velocity|m/s|風速|^(wind|ws|v|u)\\b");
    private static final Pattern POWER = Pattern.compile(
            "(?i)^(?!.*(coef|係数|density|aero|mech)).*(power|output|出力|発電|(?<![a-z])[km]w(?![a-z])|^p\\b)");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![a-z])([km]?)[ _-]?w(?![a-z])");
    private static final Pattern NOT_METRES = Pattern.compile("(?i)rotor|rpm|tip|km/?h|kph|mph|knot|\\bkts?\\b");
    // A column with no unit is in kW only if that makes a turbine of a usual size.
    private static final double LEAST_RATED_KW = 50;
    private static final double MOST_RATED_KW = 40_000;

    private CurveReader() {}

    /** {@code diameter} is NaN when not known. A refusal says "it" of the file. */
    public static PowerCurve read(Path file, String name, double diameter) throws IOException {
        List<Row> rows;
        try (Table table = Workbook.isOne(file)
                ? Workbook.open(file, Workbook.sheets(file).stream().findFirst().orElse(""))
                : TextTable.open(file)) {
            rows = Stream.generate(table::next)
                    .takeWhile(Objects::nonNull)
                    .limit(MOST_ROWS + 1)
                    .toList();
        }
        if (rows.size() > MOST_ROWS) {
            throw Refusal.tooLarge("it has more than " + MOST_ROWS + " rows, too many for a power curve.");
        }
        if (!rows.isEmpty() && rows.get(0).width() == 2 && rows.get(0).text().matches("[\\d., ]+")) {
            rows = Stream.concat(Stream.of(new Row(0, List.of("speed", "power"))), rows.stream())
                    .toList();
        }
        for (int i = 0; i < rows.size() - 1; i++) {
            Row titles = rows.get(i);
            int[] speeds = columns(
                    titles,
                    title -> SPEED.matcher(title).find()
                            && !NOT_METRES.matcher(title).find()
                            && !POWER.matcher(title).find());
            int[] powers = columns(titles, title -> POWER.matcher(title).find());
            if (speeds.length > 0 && powers.length > 0) {
                if (speeds.length > 1 || powers.length > 1) {
                    throw Refusal.unusable("line " + titles.line()
                            + " titles more than one column of speed or of power. Keep one of each.");
                }
                return checked(curve(name, diameter, rows.subList(i, rows.size()), speeds[0], powers[0]));
            }
        }
        throw Refusal.unusable("no row titles a wind speed in m/s and a power, as in 'Wind speed (m/s),Power (kW)'.");
    }

    private static int[] columns(Row titles, Predicate<String> wanted) {
        return IntStream.range(0, titles.size())
                .filter(i -> wanted.test(titles.cell(i)))
                .toArray();
    }

    /** The first row holds the titles, and the second may hold units. */
    private static PowerCurve curve(String name, double diameter, List<Row> rows, int speedColumn, int powerColumn) {
        boolean unitsRow = !(rows.get(1).cell(speedColumn) + rows.get(1).cell(powerColumn)).matches(".*\\d.*");
        if (unitsRow && NOT_METRES.matcher(rows.get(1).cell(speedColumn)).find()) {
            throw Refusal.unusable("line " + rows.get(1).line() + ": the speeds must be in m/s.");
        }
        List<Row> body = rows.subList(unitsRow ? 2 : 1, rows.size());
        Figures figures = Figures.of(body, new int[] {speedColumn, powerColumn});
        TreeMap<Double, Double> points = new TreeMap<>();
        for (Row row : body) {
            double speed = figures.parse(row.cell(speedColumn));
            double power = figures.parse(row.cell(powerColumn));
            if (Double.isNaN(speed) && Double.isNaN(power)) {
                continue;
            }
            if (!Quantity.SPEED.isValid(speed)
                    || !Double.isFinite(power)
                    || power < 0
                    || row.width() > rows.get(0).size()) {
                throw Refusal.unusable(
                        "line " + row.line() + " is not a speed from 0 to 75 m/s and a power of 0 or more.");
            }
            if (points.getOrDefault(speed, power) != power) {
                throw Refusal.unusable(
                        "line " + row.line() + " gives a second power for " + Numbers.plain(speed) + " m/s.");
            }
            points.put(speed, power);
        }
        double rated =
                points.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        if (points.size() < 3 || rated == 0) {
            throw Refusal.unusable("a power curve needs at least three points, and some power.");
        }
        double toKw = toKw(
                rows.get(0).cell(powerColumn) + " " + (unitsRow ? rows.get(1).cell(powerColumn) : ""), rated);
        return new PowerCurve(
                name,
                diameter,
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(power -> power * toKw).toArray());
    }

    private static double toKw(String title, double rated) {
        Matcher unit = UNIT.matcher(title);
        if (unit.find()) {
            return unit.group(1).equalsIgnoreCase("m") ? 1000 : unit.group(1).equalsIgnoreCase("k") ? 1 : 0.001;
        }
        if (title.contains("%") || rated < LEAST_RATED_KW || rated > MOST_RATED_KW) {
            throw Refusal.unusable("the unit of power is not clear. Put W, kW or MW in its title.");
        }
        return 1;
    }

    private static PowerCurve checked(PowerCurve curve) {
        if (curve.peakPowerCoefficient() > Climate.BETZ_LIMIT) {
            throw Refusal.unusable(
                    "with this diameter it would take " + Numbers.plain(100 * curve.peakPowerCoefficient(), 0)
                            + " % of the wind's power, past the Betz limit of 59 %. Check the diameter and the unit of power.");
        }
        return curve;
    }
}
