package kazami.ingest.read.logger.curves;

import static kazami.ingest.read.logger.curves.StatedCurve.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;

/** A table with a column of wind speeds, a column of power for each curve, and perhaps one of thrust coefficients. */
final class ColumnTable {
    private static final Pattern SPEED = Pattern.compile("(?i)speed|velocity|m/s|風速|^(wind|ws|v|u)\\b");
    private static final Pattern POWER = Pattern.compile(
            "(?i)^(?!.*(coef|係数|power.?density|w/m|aero|mech)).*(power|output|出力|発電|(?<![a-z])[km]w(?![a-z])|^p\\b)");
    private static final Pattern OTHER_SPEED_UNIT = Pattern.compile("(?i)km/?h|kph|mph|knot|\\bkts?\\b|\\bkn\\b|ft/s");
    private static final Pattern OTHER_SPEED = Pattern.compile("(?i)rotor|rpm|tip");
    private static final Pattern THRUST =
            Pattern.compile("(?i)(?<![a-z])c[_ ]?t(?![a-z])|thrust.?co.?ef|(推力|スラスト)係数|^thrust ?([(\\[]-?[)\\]])?$");
    private static final Pattern THRUST_FORCE = Pattern.compile("(?i)thrust|推力|スラスト");
    private static final Pattern DENSITY_COLUMN = Pattern.compile("(?i)^(air[ _]?density|density|rho|ρ|空気密度)");
    // Makers title a column of power by its air density alone.
    private static final Pattern BARE_DENSITY = Pattern.compile("(0[.,][89]\\d*|1([.,][0-4]\\d*)?)( ?kg.*)?");
    private static final NumberParser ANY_NUMBER = NumberParser.of(List.of(), new int[0]);

    private final Row titles;
    private final Row units;
    private final List<Row> body;
    private final int speed;

    /** The first row holds the titles, and the second may hold units. */
    private ColumnTable(List<Row> rows, int speed, int power) {
        this.speed = speed;
        titles = rows.get(0);
        boolean unitsRow =
                !isNumber(rows.get(1).cell(speed)) && !isNumber(rows.get(1).cell(power));
        units = unitsRow ? rows.get(1) : new Row(0, List.of());
        body = rows.subList(unitsRow ? 2 : 1, rows.size());
        if (isOtherSpeedUnit(units.cell(speed))
                || OTHER_SPEED.matcher(units.cell(speed)).find()) {
            throw Refusal.unusable("line " + units.line() + ": the speeds must be in m/s.");
        }
    }

    /** The result is empty when the rows have another layout. */
    static List<StatedCurve> curves(List<Row> rows, CurveOptions options) {
        if (rows.get(0).width() == 2 && rows.get(0).text().matches("[\\d., ]+")) {
            List<StatedCurve> curves = curves(
                    Stream.concat(Stream.of(new Row(0, List.of("speed", "power"))), rows.stream())
                            .toList(),
                    options);
            curves.forEach(curve ->
                    curve.warnings.add("The columns have no titles: they were taken for speed in m/s and power."));
            return curves;
        }
        for (int i = 0; i < rows.size() - 1; i++) {
            Row titles = rows.get(i);
            int[] speeds = columns(titles, ColumnTable::isSpeed);
            int[] densities = columns(titles, BARE_DENSITY.asMatchPredicate());
            int[] powers = densities.length > 1 && densities.length == titles.width() - 1
                    ? densities
                    : columns(titles, ColumnTable::isPower);
            if (speeds.length > 0
                    && powers.length > 0
                    && headsTable(rows.subList(i + 1, rows.size()), speeds, powers)) {
                if (speeds.length > 1) {
                    throw Refusal.unusable(
                            "line " + titles.line() + " titles more than one column of speed. Keep one.");
                }
                return new ColumnTable(rows.subList(i, rows.size()), speeds[0], powers[0])
                        .curves(powers, rows.subList(0, i), options);
            }
        }
        return List.of();
    }

    /**
     * Whether a row is the titles of a table. A line of notes, such as "Rated power, 3000, Cut-in speed, 3", has no
     * speeds beneath it, or has other titles first.
     */
    private static boolean headsTable(List<Row> below, int[] speeds, int[] powers) {
        for (Row row : below) {
            if (isNumber(row.cell(speeds[0]))) {
                return true;
            }
            int[] otherSpeeds = columns(row, ColumnTable::isSpeed);
            int[] otherPowers = columns(row, ColumnTable::isPower);
            if (otherSpeeds.length > 0
                    && otherPowers.length > 0
                    && (otherSpeeds[0] != speeds[0] || otherPowers[0] != powers[0])) {
                return false;
            }
        }
        return false;
    }

    private static boolean isSpeed(String title) {
        return SPEED.matcher(title).find()
                && !isOtherSpeedUnit(title)
                && !OTHER_SPEED.matcher(title).find()
                && !isPower(title);
    }

    static boolean isOtherSpeedUnit(String title) {
        return OTHER_SPEED_UNIT.matcher(title).find();
    }

    private static boolean isPower(String title) {
        return POWER.matcher(title.replace('\n', ' ').replace('\r', ' ')).find();
    }

    static boolean isThrust(String title) {
        return THRUST.matcher(title).find();
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(ANY_NUMBER.parse(CurveFigures.bare(cell, "m/s")));
    }

    private static int[] columns(Row titles, Predicate<String> wanted) {
        return IntStream.range(0, titles.size())
                .filter(i -> wanted.test(titles.cell(i)))
                .toArray();
    }

    private List<StatedCurve> curves(int[] powers, List<Row> above, CurveOptions options) {
        int[] thrusts = Arrays.stream(columns(titles, ColumnTable::isThrust))
                .filter(column -> !units.cell(column).matches("\\W*[kM]?N\\W*"))
                .toArray();
        // Several columns of thrust can be told apart only where each stands between its power and the next.
        boolean paired = thrusts.length == powers.length
                && IntStream.range(1, powers.length)
                        .allMatch(i -> thrusts[i - 1] > powers[i - 1] && thrusts[i - 1] < powers[i]);
        List<Row> notes = new ArrayList<>(above);
        body.stream().filter(row -> !isNumber(row.cell(speed))).forEach(notes::add);
        for (int column : columns(titles, DENSITY_COLUMN.asPredicate())) {
            // A measured curve's column varies from bin to bin, and is not the density that the curve is stated at.
            List<String> values = body.stream()
                    .map(row -> row.cell(column))
                    .filter(ColumnTable::isNumber)
                    .distinct()
                    .toList();
            if (values.size() == 1) {
                notes.add(new Row(titles.line(), List.of("density", values.get(0))));
            }
        }
        TableNotes stated = new TableNotes(notes, options);
        List<StatedCurve> curves = new ArrayList<>();
        for (int i = 0; i < powers.length; i++) {
            int power = powers[i];
            int thrust = paired ? thrusts[i] : Integer.MAX_VALUE;
            String title = titles.cell(power);
            StatedCurve curve = new StatedCurve(title, () -> points(power, thrust));
            String fullTitle = title + " " + units.cell(power);
            curve.unit = PowerUnit.in(fullTitle);
            curve.percent = fullTitle.contains("%");
            curve.density = BARE_DENSITY.matcher(title).matches()
                    ? number(title.replaceFirst("kg.*", ""))
                    : TableNotes.densityIn(fullTitle);
            curve.ownDensity = !Double.isNaN(curve.density);
            stated.addTo(curve);
            if (!paired
                    && (thrusts.length > 0
                            || THRUST_FORCE.matcher(titles.text()).find())) {
                curve.warnings.add("No thrust was kept: it takes one column of coefficients, Ct, for each of power.");
            }
            curves.add(curve);
        }
        return curves;
    }

    /** A row with neither a speed nor a power is a note, and so is one that names the density or the rotor. */
    private List<StatedCurve.Point> points(int power, int thrust) {
        List<StatedCurve.Point> points = new ArrayList<>();
        for (Row row : body) {
            boolean note = !isNumber(row.cell(speed))
                    && (row.cell(speed).matches("(?is).*(density|diameter|密度|径).*")
                            || (!isNumber(row.cell(power)) && !row.cell(speed).startsWith("=")));
            if (note) {
                continue;
            }
            if (row.width() > titles.size()) {
                throw Refusal.unusable("line " + row.line() + " has more cells than there are titles.");
            }
            points.add(new StatedCurve.Point(row.line(), row.cell(speed), row.cell(power), row.cell(thrust)));
        }
        return points;
    }
}
