package kazami.ingest.read.logger.header;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.TimePart;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/** Finds the column titles among a table's first rows: the row, shortly before a record, that names the most columns. */
public final class HeaderSearch {
    private static final int MOST_ROWS_BELOW = 5;
    private static final int SHOWN_COLUMNS = 6;
    // A leap year, in which any day of a month can be tried.
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

    /** A header and its time columns. If {@link TimeColumns#day} is set, the time still needs its date. */
    public record Found(Header header, TimeColumns time) {}

    private final List<Row> sample;
    private final ReadOptions options;
    private final boolean spaced;
    private final BitSet records = new BitSet();

    private HeaderSearch(List<Row> sample, ReadOptions options, boolean spaced) {
        this.sample = sample;
        this.options = options;
        this.spaced = spaced;
        IntStream.range(0, sample.size())
                .filter(i -> TimeColumns.mayBeRecord(sample.get(i)))
                .forEach(records::set);
    }

    /** {@code spaced} says that spaces part the cells, so that a title or a time may have been split. */
    public static Found find(List<Row> sample, ReadOptions options, boolean spaced) {
        return new HeaderSearch(sample, options, spaced).best();
    }

    private Found best() {
        Found best = null;
        long bestScore = -1;
        for (int i = records.nextClearBit(0); i < sample.size(); i = records.nextClearBit(i + 1)) {
            Found found = sample.get(i).width() < 2 ? null : under(i);
            long score = found == null ? -1 : score(found);
            if (score > bestScore) {
                best = found;
                bestScore = score;
            }
        }
        Found found = best != null ? best : untitled();
        if (found == null) {
            throw sample.isEmpty() ? Refusal.unusable("it is empty.") : noTime();
        }
        return found;
    }

    /** The table that would have this row for its titles. */
    private @Nullable Found under(int place) {
        for (int first = records.nextSetBit(place);
                first >= 0 && first <= place + 1 + MOST_ROWS_BELOW;
                first = records.nextSetBit(first + 1)) {
            Row record = sample.get(first);
            Row titles = aligned(sample.get(place), record);
            TimeColumns time = TimeColumns.find(titles, record, options.timeParts(), ANY_DAY);
            if (time != null) {
                int top = place;
                while (top > 0 && Header.qualifiesColumns(sample.get(top - 1))) {
                    top--;
                }
                List<Row> rows = sample.subList(top, first).stream()
                        .map(row -> row.equals(sample.get(place))
                                ? titles
                                : row.size() == record.size() ? row : aligned(row, record))
                        .toList();
                return new Found(
                        new Header(sample.subList(0, top), rows, titles, sample.subList(first, sample.size())), time);
            }
        }
        return null;
    }

    /** Mends titles that spaces have split, or that have one title over a date and a clock. */
    private Row aligned(Row titles, Row record) {
        if (titles.size() == record.size() - 1
                && record.cell(0).matches("\\d{1,3}")
                && WrittenTime.parse(record.cell(1)) != null
                && TimeColumns.isTimeTitle(titles.cell(0))) {
            // R writes each row's number first, and no title over it.
            return new Row(
                    titles.line(),
                    Stream.concat(Stream.of(""), titles.cells().stream()).toList());
        }
        if (!spaced) {
            return titles;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : titles.cells()) {
            int last = cells.size() - 1;
            if (last >= 0 && cell.matches("[(\\[].*") && !cells.get(last).matches(".*[)\\]]")) {
                cells.set(last, cells.get(last) + " " + cell);
            } else if (last >= 0 || !cell.matches("[#%]+")) {
                cells.add(cell);
            }
        }
        int clock = IntStream.range(1, Math.min(record.size(), cells.size() + 1))
                .filter(i -> record.cell(i).contains(":") && WrittenTime.parse(record.cell(i - 1)) != null)
                .findFirst()
                .orElse(-1);
        if (cells.size() == record.size() - 1 && clock > 0) {
            cells.add(clock, "Time of day");
        }
        return cells.size() == record.size() ? new Row(titles.line(), cells) : titles;
    }

    /**
     * Scores a row as the titles. Only a sensor's words count, so that a row of units or statistics does not pass for
     * them. The width breaks a tie.
     */
    private long score(Found found) {
        Row titles = found.header().titles();
        long score = titles.width() == found.header().records().get(0).width() ? 1 : 0;
        for (int i = 0; i < titles.size(); i++) {
            String cell = titles.cell(i);
            Title title = Title.of(cell);
            Quantity named = title.named();
            boolean isChannel = options.channels().stream()
                    .anyMatch(channel -> UserText.plain(channel.column()).equalsIgnoreCase(cell));
            boolean isTime = TimeColumns.isTimeTitle(cell) || (found.time().uses(i) && TimePart.anyTitles(cell));
            score += isChannel || isTime || (named != null && named.compareTo(Quantity.GUST) < 0) ? 2 : 0;
        }
        // A remark may well list the columns, as in "# Units: time in UTC, wind_speed in m/s".
        score -= titles.cell(0).matches("#.*:.*") && score > 0 ? 1 : 0;
        // A table that lacks its date is believed only where its titles are clear.
        return found.time().day() != null && score < 2 ? -1 : score;
    }

    /** A table with no titles, whose columns the user has named by their places. */
    private @Nullable Found untitled() {
        int first = records.nextSetBit(0);
        if (first < 0 || options.channels().isEmpty()) {
            return null;
        }
        Row titles = new Row(0, Collections.nCopies(sample.get(first).size(), ""));
        TimeColumns time = TimeColumns.find(titles, sample.get(first), options.timeParts(), options.date());
        return time == null
                ? null
                : new Found(
                        new Header(
                                sample.subList(0, first),
                                List.of(titles),
                                titles,
                                sample.subList(first, sample.size())),
                        time);
    }

    /**
     * Makes the refusal for a table with no time. It shows the first columns of what is most like a table, and how to
     * name them.
     */
    private Refusal noTime() {
        int width = sample.get(Math.max(0, sample.size() - 2)).size();
        int first = IntStream.range(0, sample.size())
                .filter(i -> sample.get(i).size() == width && (records.get(i) || hasMostlyFigures(sample.get(i))))
                .findFirst()
                .orElse(-1);
        String start = "no row of column titles is followed by records with a date and time, such as 2024/01/31 09:10.";
        if (first < 0 || width < 2) {
            return Refusal.unusable(
                    start + " It starts: '" + UserText.excerpt(sample.get(0).text()) + "'.");
        }
        Row record = sample.get(first);
        Row titles = IntStream.iterate(first - 1, i -> i >= 0 && sample.get(i).size() == width, i -> i - 1)
                .limit(MOST_ROWS_BELOW)
                .mapToObj(sample::get)
                .reduce((lower, upper) -> upper)
                .orElse(new Row(0, List.of()));
        String columns = IntStream.range(0, Math.min(width, SHOWN_COLUMNS))
                .mapToObj(i -> "[" + (i + 1) + "] "
                        + (titles.cell(i).isEmpty() ? "" : "'" + UserText.excerpt(titles.cell(i)) + "' = ") + "'"
                        + UserText.excerpt(record.cell(i)) + "'")
                .collect(Collectors.joining(", "));
        return Refusal.unusable(
                        start + " The first columns at line " + record.line() + " are " + columns
                                + ". Name each column by its title or place, as in channel=[1]=year and channel=[5]=speed@58."
                                + " The parts of a time are date, clock, year, month, day, day-of-year, hour, minute and second.")
                .mendedBy("channel");
    }

    private static boolean hasMostlyFigures(Row row) {
        return 2
                        * IntStream.range(0, row.size())
                                .filter(i -> row.cell(i).matches("-?\\d.*"))
                                .count()
                > row.size();
    }
}
