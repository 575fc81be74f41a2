package kazami.ingest.logger;

import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.table.Row;

/**
 * The top of a table.
 *
 * @param above the rows of titles and settings before the column titles
 * @param below the rows of units or heights between the column titles and the first record
 * @param records the rest of the sample
 */
record Header(List<Row> above, Row titles, List<Row> below, List<Row> records) {
    private static final int MOST_ROWS_BELOW = 5;

    /** The titles are the row, shortly before a record, that names the most columns. */
    static Header find(List<Row> sample, List<Channel> named) {
        Header best = null;
        long bestScore = -1;
        for (int i = 0; i < sample.size(); i++) {
            Row row = sample.get(i);
            if (row.width() < 2 || TimeColumns.holdsDate(row)) {
                continue;
            }
            for (int first = i + 1; first < Math.min(sample.size(), i + 2 + MOST_ROWS_BELOW); first++) {
                if (TimeColumns.find(row, sample.get(first)) != null) {
                    long score = score(row, named);
                    if (score > bestScore) {
                        best = new Header(
                                sample.subList(0, i),
                                row,
                                sample.subList(i + 1, first),
                                sample.subList(first, sample.size()));
                        bestScore = score;
                    }
                    break;
                }
            }
        }
        if (best == null) {
            throw Refusal.unusable(
                    sample.isEmpty()
                            ? "it is empty."
                            : "no row of column titles is followed by records with a date and time, such as"
                                    + " 2024/01/31 09:10. It starts: '"
                                    + Notes.excerpt(sample.get(0).text()) + "'.");
        }
        return best;
    }

    private static long score(Row row, List<Channel> named) {
        return IntStream.range(0, row.size())
                .mapToObj(row::cell)
                .filter(title -> Title.of(title).quantity() != null
                        || TimeColumns.isTimeTitle(title)
                        || named.stream()
                                .anyMatch(channel -> Row.plain(channel.column()).equalsIgnoreCase(title)))
                .count();
    }

    /** A column's title as the file spells it. */
    String title(int column) {
        return titles.cells().get(column).strip().replaceAll("\\s*\\R\\s*", " ");
    }

    /** The title with whatever stands under it. */
    String fullTitle(int column) {
        StringBuilder text = new StringBuilder(titles.cell(column));
        for (Row row : below) {
            if (!row.cell(column).isEmpty()) {
                text.append(" (").append(row.cell(column)).append(')');
            }
        }
        return text.toString();
    }
}
