package kazami.ingest.read.logger.columns;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/**
 * The heights or ranges of a long table, which has a row for each of them at each time.
 *
 * @param column the column that holds them
 * @param values as written, rising
 * @param range whether they are distances along a beam, which are heights only if it points up
 */
record TableLevels(int column, String name, List<Double> values, boolean range, double metres, NumberParser figures) {
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)((measurement|sensor|gate|wind|hub)[ _]?)?(height|hgt|h|z|level|altitude|alt|高さ|高度|観測高度?さ?|höhe)([ _]?(agl|k?m|ft))*");
    private static final Pattern RANGE = Pattern.compile("(?i)(range([ _]?gate)?|distance|距離|レンジ)([ _]?m)?");
    // In a table with one row a time, these may well be the station's elevation.
    private static final Pattern ELEVATION = Pattern.compile("(?i)(alt|z|h\\b|level|高度|höhe).*");
    private static final Pattern STATION =
            Pattern.compile("(?i)(station|stn|site|location|地点|観測所|局)[ _]?(id|name|no\\.?|code|名|番号)?");
    private static final int MOST_LEVELS = 500;

    /** Returns null unless a speed has no height in its title and a column supplies it. */
    static @Nullable TableLevels find(LoggerFormat.Clues clues, List<CandidateColumn> candidates) throws IOException {
        List<CandidateColumn> speeds = candidates.stream()
                .filter(candidate -> candidate.quantity.givesSpeed() && candidate.title.height() == null)
                .toList();
        Header header = clues.header();
        for (Pattern kind : speeds.isEmpty() ? List.<Pattern>of() : List.of(HEIGHT, RANGE)) {
            for (int column = 0; column < header.width(); column++) {
                String title = UserText.plain(header.title(column))
                        .replaceAll("[(\\[].*[)\\]]", "")
                        .strip();
                int place = column;
                if (kind.matcher(title).matches()
                        && !clues.time().uses(column)
                        && candidates.stream().noneMatch(candidate -> candidate.index == place)) {
                    boolean needed = clues.options().height() == null
                            && speeds.stream().anyMatch(candidate -> candidate.height == null)
                            && !ELEVATION.matcher(title).matches();
                    TableLevels levels = read(clues, column, kind == RANGE, needed);
                    if (levels != null) {
                        clues.findings()
                                .use(column, levels.range ? "The range of each row." : "The height of each row.");
                        return levels;
                    }
                }
            }
        }
        return null;
    }

    /** Reads the levels from a column. With {@code evenOne}, it accepts a column that holds one value throughout. */
    private static @Nullable TableLevels read(LoggerFormat.Clues clues, int column, boolean range, boolean evenOne)
            throws IOException {
        NumberParser figures = NumberParser.of(clues.header().records(), new int[] {column});
        Predicate<Row> wanted = RowFilter.of(clues);
        TreeSet<Double> values = new TreeSet<>();
        Set<String> times = new HashSet<>();
        int station = IntStream.range(0, clues.header().width())
                .filter(other -> STATION.matcher(clues.header().title(other)).matches())
                .findFirst()
                .orElse(-1);
        Set<String> stations = new HashSet<>();
        long[] rows = {0};
        clues.forEachRecord(row -> {
            double value = figures.parse(row.cell(column));
            if (value > 0 && wanted.test(row) && clues.time().read(row) != null && values.size() <= MOST_LEVELS) {
                values.add(value);
                times.add(clues.time().text(row));
                rows[0]++;
                if (station >= 0 && stations.size() < 2) {
                    stations.add(row.cell(station));
                }
            }
        });
        // Rows share their times, and fill a fair part of the table that they are spread into.
        boolean stacked = values.size() > 1
                && values.size() <= MOST_LEVELS
                && 2 * rows[0] >= 3L * times.size()
                && 10 * rows[0] >= (long) times.size() * values.size();
        if (!stacked && !(evenOne && values.size() == 1)) {
            return null;
        }
        if (stations.size() > 1) {
            throw Refusal.unusable("it holds several places. Choose one, as in where="
                            + clues.findings().name(station) + "="
                            + UserText.excerpt(clues.header().records().get(0).cell(station)) + ".")
                    .mendedBy("where");
        }
        String title = clues.header().bracketed(column);
        double metres = title.matches("(?i).*(?<![a-z])(ft|feet)(?![a-z]).*")
                ? 0.3048
                : title.matches("(?i).*(?<![a-z])km(?![a-z]).*") ? 1000 : 1;
        return new TableLevels(column, clues.findings().name(column), List.copyOf(values), range, metres, figures);
    }

    /** Whether a column has a value for each level. */
    boolean covers(CandidateColumn candidate) {
        return candidate.title.height() == null && (values.size() > 1 || !candidate.quantity.isOfAir());
    }

    /** The height of a level. The gates of a beam all lie at the height that the user gave, if any. */
    Sourced<Double> height(@Nullable Sourced<Double> given, int level) {
        double height = metres == 1 ? values.get(level) : Math.rint(values.get(level) * metres * 10) / 10;
        if (given != null && given.source() == Sourced.Source.GIVEN && (range || values.size() == 1)) {
            return given;
        }
        return range || values.size() == 1
                ? Sourced.assumed(height, "The values of '" + name + "' were taken as heights above the ground.")
                : new Sourced<>(height, Sourced.Source.FILE, "A column gives it.");
    }

    /** A column's name at one level. */
    String name(String column, int level) {
        return values.size() == 1 ? column : column + " (" + name + " " + Numbers.plain(values.get(level)) + ")";
    }

    /** The place of a row's level, or a negative number where it has none. */
    int of(Row row) {
        return Collections.binarySearch(values, figures.parse(row.cell(column)));
    }
}
