package kazami.ingest.read.raw;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/** The times of a table of raw samples, to fractions of a second. A time may also be a count of seconds from any origin. */
final class SampleClock {
    private static final Pattern FRACTION = Pattern.compile("(?<=:\\d\\d:\\d\\d)[.,]\\d+");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d*)?([eE][+-]?\\d\\d?)?");
    private static final double UNIX_SECONDS = 1e9;
    private static final double UNIX_MILLISECONDS = 1e12;
    private static final double LATEST = 1e10;
    private static final int DAY = 86400;

    // Null where the times are numbers.
    private final @Nullable TimeColumns columns;
    private final int first;
    private final int second;
    private final boolean elapsed;
    private final boolean serial;
    private DateOrder order = DateOrder.YMD;
    private ZoneId zone = ZoneOffset.UTC;
    private String lastFirst = "";
    private String lastSecond = "";
    private double last = Double.NaN;

    private SampleClock(@Nullable TimeColumns columns, int column, double count, boolean serial) {
        this.columns = columns;
        this.serial = serial;
        first = columns == null ? column : columns.date();
        second = columns == null ? -1 : columns.clock();
        elapsed = columns == null && !serial && count < UNIX_SECONDS;
    }

    /** Null when the record has no time under these titles. */
    static @Nullable SampleClock find(Row titles, Row record) {
        int titled = IntStream.range(0, titles.size())
                .filter(i -> isTitle(titles.cell(i)))
                .findFirst()
                .orElse(-1);
        TimeColumns columns = TimeColumns.find(titles, record);
        if (titled >= 0
                && NUMBER.matcher(record.cell(titled)).matches()
                && (columns == null || (columns.date() == titled && columns.clock() < 0))) {
            double count = number(record.cell(titled));
            // Such a number is a spreadsheet's count of days. No count of seconds starts there with so long a fraction.
            return new SampleClock(null, titled, count, record.cell(titled).matches("[34]\\d{4}[.,]\\d{5,}"));
        }
        return columns == null ? null : new SampleClock(columns, -1, 0, false);
    }

    static boolean isTitle(String title) {
        return TimeColumns.isTimeTitle(title) || title.matches("(?i)(t|seconds?|secs?|elapsed.*|秒) ?(\\W.*)?");
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Whether the times count from no known date. */
    boolean elapsed() {
        return elapsed;
    }

    @Nullable
    WrittenTime written(Row row) {
        if (columns == null) {
            return null;
        }
        int column = second >= 0 ? second : first;
        if (column < 0 || column >= row.size()) {
            return columns.read(row);
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, FRACTION.matcher(row.cell(column)).replaceFirst(""));
        return columns.read(new Row(row.line(), cells));
    }

    /** Whether the record's time means nothing without a zone. */
    boolean needsZone(Row record) {
        WrittenTime time = written(record);
        return time == null ? serial : time.offset() == null;
    }

    void settle(DateOrder dates, ZoneId clock) {
        order = dates;
        zone = clock;
        lastFirst = "";
    }

    /** Returns a row's time in seconds since 1970 UTC, or NaN when it cannot be read. */
    double read(Row row) {
        // The gates of one ray repeat its time.
        String one = first < 0 ? "" : row.cell(first);
        String other = second < 0 ? "" : row.cell(second);
        if (one.isEmpty()
                || !one.equals(lastFirst)
                || !other.equals(lastSecond)
                || (second < 0 && columns != null && one.indexOf(':') < 0)) {
            lastFirst = one;
            lastSecond = other;
            double parsed = columns == null ? count(one) : parse(row, second < 0 ? one : other);
            last = Math.abs(parsed) < LATEST ? parsed : Double.NaN;
        }
        return last;
    }

    private double count(String text) {
        double count = NUMBER.matcher(text).matches() ? number(text) : Double.NaN;
        if (serial) {
            double local = Math.rint((count - WrittenTime.EXCEL_EPOCH) * DAY * 100) / 100;
            return Math.abs(local) < LATEST ? inZone((long) local) + local % 1 : Double.NaN;
        }
        return count >= UNIX_MILLISECONDS ? count / 1000 : count;
    }

    private double parse(Row row, String clock) {
        WrittenTime time = written(row);
        LocalDate day = time == null ? null : time.date().in(order);
        if (time == null || day == null) {
            return Double.NaN;
        }
        long local = day.toEpochDay() * DAY + time.second();
        Matcher fraction = FRACTION.matcher(clock);
        return (time.offset() == null ? inZone(local) : local - time.offset().getTotalSeconds())
                + (fraction.find() ? number(fraction.group()) : 0);
    }

    private long inZone(long local) {
        return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC)
                .atZone(zone)
                .toEpochSecond();
    }
}
