package kazami.ingest.read.logger;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.UserText;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.columns.ColumnChoice;
import kazami.ingest.read.logger.columns.JoinedTables;
import kazami.ingest.read.logger.columns.RecordCollector;
import kazami.ingest.read.logger.columns.RowFilter;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.formats.LoggerFormats;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.header.HeaderLines;
import kazami.ingest.read.logger.header.HeaderSearch;
import kazami.ingest.read.logger.header.MissingDate;
import kazami.ingest.read.logger.header.StatedPlace;
import kazami.ingest.read.logger.options.Condition;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.RowFlaws;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.times.RecordSlots;
import kazami.ingest.read.logger.times.RecordTimes;
import kazami.ingest.read.logger.times.RunningDate;
import kazami.ingest.read.logger.times.TenMinutes;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.TimeSpellings;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Nameplate;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Reads a table of records, in any {@link LoggerFormat}. */
public final class LoggerReader {

    // NRG's loggers may describe a hundred channels before their table.
    private static final int MOST_SAMPLE_ROWS = 5000;
    private static final int SAMPLE_RECORDS = 48;
    private static final int TOLERATED_PERCENT = 2;
    private static final Pattern OF_PLACE =
            Pattern.compile("(?i).*((?<![a-z])(station|stn|site|turbine|wtg|location)|地点|局).*|id|name");

    private final ReadOptions options;
    private final Header header;
    private final TimeColumns time;
    private final Dialect dialect;
    private final Findings findings;
    private final Predicate<Row> wanted;
    private final RecordCollector collector;
    private final JoinedTables joined;
    private final RunningDate running;
    private final int width;
    // Where spaces part the cells, a row with fewer than this has lost one, and it cannot be told which.
    private final int fewestCells;
    private final RowFlaws remarks = new RowFlaws("of text among the records");
    private final RowFlaws timeless = new RowFlaws("with no readable time");
    private final RowFlaws overlong = new RowFlaws("with more cells than there are column titles");
    private final RowFlaws gapped =
            new RowFlaws("with fewer cells than the others, so that their columns cannot be told");
    private @Nullable Row previous;

    private LoggerReader(List<Row> sample, boolean spaced, Table.Source source, String name, ReadOptions options)
            throws IOException {
        this.options = options;
        HeaderSearch.Found found = HeaderSearch.find(sample, options, spaced);
        header = found.header();
        List<String> names = header.names();
        findings = new Findings(names);
        time = MissingDate.supply(found.time(), header, name, options, findings)
                .settledBy(header.titles(), header.records());
        LoggerFormat.Clues clues = clues(header, time, source, options, findings);
        dialect = formatOf(clues).dialect(clues);
        wanted = RowFilter.of(clues);
        ColumnChoice.Chosen chosen = ColumnChoice.of(clues, dialect);
        collector = new RecordCollector(clues, dialect, chosen);
        joined = new JoinedTables(clues, chosen.candidates());
        running = new RunningDate(time, findings);
        TimeSpellings.warnOfShortYears(time, header::title, header.titles(), header.records(), findings);
        options.where()
                .forEach(condition -> findings.use(
                        header.indexOf("where", condition.column()),
                        "Only rows with " + condition.text() + " are read."));
        width = header.width();
        int usual = header.records().stream()
                .mapToInt(Row::size)
                .sorted()
                .toArray()[header.records().size() / 2];
        fewestCells = spaced ? usual : 0;
        if (spaced && header.titles().size() > usual) {
            findings.warn("Spaces part its cells, and it has " + header.titles().size() + " titles over " + usual
                    + " cells. Check in a dry run that each column has its own values.");
        }
    }

    /**
     * Reads the table. A refusal calls the file "it", and the caller puts the file's name in front. The name may supply
     * a date that the table lacks.
     */
    public static LoggerRecords read(Table.Source source, String name, ReadOptions options) throws IOException {
        return fromTop(source, options, LoggerFormats.ALL, (sample, rest, table, whole) -> {
            LoggerReader reader = new LoggerReader(sample, table.spaced(), whole, name, options);
            reader.addAll(Stream.concat(reader.header.records().stream(), rest).iterator(), table);
            return reader.finish();
        });
    }

    /** Reads the header alone. It refuses a table in which it finds no titles over times. */
    public static Nameplate nameplate(Table.Source source, ReadOptions options) throws IOException {
        return fromTop(source, options, LoggerFormats.ALL, (sample, rest, table, whole) -> {
            HeaderSearch.Found found = HeaderSearch.find(sample, options, table.spaced());
            Header header = found.header();
            LoggerFormat.Clues clues = clues(header, found.time(), whole, options, new Findings(header.names()));
            return StatedPlace.of(header, clues.lines(), formatOf(clues).stations(clues));
        });
    }

    private static LoggerFormat.Clues clues(
            Header header, TimeColumns time, Table.Source source, ReadOptions options, Findings findings) {
        return new LoggerFormat.Clues(
                header,
                Row.lowerText(header.above()),
                new HeaderLines(header.above(), header.names()),
                time,
                source,
                options,
                findings);
    }

    private static LoggerFormat formatOf(LoggerFormat.Clues clues) {
        return LoggerFormats.ALL.stream()
                .filter(format -> format.recognises(clues))
                .findFirst()
                .orElseThrow();
    }

    /** Work on a table whose first rows are in hand. {@code whole} opens it again, with any titles that a format wrote in. */
    private interface Reading<T> {
        T of(List<Row> sample, Stream<Row> rest, Table table, Table.Source whole) throws IOException;
    }

    private static <T> T fromTop(
            Table.Source source, ReadOptions options, List<LoggerFormat> completing, Reading<T> reading)
            throws IOException {
        try (Table table = source.open()) {
            List<Row> sample = new ArrayList<>();
            Row next = table.next();
            for (int run = 0;
                    next != null && run < SAMPLE_RECORDS && sample.size() < MOST_SAMPLE_ROWS;
                    next = table.next()) {
                sample.add(next);
                run = TimeColumns.mayBeRecord(next) ? run + 1 : 0;
            }
            for (LoggerFormat format : completing) {
                Table.Source completed = format.completed(sample, source, options);
                if (completed != null) {
                    return fromTop(completed, options, List.of(), reading);
                }
            }
            return reading.of(sample, Stream.iterate(next, Objects::nonNull, unused -> table.next()), table, source);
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
                findings.warn("The last row, line " + row.line() + ", is cut short and was set aside.");
            } else if (wanted.test(row)) {
                add(row);
            }
            previousSize = row.size();
        }
    }

    private void add(Row saved) {
        Row row = previous == null ? saved : time.withDateOf(previous, saved);
        WrittenTime written = running.read(row);
        if (written == null) {
            skip(row);
        } else if (row.size() > width && row.width() > width + (dialect.ragged ? 2 : 0)) {
            overlong.add(row.line(), row.text());
        } else if (row.size() < fewestCells) {
            gapped.add(row.line(), row.text());
        } else {
            previous = row;
            joined.checkRecord(row);
            collector.add(row, written, time.date() < 0 ? "" : row.cell(time.date()));
        }
    }

    private void skip(Row row) {
        String when = time.text(row);
        joined.checkRemark(row);
        if (when.equalsIgnoreCase(time.text(header.titles())) && !when.isEmpty()) {
            return;
        }
        if (when.matches("(?i)[^0-9]+|(total|sum|mean|average|合計|平均).*") || row.width() == 1) {
            remarks.add(row.line(), row.text());
        } else {
            timeless.add(row.line(), when.isEmpty() ? row.text() : when);
        }
    }

    private LoggerRecords finish() {
        RecordTimes times = collector.times();
        List<String> warnings = findings.warnings;
        overlong.refuseAbove(TOLERATED_PERCENT, times.size(), "A decimal comma or a space may be splitting the cells.");
        if (times.size() == 0) {
            throw Refusal.unusable(
                    options.where().isEmpty()
                            ? "none of its rows can be read."
                            : "no row has "
                                    + options.where().stream()
                                            .map(Condition::text)
                                            .collect(Collectors.joining(" and ")) + ".");
        }
        DateOrder.Settled order = times.settleOrder(options.dateOrder(), dialect.usualOrder, warnings);
        if (options.dateOrder() == null) {
            times.mendExchangedDays(order.order(), warnings);
        }
        RecordTimes.Local local = times.local(order.order(), timeless, warnings);
        timeless.refuseAbove(TOLERATED_PERCENT, times.size(), "Mend the dates, or check dateOrder.");
        for (RowFlaws notes : List.of(remarks, timeless, overlong, gapped)) {
            notes.warn(warnings, "They were set aside.");
        }
        LoggerClock clock = new LoggerClock(times, local, dialect, options, findings);
        Sourced<ZoneId> zone = clock.zone();
        RecordSlots recordSlots = RecordSlots.of(
                times.toUtc(local, zone.value()), options.step(), times::line, collector::same, repeatMend(), warnings);
        Sourced<Stamp> stamp = clock.stamp(recordSlots.step());
        long period = Math.min(recordSlots.step(), dialect.period);
        List<LoggerRecords.Column> columns = collector.finish(recordSlots);
        LoggerRecords records = new LoggerRecords(
                dialect.format,
                zone.value(),
                stamp.value(),
                Duration.ofSeconds(recordSlots.step()),
                Duration.ofSeconds(period),
                order,
                Arrays.stream(recordSlots.seconds())
                        .map(second -> second - (stamp.value() == Stamp.END ? period : 0))
                        .toArray(),
                columns,
                warnings,
                findings.account(
                        zone.with(Zones.name(zone.value())),
                        stamp.with(stamp.value().name().toLowerCase(Locale.ROOT)),
                        collector.speedUnit(),
                        collector.speedHeight()));
        return recordSlots.step() < TenMinutes.SECONDS ? TenMinutes.of(records) : records;
    }

    /** What to do about a table that has several rows for one time. */
    private String repeatMend() {
        return IntStream.range(0, width)
                .filter(column -> OF_PLACE.matcher(header.title(column)).matches() && !findings.isUsed(column))
                .mapToObj(column -> "If it holds several places, choose one, as in where=" + findings.name(column) + "="
                        + UserText.excerpt(header.records().get(0).cell(column)) + ".")
                .findFirst()
                .orElse(
                        "Look for a 12-hour clock, or a lost date or time of day; or choose among several places with where=COLUMN=VALUE.");
    }
}
