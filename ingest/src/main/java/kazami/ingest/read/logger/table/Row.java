package kazami.ingest.read.logger.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.ingest.UserText;

/**
 * One row of a table that is not empty.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell without padding, full-width forms made plain; empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? UserText.plain(cells.get(column)) : "";
    }

    public int size() {
        return cells.size();
    }

    /** One more than the index of the last cell that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public String text() {
        return UserText.plain(String.join(" ", cells));
    }

    /** The text of the rows in lower case, a line for each. */
    public static String lowerText(List<Row> rows) {
        return rows.stream().map(Row::text).collect(Collectors.joining("\n")).toLowerCase(Locale.ROOT);
    }
}
