package kazami.ingest.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.table.Row;

/**
 * The top of a table.
 *
 * @param above the rows of remarks and settings before the header
 * @param rows the header: the column titles, with any rows of heights, statistics or units over and under them
 * @param records the rest of the sample
 */
record Header(List<Row> above, List<Row> rows, Row titles, List<Row> records) {
    private static final int MOST_ROWS_BELOW = 5;
    private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

    /** The titles are the row, shortly before a record, that names the most columns. */
    static Header find(List<Row> sample, List<Channel> named) {
        int[] possible = IntStream.range(0, sample.size())
                .filter(i -> TimeColumns.mayBeRecord(sample.get(i)))
                .toArray();
        Header best = null;
        long bestScore = -1;
        for (int i = 0; i < sample.size(); i++) {
            Row row = sample.get(i);
            int first =
                    row.width() < 2 || Arrays.binarySearch(possible, i) >= 0 ? -1 : firstRecord(sample, possible, i);
            long score = first < 0 ? -1 : score(row, named);
            if (score > bestScore) {
                int top = i;
                while (top > 0 && qualifiesColumns(sample.get(top - 1))) {
                    top--;
                }
                best = new Header(
                        sample.subList(0, top), sample.subList(top, first), row, sample.subList(first, sample.size()));
                bestScore = score;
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

    private static int firstRecord(List<Row> sample, int[] possible, int titles) {
        return IntStream.range(titles + 1, Math.min(sample.size(), titles + 2 + MOST_ROWS_BELOW))
                .filter(i -> Arrays.binarySearch(possible, i) >= 0
                        && TimeColumns.find(sample.get(titles), sample.get(i)) != null)
                .findFirst()
                .orElse(-1);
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

    /** Whether a row over the titles speaks of the columns under it, and is not a setting such as "Elevation,12 m". */
    private static boolean qualifiesColumns(Row row) {
        String label = row.cell(0);
        boolean labelled = label.isEmpty()
                || TimeColumns.isTimeTitle(label)
                || label.matches("(?i)(height|units?|高さ|高度|観測高さ?|単位):? ?(\\(m\\))?");
        return labelled
                && !TimeColumns.holdsDate(row)
                && (label.isEmpty()
                        || IntStream.range(1, row.size())
                                .anyMatch(i -> Title.of(row.cell(i)).saysAnything()));
    }

    int width() {
        return rows.stream().mapToInt(Row::size).max().orElseThrow();
    }

    /** A column's title as the file spells it. */
    String title(int column) {
        return cell(rows.indexOf(titles), column);
    }

    /** All that the header says of a column, from the top down. */
    List<String> stack(int column) {
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            cells.add(cell(row, column));
        }
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** The same as one title, each cell in brackets so that a unit or a number stays apart from its neighbours. */
    String bracketed(int column) {
        return "(" + String.join(") (", stack(column)) + ")";
    }

    /** A merged cell is saved in its first column alone: it reaches right while the rows below go on and none above starts anew. */
    private String cell(int row, int column) {
        int from = column;
        boolean goesOn = IntStream.range(row + 1, rows.size())
                .anyMatch(below -> !rows.get(below).cell(column).isEmpty());
        while (goesOn && from > 1 && isBlankDownTo(row, from)) {
            from--;
        }
        List<String> cells = rows.get(row).cells();
        return from < cells.size() ? LINE_BREAK.matcher(cells.get(from).strip()).replaceAll(" ") : "";
    }

    private boolean isBlankDownTo(int row, int column) {
        return IntStream.rangeClosed(0, row)
                .allMatch(upper -> rows.get(upper).cell(column).isEmpty());
    }
}
