package kazami.ingest.read.logger.formats;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/**
 * The wind resource file of NREL's System Advisor Model: a place and its year, a remark, rows of quantities, units and
 * heights, and then a year of records without times.
 */
final class SrwFormat implements LoggerFormat {
    private static final int HOURS = 8760;
    private static final String TIME = "Time by the row's place";

    @Override
    public Table.@Nullable Source completed(List<Row> top, Table.Source source, ReadOptions options)
            throws IOException {
        int titles = IntStream.range(1, Math.min(top.size() - 3, 8))
                .filter(i -> all(top.get(i), "(?i)temp(erature)?|pres(sure)?|speed|velocity|dir(ection)?")
                        && all(top.get(i + 1), "\\D+")
                        && all(top.get(i + 2), "\\d+([.,]\\d+)?"))
                .findFirst()
                .orElse(-1);
        if (titles < 0) {
            return null;
        }
        long heights = top.get(titles + 2).line();
        long count = 0;
        try (Table table = source.open()) {
            for (Row row = table.next(); row != null; row = table.next()) {
                count += row.line() > heights ? 1 : 0;
            }
        }
        long seconds =
                options.step() != null ? options.step().toSeconds() : count % HOURS == 0 ? 3600L * HOURS / count : 3600;
        LocalDateTime start = firstDay(top.subList(0, titles), options).atStartOfDay();
        // A whole year always has 365 days, and so no 29 February.
        boolean skipsLeapDay = start.toLocalDate().isLeapYear() && count * seconds == 3600L * HOURS;
        LocalDateTime leapDay = start.withMonth(2).withDayOfMonth(28).plusDays(1);
        Map<Long, String> labels =
                Map.of(top.get(titles).line(), TIME, top.get(titles + 1).line(), "", heights, "Height");
        long firstLine = top.get(titles).line();
        return () -> {
            long[] place = {0};
            return source.open().mapped(row -> {
                if (row.line() < firstLine) {
                    return row;
                }
                String first = labels.get(row.line());
                if (first == null) {
                    LocalDateTime time = start.plusSeconds(seconds * place[0]++);
                    first = (skipsLeapDay && !time.isBefore(leapDay) ? time.plusDays(1) : time).toString();
                }
                return new Row(
                        row.line(),
                        Stream.concat(Stream.of(first), row.cells().stream()).toList());
            });
        };
    }

    private static boolean all(Row row, String pattern) {
        return row.width() > 1
                && IntStream.range(0, row.width()).allMatch(i -> row.cell(i).matches(pattern));
    }

    private static LocalDate firstDay(List<Row> above, ReadOptions options) {
        if (options.date() != null) {
            return options.date();
        }
        return above.stream()
                .map(row -> row.cell(4))
                .filter(year -> year.matches("(19|20)\\d\\d"))
                .map(year -> LocalDate.of(Integer.parseInt(year), 1, 1))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable(
                                "it is an .srw file that names no year, as a typical year's does. Its hours match no real date, but to see its climate give one, as in date=2001-01-01.")
                        .mendedBy("date"));
    }

    @Override
    public boolean recognises(Clues clues) {
        return clues.header().title(0).equals(TIME);
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("sam-srw");
        dialect.stamp = Sourced.usual(Stamp.START);
        clues.findings()
                .warn(
                        "An .srw file has no times: its rows were counted from the start of its year, a whole year without 29 February. Those of the WIND Toolkit are in UTC.");
        return dialect;
    }
}
