package kazami.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.disk.FileReads;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, streamed. Cells come as the text that a CSV would hold, with dates in ISO order. */
public final class Workbook implements Table {
    private static final int DAY = 86400;
    private static final String BOOK = "xl/workbook.xml";
    private static final Pattern FROM_1904 = Pattern.compile("workbookPr\\s[^<>]*\\bdate1904\\s*=\\s*[\"'](1|true)");
    // Excel's last column is XFD. The library makes room for every column before the one that a cell names.
    private static final Pattern FAR_CELL = Pattern.compile("<c r=\"[^\\d\"$]{4}");

    private final ReadableWorkbook book;
    private final LocalDate origin;
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    private Workbook(ReadableWorkbook book, String sheet, LocalDate origin) throws IOException {
        this.book = book;
        this.origin = origin;
        stream = book.findSheet(sheet).orElseThrow().openStream();
        rows = stream.iterator();
    }

    public static boolean isOne(Path file) throws IOException {
        if (!ReadableWorkbook.isOOXMLZipHeader(Arrays.copyOf(FileReads.head(file, 8), 8))) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry(BOOK) != null;
        } catch (ZipException e) {
            return false;
        }
    }

    /** The sheets that are not hidden. */
    public static List<String> sheets(Path file) throws IOException {
        requireBounded(file);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(Sheet::getName)
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** Counts what the parts really unpack to, since the sizes that a zip states may lie. */
    private static void requireBounded(Path file) {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : zip.stream().toList()) {
                Limit.UPLOAD_BYTES.check(total + entry.getSize());
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count; (count = in.read(buffer)) >= 0; ) {
                        total += count;
                        Limit.UPLOAD_BYTES.check(total);
                        if (FAR_CELL.matcher(new String(buffer, 0, count, StandardCharsets.ISO_8859_1))
                                .find()) {
                            throw damaged();
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw damaged();
        }
    }

    public static Table open(Path file, String sheet) throws IOException {
        ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        try {
            return new Workbook(book, sheet, origin(file));
        } catch (IOException | RuntimeException e) {
            book.close();
            throw damaged();
        }
    }

    /** The day that dates count from. The library knows date1904="true" alone, and Excel writes "1". */
    private static LocalDate origin(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                InputStream in = zip.getInputStream(zip.getEntry(BOOK))) {
            // The setting comes before the list of sheets.
            String head = new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1).replace("\0", "");
            return FROM_1904.matcher(head).find() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        }
    }

    private static Refusal damaged() {
        return Refusal.unusable(
                "it is a workbook that cannot be read. Open it in Excel and save it again, or save it as CSV.");
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row stored = rows.next();
                List<String> cells = new ArrayList<>();
                stored.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                Row row = new Row(stored.getRowNum(), cells);
                Limit.COLUMNS.check(row.width());
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw damaged();
        } catch (OutOfMemoryError e) {
            throw Refusal.unusable(
                    "it is a workbook that cannot be read in the memory that Java has. If it is not damaged, save it as CSV.");
        }
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof Number number)) {
            return cell.getValue() == null
                    ? Objects.requireNonNullElse(cell.getRawValue(), "")
                    : cell.getValue().toString();
        }
        double days = number.doubleValue();
        if (!isDate(cell) || days < 0 || days > 2_900_000) {
            return days == Math.rint(days) && Math.abs(days) < 1e15
                    ? String.valueOf((long) days)
                    : String.valueOf(days);
        }
        long seconds = Math.round(days * DAY);
        if (seconds <= DAY) {
            return clock(seconds);
        }

        return origin.plusDays(seconds / DAY) + (seconds % DAY == 0 ? "" : " " + clock(seconds % DAY));
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** By the built-in formats of ECMA-376, the Japanese ones included, or by the letters of a custom one. */
    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String custom = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id > 58
                        && custom.replaceAll("\"[^\"]*\"|\\\\.|\\[(?!h+])[^]]*]", "")
                                .matches("(?i).*[ydh].*"));
    }

    @Override
    public boolean mayBeCutShort() {
        return false;
    }

    @Override
    public void close() throws IOException {
        stream.close();
        book.close();
    }
}
