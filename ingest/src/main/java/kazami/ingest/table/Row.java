package kazami.ingest.table;

import java.text.Normalizer;
import java.util.List;

/**
 * One row of a table that is not empty.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell without padding, full-width forms made plain; empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? plain(cells.get(column)) : "";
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
        return plain(String.join(" ", cells));
    }

    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // A circled sensor number would otherwise run into the height after it.
                return Normalizer.normalize(text.replaceAll("[①-⑳]", "#$0 "), Normalizer.Form.NFKC)
                        .replaceAll("[\\ufeff\\u200b]", "")
                        .replace('\u2212', '-')
                        .trim();
            }
        }
        return text.trim();
    }
}
