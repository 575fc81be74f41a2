package kazami.ingest.read.logger.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.FileReads;
import kazami.ingest.read.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an xlsx workbook, streamed. Cells come as the text that a CSV would hold, with dates in ISO order. The
 * XML is read here because neither fastexcel nor Apache POI reads a workbook saved as Strict Open XML.
 */
public final class Workbook implements Table {
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    // Excel's last column is XFD.
    private static final int COLUMNS = 16_384;
    private static final int SHEET_DATA_DEPTH = 2;
    private static final int ROW_DEPTH = 3;

    private interface Reading<T extends @Nullable Object> {
        T run() throws IOException;
    }

    private final long columnLimit = Limit.COLUMNS.value();
    private final WorkbookParts parts;
    private final WorkbookCells cells;
    private final XmlReader xml;
    private long line;

    private Workbook(WorkbookParts parts, String name) throws IOException {
        this.parts = parts;
        WorkbookIndex index = WorkbookIndex.of(parts);
        WorkbookIndex.Sheet sheet = index.sheets().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("it has no sheet '" + name + "'."));
        cells = new WorkbookCells(parts, index);
        xml = parts.open(sheet.part());
        xml.nextChild(1, "sheetData");
    }

    public static boolean isOne(Path file) throws IOException {
        if (!Arrays.equals(FileReads.head(file, ZIP_START.length), ZIP_START)) {
            return false;
        }
        try (WorkbookParts parts = new WorkbookParts(file)) {
            return parts.book().isPresent();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** The sheets that are not hidden, of which there is at least one. */
    public static List<String> sheets(Path file) throws IOException {
        List<String> names = names(file, WorkbookIndex.Sheet::visible);
        if (names.isEmpty()) {
            throw Refusal.unusable("it is a workbook with no visible sheet of cells.");
        }
        return names;
    }

    public static List<String> hiddenSheets(Path file) throws IOException {
        return names(file, sheet -> !sheet.visible());
    }

    private static List<String> names(Path file, Predicate<WorkbookIndex.Sheet> wanted) throws IOException {
        return guarded(() -> {
            try (WorkbookParts parts = new WorkbookParts(file)) {
                parts.requireBoundedAndWhole();
                return WorkbookIndex.of(parts).sheets().stream()
                        .filter(wanted)
                        .map(WorkbookIndex.Sheet::name)
                        .toList();
            }
        });
    }

    public static Table open(Path file, String sheet) throws IOException {
        WorkbookParts parts = guarded(() -> new WorkbookParts(file));
        try {
            return guarded(() -> new Workbook(parts, sheet));
        } catch (Refusal refusal) {
            parts.close();
            throw refusal;
        }
    }

    /**
     * Turns the failures of reading into refusals. An illegal argument means a name in the zip that cannot be decoded,
     * or an index that is not a number.
     */
    private static <T extends @Nullable Object> T guarded(Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.unusable(
                    "it is a workbook that cannot be read. Open it in Excel and save it again, or save it as CSV.");
        } catch (OutOfMemoryError e) {
            throw Refusal.unusable(
                    "it is a workbook that cannot be read in the memory that Java has. If it is not damaged, save it as CSV.");
        }
    }

    @Override
    public @Nullable Row next() {
        while (guarded(() -> xml.nextChild(SHEET_DATA_DEPTH, "row"))) {
            Row row = guarded(this::row);
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    /** A row or a cell that does not give its place follows the one before it. */
    private Row row() throws IOException {
        String number = xml.attribute("r");
        line = number.isEmpty() ? line + 1 : Long.parseLong(number);
        List<String> texts = new ArrayList<>();
        long length = 0;
        for (int column = -1; xml.nextChild(ROW_DEPTH, "c"); ) {
            String reference = xml.attribute("r");
            column = reference.isEmpty() ? column + 1 : column(reference);
            String text = cells.read(xml);
            // Formatting may reach to the sheet's last column, so a blank cell does not count against the limit.
            if (column < columnLimit || !text.isBlank()) {
                if (column >= columnLimit) {
                    Limit.COLUMNS.check(column + 1L);
                }
                length += text.length();
                xml.requireShort(length);
                while (texts.size() <= column) {
                    texts.add("");
                }
                texts.set(column, text);
            }
        }
        return new Row(line, texts);
    }

    /** The column of a reference such as AB12, from 0. */
    private static int column(String reference) throws IOException {
        int column = 0;
        for (int i = 0; i < reference.length() && column <= COLUMNS; i++) {
            char letter = Character.toUpperCase(reference.charAt(i));
            if (letter >= 'A' && letter <= 'Z') {
                column = 26 * column + letter - 'A' + 1;
            }
        }
        if (column == 0 || column > COLUMNS) {
            throw new IOException("no cell " + reference);
        }
        return column - 1;
    }

    @Override
    public boolean mayBeCutShort() {
        return false;
    }

    @Override
    public void close() throws IOException {
        try (parts) {
            xml.close();
        }
    }
}
