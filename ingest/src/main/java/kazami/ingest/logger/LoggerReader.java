package kazami.ingest.logger;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Limit;
import kazami.ingest.Zones;
import kazami.ingest.logger.LoggerRecords.Column;
import kazami.ingest.table.Figures;
import kazami.ingest.table.Row;
import kazami.ingest.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a table of records, in any {@link LoggerFormat}. */
public final class LoggerReader {
    // NRG's loggers may describe a hundred channels before their table.
    private static final int MOST_SAMPLE_ROWS = 5000;
    private static final int SAMPLE_RECORDS = 48;
    private static final int TOLERATED_PERCENT = 2;

    private final ReadOptions options;
    private final Header header;
    private final TimeColumns time;
    private final Figures figures;
    private final Dialect dialect;
    private final List<ValueColumn> columns;
    private final int width;
    private final List<String> warnings = new ArrayList<>();
    private final RecordTimes times = new RecordTimes();
    private final Notes remarks = new Notes("of text among the records");
    private final Notes timeless = new Notes("with no readable time");
    private final Notes overlong = new Notes("with more cells than there are column titles");
    private @Nullable Row previous;

    private LoggerReader(List<Row> sample, Table.Source source, ReadOptions options) throws IOException {
        this.options = options;
        header = Header.find(sample, options.channels());
        time = Objects.requireNonNull(
                        TimeColumns.find(header.titles(), header.records().get(0)))
                .settledBy(header.records());
        LoggerFormat.Clues clues =
                new LoggerFormat.Clues(header, LoggerFormat.lowerText(header.above()), time, source, options, warnings);
        dialect = LoggerFormat.ALL.stream()
                .filter(format -> format.recognises(clues))
                .findFirst()
                .orElseThrow()
                .dialect(clues);
        columns = ColumnChoice.of(header, time, dialect, options, warnings);
        figures = Figures.of(
                header.records(), columns.stream().mapToInt(ValueColumn::index).toArray());
        width = header.width();
    }

    /** A refusal says "it" of the file, for the caller to put its name first. */
    public static LoggerRecords read(Table.Source source, ReadOptions options) throws IOException {
        try (Table table = source.open()) {
            List<Row> sample = new ArrayList<>();
            Row next = table.next();
            for (int run = 0;
                    next != null && run < SAMPLE_RECORDS && sample.size() < MOST_SAMPLE_ROWS;
                    next = table.next()) {
                sample.add(next);
                run = TimeColumns.mayBeRecord(next) ? run + 1 : 0;
            }
            LoggerReader reader = new LoggerReader(sample, source, options);
            reader.addAll(
                    Stream.concat(
                                    reader.header.records().stream(),
                                    Stream.iterate(next, Objects::nonNull, unused -> table.next()))
                            .iterator(),
                    table);
            return reader.finish();
        }
    }

    private void addAll(Iterator<Row> rows, Table table) {
        int previousSize = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            if (dialect.trailer != null && dialect.trailer.matcher(row.cell(0)).matches()) {
                return;
            }
            if (!rows.hasNext() && row.size() < Math.min(previousSize, width) && table.mayBeCutShort()) {
                warnings.add("The last row, line " + row.line() + ", is cut short and was set aside.");
            } else {
                add(row);
            }
            previousSize = row.size();
        }
    }

    private void add(Row saved) {
        Row row = previous == null ? saved : time.withDateOf(previous, saved);
        WrittenTime written = time.read(row);
        if (written == null) {
            skip(row);
        } else if (row.size() > width && row.width() > width + (dialect.ragged ? 2 : 0)) {
            overlong.add(row.line(), row.text());
        } else {
            if (times.size() % 4096 == 0) {
                Limit.SERIES_SLOTS.check(times.size());
            }
            previous = row;
            times.add(row.line(), written, time.date() < 0 ? "" : row.cell(time.date()));
            for (ValueColumn column : columns) {
                column.add(row, figures);
            }
        }
    }

    private void skip(Row row) {
        String when = time.text(row);
        if (when.equalsIgnoreCase(time.text(header.titles())) && !when.isEmpty()) {
            // Files joined end to end repeat their titles, and may not keep their columns.
            if (!row.text().equalsIgnoreCase(header.titles().text())) {
                throw Refusal.unusable(
                        "line " + row.line() + " starts a table with other columns. Split the file there.");
            }
        } else if (when.matches("[^0-9]+") || row.width() == 1) {
            remarks.add(row.line(), row.text());
        } else {
            timeless.add(row.line(), when.isEmpty() ? row.text() : when);
        }
    }

    private LoggerRecords finish() {
        overlong.refuseAbove(TOLERATED_PERCENT, times.size(), "A decimal comma or a space may be splitting the cells.");
        DateOrders.Settled order = times.settleOrder(options.dateOrder(), dialect.usualOrder, warnings);
        RecordTimes.Local local = times.local(order.order(), timeless, warnings);
        timeless.refuseAbove(TOLERATED_PERCENT, times.size(), "Mend the dates, or check dateOrder.");
        for (Notes notes : List.of(remarks, timeless, overlong)) {
            notes.warn(warnings, "They were set aside.");
        }
        ZoneId zone = zone(local);
        Stamp stamp = Optional.ofNullable(options.stamp())
                .or(() -> options.site().agreed(local.first(), local.last(), SiteHabits.Clock::stamp, "stamp"))
                .orElse(Objects.requireNonNullElse(dialect.stamp, Stamp.START));
        Lattice lattice = Lattice.of(times.toUtc(local, zone), options.step(), times::line, this::same, warnings);
        long period = Math.min(lattice.step(), dialect.period);
        List<Column> read = columns.stream()
                .map(column -> column.finish(lattice.records(), warnings))
                .toList();
        read.forEach(this::warnOfInvalid);
        LoggerRecords records = new LoggerRecords(
                dialect.format,
                zone,
                stamp,
                Duration.ofSeconds(lattice.step()),
                Duration.ofSeconds(period),
                order,
                Arrays.stream(lattice.seconds())
                        .map(second -> second - (stamp == Stamp.END ? period : 0))
                        .toArray(),
                read,
                warnings);
        return lattice.step() < TenMinutes.SECONDS ? TenMinutes.of(records) : records;
    }

    private ZoneId zone(RecordTimes.Local local) {
        ZoneOffset own = times.ownOffset();
        ZoneId given = options.zone();
        if (own != null) {
            if (given != null && !given.getRules().getOffset(local.first()).equals(own)) {
                warnings.add("The times carry their own offset, " + Zones.name(own) + ", so zone was not used.");
            }
            return own;
        }
        if (given != null || dialect.zone != null) {
            return given != null ? given : Objects.requireNonNull(dialect.zone);
        }
        Optional<ZoneOffset> known =
                options.site().agreed(local.first(), local.last(), SiteHabits.Clock::offset, "zone");
        if (known.isPresent()) {
            return known.get();
        }
        warnings.add("No time zone was found in the file: the site's, "
                + Zones.name(options.site().zone()) + ", was taken. If that is wrong, import it again with zone.");
        return options.site().zone();
    }

    private boolean same(int record, int other) {
        return columns.stream().allMatch(column -> Double.compare(column.value(record), column.value(other)) == 0);
    }

    private void warnOfInvalid(Column column) {
        Quantity quantity = column.channel().quantity();
        if (quantity == Quantity.SPEED || quantity == Quantity.DIRECTION) {
            long invalid = Arrays.stream(column.values())
                    .filter(value -> !Double.isNaN(value) && !quantity.isValid(value))
                    .count();
            if (invalid > 0) {
                warnings.add("'" + column.channel().column() + "': " + invalid + " of " + column.values().length
                        + " values are missing marks or out of range, and count as invalid.");
            }
        }
    }
}
