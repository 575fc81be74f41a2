package kazami.ingest.read.logger.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Campbell Scientific's TOA5. Its last header row says how each column was processed. */
final class Toa5Format implements LoggerFormat {
    private static final Pattern ELEMENT = Pattern.compile("(?i)(.*WVc)(?:\\((\\d{1,3})\\))?");
    private static final Pattern NAMED_ELEMENT = Pattern.compile("(?i)(.*)_(S?D)[U1]_WVT");
    private static final String SPEED = "speed";
    private static final String RESULTANT = "resultant";
    private static final String DIRECTION = "direction";
    private static final String DEVIATION = "direction std";

    @Override
    public boolean recognises(Clues clues) {
        return clues.hasLineStarting("toa5");
    }

    @Override
    public Dialect dialect(Clues clues) throws IOException {
        Dialect dialect = new Dialect("campbell-toa5");
        dialect.zone = StatedZone.in(
                clues.timeTitles(),
                clues.lines().all().stream()
                        .filter(line -> !line.matches("(?i)toa5.*"))
                        .toList());
        dialect.stamp = Sourced.usual(Stamp.END);
        Header header = clues.header();
        Map<Integer, String> meanings = new HashMap<>();
        Map<String, List<Integer>> vectors = new LinkedHashMap<>();
        for (int column = 0; column < header.width(); column++) {
            Matcher element = ELEMENT.matcher(header.title(column));
            Matcher named = NAMED_ELEMENT.matcher(header.title(column));
            if (element.matches()) {
                vectors.computeIfAbsent(element.group(1), name -> new ArrayList<>())
                        .add(column);
            } else if (named.matches()) {
                meanings.put(column, (named.group(2).length() == 1 ? DIRECTION : DEVIATION) + at(named.group(1)));
            } else {
                Omission omission = omission(header, column);
                if (omission != null) {
                    dialect.omissions.put(column, omission);
                }
            }
        }
        for (Map.Entry<String, List<Integer>> vector : vectors.entrySet()) {
            readVector(clues, vector.getKey(), vector.getValue(), meanings, dialect);
        }
        dialect.meaning = meanings::get;
        rejectDeadVanes(clues, dialect);
        return dialect;
    }

    private static String at(String title) {
        Title said = Title.of(title);
        Double height = said.height();
        return height == null ? "" : " " + Numbers.plain(height) + (said.bareHeight() ? "" : "m");
    }

    /**
     * Names the outputs of the WindVector instruction, by its options 0 to 4. All of them carry the name and the unit
     * of the speed.
     */
    private static void readVector(
            Clues clues, String name, List<Integer> columns, Map<Integer, String> meanings, Dialect dialect)
            throws IOException {
        List<String> outputs =
                switch (columns.size()) {
                    case 1 -> List.of(DIRECTION);
                    case 2 ->
                        startsWithDirection(clues, name, columns)
                                ? List.of(DIRECTION, DEVIATION)
                                : List.of(SPEED, DIRECTION);
                    case 3 -> List.of(SPEED, DIRECTION, DEVIATION);
                    case 4 -> List.of(SPEED, RESULTANT, DIRECTION, DEVIATION);
                    default -> Collections.nCopies(columns.size(), "");
                };
        for (int i = 0; i < outputs.size(); i++) {
            String output = outputs.get(i);
            int column = columns.get(i);
            if (output.isEmpty() || output.equals(RESULTANT)) {
                dialect.omissions.put(column, output.isEmpty() ? Omission.UNKNOWN : Omission.REPEATED);
            } else {
                Unit unit = Title.of(clues.header().bracketed(column)).unit();
                boolean ofSpeed = output.equals(SPEED) && unit != null && unit.measures(Quantity.SPEED);
                meanings.put(
                        column,
                        output
                                + at(name)
                                + (!ofSpeed
                                        ? ""
                                        : unit == Unit.UNKNOWN
                                                ? " (Hz)"
                                                : " ("
                                                        + Objects.requireNonNull(unit)
                                                                .spelling() + ")"));
            }
        }
    }

    /** Options 1 and 4 both have two outputs, and only their values tell a speed and a direction from a direction and its deviation. */
    private static boolean startsWithDirection(Clues clues, String name, List<Integer> columns) throws IOException {
        NumberParser figures = NumberParser.of(clues.header().records(), new int[] {columns.get(0), columns.get(1)});
        // No speed, and no direction's deviation, passes this.
        double bound = 110;
        long[] past = new long[2];
        clues.forEachRecord(row -> Arrays.setAll(past, i -> {
            double value = figures.parse(row.cell(columns.get(i)));
            return past[i] + (value > bound && value <= 360 ? 1 : 0);
        }));
        if (past[0] != past[1]) {
            return past[0] > past[1];
        }
        String stem = name.replaceFirst("(?i)_?WVc$", "");
        boolean direction = Title.of(stem).quantity() == Quantity.DIRECTION || hasTitle(clues.header(), stem + "_Avg");
        clues.findings()
                .warn("The values of '" + name + "' do not show which output option it has: its first was taken as the "
                        + (direction ? "direction" : "speed") + ". If that is wrong, name both with channel.");
        return direction;
    }

    /** The logger stores a direction of 0 with a deviation of 0 when the vane gave no number, or the wind no direction. */
    private static void rejectDeadVanes(Clues clues, Dialect dialect) {
        IntFunction<@Nullable Quantity> quantity = column -> Title.of(Objects.requireNonNullElse(
                        dialect.meaning.apply(column), clues.header().bracketed(column)))
                .quantity();
        for (int column = 0; column + 1 < clues.header().width(); column++) {
            int vane = column;
            if (quantity.apply(vane) == Quantity.DIRECTION && quantity.apply(vane + 1) == Quantity.DIRECTION_STD) {
                Predicate<Row> dead = row -> isZero(row.cell(vane)) && isZero(row.cell(vane + 1));
                dialect.reject(vane, dead);
                dialect.reject(vane + 1, dead);
            }
        }
    }

    private static boolean isZero(String cell) {
        return cell.startsWith("0") && cell.matches("0([.,]0*)?");
    }

    private static @Nullable Omission omission(Header header, int column) {
        String title = header.title(column);
        String processing =
                header.rows().get(header.rows().size() - 1).cell(column).toLowerCase(Locale.ROOT);
        if (processing.matches("tmx|tmn|smm|tot")) {
            return processing.startsWith("tm") ? Omission.TIME : Omission.OTHER;
        }
        boolean resultant = title.endsWith("_U_WVT") && hasTitle(header, title.replace("_U_WVT", "_S_WVT"));
        // A last sample, beside the mean of the same sensor.
        boolean sample = processing.equals("smp")
                && Title.of(title).quantity() == Quantity.SPEED
                && hasTitle(header, title + "_Avg");
        return resultant || sample ? Omission.REPEATED : null;
    }

    private static boolean hasTitle(Header header, String title) {
        return header.titles().cells().stream().anyMatch(title::equalsIgnoreCase);
    }
}
