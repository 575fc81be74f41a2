package kazami.ingest.read.logger;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.times.DateOrders;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A Windographer flag log or a brightwind cleaning file: periods to leave out, in the logger's own clock.
 *
 * @param partOfTitle whether a sensor need only be part of a column's title, as brightwind has it
 */
public record FlagLog(boolean partOfTitle, List<Entry> entries) {
    private static final int MOST_ENTRIES = 100_000;
    private static final int TITLE_ROWS = 20;
    private static final List<String> TITLES =
            List.of("data column|sensor", "start( time)?", "end( time)?|stop( time)?", "flag name|reason");

    public record Time(LocalDateTime local, @Nullable ZoneOffset offset) {
        public Instant in(ZoneId zone) {
            return local.atZone(offset != null ? offset : zone).toInstant();
        }
    }

    /**
     * One flagged period. An empty sensor means all sensors. An end that is null is open, and {@code to} is exclusive.
     */
    public record Entry(
            String sensor, @Nullable Time from, @Nullable Time to, String reason) {}

    /** The result is empty when the table is not a flag log. */
    public static Optional<FlagLog> read(Table.Source source, @Nullable DateOrder given) throws IOException {
        try (Table table = source.open()) {
            for (int i = 0; i < TITLE_ROWS; i++) {
                Row titles = table.next();
                if (titles == null) {
                    break;
                }
                int[] at = TITLES.stream()
                        .mapToInt(title -> IntStream.range(0, titles.size())
                                .filter(cell -> titles.cell(cell).matches("(?i)" + title))
                                .findFirst()
                                .orElse(titles.size()))
                        .toArray();
                if (Arrays.stream(at, 0, 3).allMatch(cell -> cell < titles.size())) {
                    List<Row> rows = Stream.generate(table::next)
                            .takeWhile(Objects::nonNull)
                            .limit(MOST_ENTRIES + 1)
                            .toList();
                    return Optional.of(of(rows, at, titles.cell(at[0]).equalsIgnoreCase("sensor"), given));
                }
            }
            return Optional.empty();
        }
    }

    private static FlagLog of(List<Row> rows, int[] at, boolean partOfTitle, @Nullable DateOrder given) {
        if (rows.isEmpty() || rows.size() > MOST_ENTRIES) {
            throw Refusal.unusable("it is a flag log, which must have from 1 to " + MOST_ENTRIES + " rows.");
        }
        List<WrittenTime.Date> dates = rows.stream()
                .flatMap(row -> Stream.of(row.cell(at[1]), row.cell(at[2])))
                .map(WrittenTime::parse)
                .filter(Objects::nonNull)
                .map(WrittenTime::date)
                .distinct()
                .toList();
        DateOrder order = given != null
                ? given
                : DateOrders.settle(
                                dates,
                                false,
                                null,
                                "line " + rows.get(0).line() + ", '"
                                        + UserText.excerpt(rows.get(0).cell(at[1])) + "'",
                                new ArrayList<>())
                        .order();
        List<Entry> entries = new ArrayList<>();
        for (Row row : rows) {
            Time from = time(row, at[1], order);
            Time to = time(row, at[2], order);
            String sensor = row.cell(at[0]);
            if (sensor.isEmpty() || (from != null && to != null && to.local().isBefore(from.local()))) {
                throw Refusal.unusable("line " + row.line()
                        + (sensor.isEmpty()
                                ? " names no sensor. Write All for every one."
                                : " ends before it starts. Mend it, or check dateOrder."));
            }
            entries.add(new Entry(
                    sensor.equalsIgnoreCase("all") ? "" : sensor,
                    from,
                    to,
                    row.cell(at[3]).isEmpty() ? "flagged" : row.cell(at[3])));
        }
        return new FlagLog(partOfTitle, entries);
    }

    private static @Nullable Time time(Row row, int column, DateOrder order) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            return null;
        }
        WrittenTime parsed = WrittenTime.parse(WrittenTime.asOffset(cell));
        WrittenTime written = parsed != null ? parsed : WrittenTime.parseCount(cell);
        LocalDate day = written == null ? null : written.date().in(order);
        if (written == null || day == null) {
            throw Refusal.unusable("line " + row.line() + ": '" + UserText.excerpt(cell)
                    + "' is not a time. Mend it, or check dateOrder.");
        }
        return new Time(day.atStartOfDay().plusSeconds(written.second()), written.offset());
    }
}
