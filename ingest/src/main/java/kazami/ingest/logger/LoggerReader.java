package kazami.ingest.logger;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Limit;
import kazami.ingest.Zones;
import kazami.ingest.table.Figures;
import kazami.ingest.table.Row;
import kazami.ingest.table.TextTable;
import org.jspecify.annotations.Nullable;

/** Reads a file of averaged records: a plain table or a WindCube .sta. */
public final class LoggerReader {
    private static final int SAMPLE_ROWS = 300;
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

    private LoggerReader(List<Row> sample, ReadOptions options) {
        this.options = options;
        Dialect.refuseOtherVendors(sample, options);
        header = Header.find(sample, options.channels());
        time = Objects.requireNonNull(
                TimeColumns.find(header.titles(), header.records().get(0)));
        figures = Figures.of(header.records());
        dialect = Dialect.of(header, time, options, warnings);
        columns = ColumnChoice.of(header, time, dialect.speedUnit(), options, warnings);
        width = header.width();
    }

    /** A refusal says "it" of the file, for the caller to put its name first. */
    public static LoggerRecords read(Path file, ReadOptions options) throws IOException {
        try (TextTable table = TextTable.open(file)) {
            List<Row> sample = new ArrayList<>();
            Row next = table.next();
            for (; next != null && sample.size() < SAMPLE_ROWS; next = table.next()) {
                sample.add(next);
            }
            LoggerReader reader = new LoggerReader(sample, options);
            Iterator<Row> rest = Stream.concat(
                            reader.header.records().stream(),
                            Stream.iterate(next, Objects::nonNull, unused -> table.next()))
                    .iterator();
            int previousSize = 0;
            while (rest.hasNext()) {
                Row row = rest.next();
                if (!rest.hasNext()
                        && row.size() < Math.min(previousSize, reader.width)
                        && !table.endsWithLineBreak()) {
                    reader.warnings.add("The last row, line " + row.line() + ", is cut short and was set aside.");
                } else {
                    reader.add(row);
                }
                previousSize = row.size();
            }
            return reader.finish();
        }
    }

    private void add(Row saved) {
        Row row = previous == null ? saved : time.withDateOf(previous, saved);
        WrittenTime written = time.read(row);
        if (written == null) {
            skip(row);
        } else if (row.width() > width) {
            overlong.add(row.line(), row.text());
        } else {
            Limit.SERIES_SLOTS.check(times.size() + 1L);
            previous = row;
            times.add(row.line(), written, time.date() < 0 ? "" : row.cell(time.date()));
            columns.forEach(column -> column.add(row, figures));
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
        ZoneId zone = zone();
        long[] stamps = times.toSeconds(zone, options.dateOrder(), timeless, warnings);
        timeless.refuseAbove(TOLERATED_PERCENT, times.size(), "Mend the dates, or check dateOrder.");
        for (Notes notes : List.of(remarks, timeless, overlong)) {
            notes.warn(warnings, "They were set aside.");
        }
        Lattice lattice = Lattice.of(stamps, options.step(), times::line, this::same, warnings);
        Stamp stamp = options.stamp() != null ? options.stamp() : dialect.stamp();
        long shift = stamp == Stamp.END ? lattice.step() : 0;
        List<double[]> values = columns.stream()
                .map(column -> column.finish(lattice.records(), warnings))
                .toList();
        for (int i = 0; i < columns.size(); i++) {
            warnOfInvalid(columns.get(i).channel(), values.get(i));
        }
        return new LoggerRecords(
                dialect.format(),
                zone,
                stamp,
                Duration.ofSeconds(lattice.step()),
                Arrays.stream(lattice.seconds()).map(second -> second - shift).toArray(),
                columns.stream().map(ValueColumn::channel).toList(),
                values,
                warnings);
    }

    private ZoneId zone() {
        ZoneOffset own = times.ownOffset();
        ZoneId given = options.zone();
        if (own != null) {
            if (given != null
                    && !given.normalized().equals(own)
                    && !given.getRules().getStandardOffset(Instant.now()).equals(own)) {
                warnings.add("The times carry their own offset, " + Zones.name(own) + ", so zone was not used.");
            }
            return own;
        }
        if (given == null && dialect.zone() == null) {
            warnings.add("No time zone was found in the file: the site's, " + Zones.name(options.siteZone())
                    + ", was taken. If that is wrong, import it again with zone.");
        }
        return given != null ? given : dialect.zone() != null ? dialect.zone() : options.siteZone();
    }

    private boolean same(int record, int other) {
        return columns.stream().allMatch(column -> Double.compare(column.value(record), column.value(other)) == 0);
    }

    private void warnOfInvalid(Channel channel, double[] values) {
        if (channel.quantity() == Quantity.SPEED || channel.quantity() == Quantity.DIRECTION) {
            long invalid = Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value) && !channel.quantity().isValid(value))
                    .count();
            if (invalid > 0) {
                warnings.add("'" + channel.column() + "': " + invalid + " of " + values.length
                        + " values are missing marks or out of range, and count as invalid.");
            }
        }
    }
}
