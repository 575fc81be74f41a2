package kazami.ingest.read.raw;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.RowFlaws;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.read.logger.times.DateOrders;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A table of raw samples, of any length, read a row at a time. A refusal calls the file "it", and the caller puts its
 * name in front.
 */
final class SampleTable implements Closeable {
    private static final int MOST_HEADER_ROWS = 5000;
    private static final int SAMPLE_ROWS = 200;
    private static final int TOLERATED_PERCENT = 2;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]?");
    private static final Map<String, Double> FACTORS = Map.of(
            "rad",
            180 / Math.PI,
            "km",
            1000.0,
            "km/h",
            1 / 3.6,
            "kt",
            1852 / 3600.0,
            "knots",
            1852 / 3600.0,
            "mph",
            0.44704,
            "cm/s",
            0.01,
            "ft",
            0.3048);

    private final Table.Source source;
    private final Table table;
    private final List<Row> above = new ArrayList<>();
    private final Row titles;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final RowFlaws timeless = new RowFlaws("with no readable time");
    private final RowFlaws overlong = new RowFlaws("with more cells than there are column titles");
    private final RowFlaws wordy = new RowFlaws("with text in place of a number");
    private final List<String> warnings;
    private final NumberParser figures;
    private final double[] factors;
    private @Nullable SampleClock clock;
    private Row row;
    private double second;
    private long rows;
    private long wordyLine;

    private SampleTable(
            Table.Source source, Table table, Predicate<Row> isTitles, String wanted, List<String> warnings) {
        this.source = source;
        this.table = table;
        this.warnings = warnings;
        Row next = table.next();
        for (; next != null && !isTitles.test(next) && above.size() < MOST_HEADER_ROWS; next = table.next()) {
            above.add(next);
        }
        if (next == null || !isTitles.test(next)) {
            throw Refusal.unusable(
                    above.isEmpty()
                            ? "it is empty."
                            : "no row of titles names " + wanted + ". It starts: '"
                                    + UserText.excerpt(above.get(0).text()) + "'.");
        }
        Row found = next;
        titles = found;
        row = found;
        Stream.generate(table::next)
                .takeWhile(Objects::nonNull)
                .limit(SAMPLE_ROWS)
                .forEach(ahead::add);
        // Rows of units or of further titles.
        List<Row> header = new ArrayList<>(List.of(found));
        while (!ahead.isEmpty()
                && ahead.getFirst().cells().stream()
                        .noneMatch(cell -> UserText.plain(cell).matches("[-+']?[.\\d].*"))
                && !TimeColumns.holdsDate(ahead.getFirst())) {
            header.add(ahead.removeFirst());
        }
        if (ahead.isEmpty()) {
            throw Refusal.unusable("it has titles and no rows.");
        }
        figures = NumberParser.of(
                List.copyOf(ahead), IntStream.range(0, found.size()).toArray());
        factors = IntStream.range(0, found.size())
                .mapToDouble(column -> factor(header, column))
                .toArray();
    }

    /** {@code wanted} names the columns, for the message when no row has them. */
    public static SampleTable open(Path file, Predicate<Row> isTitles, String wanted, List<String> warnings)
            throws IOException {
        Table.Source source = Workbook.isOne(file)
                ? () -> Workbook.open(file, Workbook.sheets(file).get(0))
                : () -> TextTable.open(file);
        Table table = source.open();
        try {
            return new SampleTable(source, table, isTitles, wanted, warnings);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    private static double factor(List<Row> header, int column) {
        Matcher unit = BRACKETS.matcher(header.get(0).cell(column));
        return Stream.concat(
                        unit.results().map(found -> found.group(1)),
                        header.stream().skip(1).map(units -> units.cell(column)))
                .map(text -> FACTORS.get(text.replaceAll("[()\\[\\] ]", "").toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(1.0);
    }

    /** The first column whose title matches, in lower case and without its unit, spaces and marks; else -1. */
    public static int column(Row titles, Pattern name) {
        return IntStream.range(0, titles.size())
                .filter(i -> name.matcher(key(titles.cell(i))).matches())
                .findFirst()
                .orElse(-1);
    }

    public static boolean hasTimeTitle(Row row) {
        return IntStream.range(0, row.size()).anyMatch(i -> SampleClock.isTitle(row.cell(i)));
    }

    public static String key(String title) {
        return BRACKETS.matcher(title).replaceAll("").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public Row titles() {
        return titles;
    }

    /** The lines before the titles, in lower case. */
    public String above() {
        return Row.lowerText(above);
    }

    /** Has each row's time read from now on. {@code own} is the zone that the format implies. */
    public void readTimes(TimeOptions options, @Nullable ZoneId own) throws IOException {
        // A day count at midnight looks like a count of seconds, and the next row tells them apart.
        Row first = ahead.stream()
                .filter(record -> SampleClock.find(titles, record) != null)
                .limit(2)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> Refusal.unusable(
                        "no column has a date and time, such as 2024-01-31T09:10:00Z. Its first row is '"
                                + UserText.excerpt(ahead.getFirst().text()) + "'."));
        SampleClock found = Objects.requireNonNull(SampleClock.find(titles, first));
        StatedZone stated =
                StatedZone.in(titles.text(), above.stream().map(Row::text).toList());
        ZoneId zone = options.zone() != null ? options.zone() : own;
        if (zone == null && stated.zone() != null) {
            zone = stated.zone().value();
        }
        if (zone == null && found.needsZone(first)) {
            stated.warning().ifPresent(warnings::add);
            warnings.add("The times name no zone, and were read as " + Zones.name(options.otherwise())
                    + ". If that is wrong, give zone.");
        }
        WrittenTime time = found.written(first);
        found.settle(
                options.dateOrder() != null
                        ? options.dateOrder()
                        : time == null || time.date().order() != null ? DateOrder.YMD : dateOrder(found, first),
                Objects.requireNonNullElse(zone, options.otherwise()));
        clock = found;
    }

    /** Decides the order of day and month from all the file's dates, at the cost of reading it twice. */
    private DateOrder dateOrder(SampleClock found, Row first) throws IOException {
        Set<WrittenTime.Date> dates = new LinkedHashSet<>();
        try (Table again = source.open()) {
            Stream.generate(again::next)
                    .takeWhile(Objects::nonNull)
                    .filter(record -> record.line() >= first.line())
                    .map(found::written)
                    .filter(Objects::nonNull)
                    .forEach(time -> dates.add(time.date()));
        }
        return DateOrders.settle(List.copyOf(dates), true, null, "line " + first.line(), warnings)
                .order();
    }

    /** Whether the times count seconds from no known date. */
    public boolean elapsed() {
        return clock != null && clock.elapsed();
    }

    /** Moves to the next row that can be read. At the end it refuses a file with many that cannot. */
    public boolean next() {
        int width = titles.width();
        while (!ahead.isEmpty()) {
            row = ahead.removeFirst();
            Row after = table.next();
            if (after != null) {
                ahead.add(after);
            }
            second = clock == null ? 0 : clock.read(row);
            if (ahead.isEmpty() && row.size() < width && table.mayBeCutShort()) {
                warnings.add("The last row, line " + row.line() + ", is cut short and was set aside.");
            } else if (Double.isNaN(second)) {
                skip();
            } else if (row.size() > titles.size() && row.width() > titles.size()) {
                overlong.add(row.line(), row.text());
            } else {
                rows++;
                return true;
            }
        }
        overlong.refuseAbove(TOLERATED_PERCENT, rows, "A decimal comma may be splitting the cells.");
        timeless.refuseAbove(TOLERATED_PERCENT, rows + 50, "Mend the times, or check dateOrder.");
        wordy.refuseAbove(TOLERATED_PERCENT, rows + 50, "Mend them, or leave the cells empty.");
        List.of(timeless, overlong, wordy).forEach(notes -> notes.warn(warnings, "They were set aside."));
        return false;
    }

    /** Files joined end to end repeat their titles, and must keep their columns. */
    private void skip() {
        if (!row.cell(0).equalsIgnoreCase(titles.cell(0))) {
            timeless.add(row.line(), row.text());
        } else if (!row.text().equalsIgnoreCase(titles.text())) {
            throw Refusal.unusable("line " + row.line() + " starts a table with other columns. Split the file there.");
        }
    }

    /** Returns the present row's time, in seconds since 1970 UTC. */
    public double second() {
        return second;
    }

    public long line() {
        return row.line();
    }

    public String text(int column) {
        return column < 0 ? "" : row.cell(column);
    }

    /**
     * Returns a cell's number, converted to metres, m/s or degrees if its title names another unit. It is NaN for no
     * value, and for column -1.
     */
    public double number(int column) {
        if (column < 0) {
            return Double.NaN;
        }
        String cell = row.cell(column);
        double value = figures.parse(cell);
        if (Double.isNaN(value) && wordyLine != row.line() && !NumberParser.isMissingMark(cell)) {
            wordyLine = row.line();
            wordy.add(row.line(), cell);
        }
        return value * factors[column];
    }

    /** The columns whose titles say that they are of a quantity. */
    public int[] columnsOf(Quantity quantity) {
        return IntStream.range(0, titles.size())
                .filter(i -> Title.of(titles.cell(i)).quantity() == quantity)
                .toArray();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
