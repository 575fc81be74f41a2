package kazami.ingest.read.logger.columns;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.header.HeaderLines;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Refuses a file that is really several tables, one under another or side by side, where one reading cannot fit them all. */
public final class JoinedTables {
    private final LoggerFormat.Clues clues;
    private final Header header;
    private final Set<String> headerLines;
    // The further columns of times that have something to be read on their right.
    private final Map<Integer, Integer> ownTimes = new TreeMap<>();

    public JoinedTables(LoggerFormat.Clues clues, List<CandidateColumn> candidates) {
        this.clues = clues;
        header = clues.header();
        headerLines = Stream.concat(header.above().stream(), header.rows().stream())
                .map(Row::text)
                .collect(Collectors.toSet());
        for (int used : List.of(clues.time().date(), clues.time().clock())) {
            for (CandidateColumn candidate :
                    used < 0 || header.title(used).isEmpty() ? List.<CandidateColumn>of() : candidates) {
                IntStream.iterate(candidate.index, column -> column >= 0, column -> column - 1)
                        .filter(column -> header.title(column).equals(header.title(used)))
                        .findFirst()
                        .ifPresent(nearest -> ownTimes.put(nearest, used));
            }
            ownTimes.remove(used);
        }
    }

    public void checkRecord(Row row) {
        ownTimes.forEach((own, used) -> {
            if (!row.cell(own).isEmpty() && !row.cell(own).equals(row.cell(used))) {
                throw Refusal.unusable("it has tables side by side, whose times differ at line " + row.line()
                                + ". Import one at a time: choose it with columns, and its time as in channel=["
                                + (own + 1)
                                + "]=" + (used == clues.time().date() ? "date." : "clock."))
                        .mendedBy("columns");
            }
        });
    }

    /**
     * Checks a row among the records that has no time. Files that were joined end to end repeat their headers, which
     * may differ.
     */
    public void checkRemark(Row row) {
        if (headerLines.contains(row.text())) {
            return;
        }
        String when = clues.time().text(row);
        if (!when.isEmpty() && when.equalsIgnoreCase(clues.time().text(header.titles()))) {
            if (!row.text().equalsIgnoreCase(header.titles().text())) {
                throw Refusal.unusable(
                        "line " + row.line() + " starts a table with other columns. Split the file there.");
            }
        } else if (!when.matches("\\d.*") && changesASetting(row)) {
            throw Refusal.unusable("line " + row.line() + " gives another unit, height or zone than the header: '"
                    + UserText.quote(row.text()) + "'. Split the file there.");
        }
    }

    private boolean changesASetting(Row row) {
        HeaderLines first = clues.lines();
        HeaderLines later = new HeaderLines(List.of(row), List.of());
        return differ(later.height(), first::height)
                || differ(later.speedUnit(), first::speedUnit)
                || differ(
                        StatedZone.in("", later.all()).zone(),
                        () -> StatedZone.in("", first.all()).zone())
                || IntStream.range(1, Math.min(row.size(), header.width()))
                        .anyMatch(column -> changesUnit(row, column));
    }

    private boolean changesUnit(Row row, int column) {
        String cell = row.cell(column);
        Unit later = cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1))
                ? null
                : Title.of("(" + cell + ")").unit();
        Unit first = later == null ? null : Title.of(header.bracketed(column)).unit();
        return first != null && later != null && first != later && first.quantity() == later.quantity();
    }

    private static boolean differ(@Nullable Sourced<?> later, Supplier<@Nullable Sourced<?>> header) {
        Sourced<?> first = later == null ? null : header.get();
        return first != null && later != null && !first.value().equals(later.value());
    }
}
