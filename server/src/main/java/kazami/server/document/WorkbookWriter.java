package kazami.server.document;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.server.language.Lang;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a document as an xlsx workbook: a first sheet of key figures, warnings and notes, then a sheet for each table.
 * Numbers keep all their digits, times are dates in UTC, and text is stored as text, so that none of it can run.
 */
public final class WorkbookWriter implements DocumentWriter {
    // These three are Excel's own limits.
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final Instant FIRST_DATE = Instant.parse("1900-03-01T00:00:00Z");
    private static final int ROWS_IN_MEMORY = 2000;
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Wording wording;
    private final Workbook book;
    private final int mostRows;
    private final Set<String> names = new HashSet<>();
    private final List<Value> warnings = new ArrayList<>();
    private final List<Value> notes = new ArrayList<>();
    private final List<Table<?>> tables = new ArrayList<>();

    private WorkbookWriter(Lang lang, Workbook book, int mostRows) {
        this.wording = new Wording(lang, ZoneOffset.UTC, true);
        this.book = book;
        this.mostRows = mostRows;
    }

    public static void write(Document document, Lang lang, OutputStream out) throws IOException {
        write(document, lang, out, Worksheet.MAX_ROWS);
    }

    /** A table that passes {@code mostRows}, its titles included, goes on in a further sheet. */
    static void write(Document document, Lang lang, OutputStream out, int mostRows) throws IOException {
        WorkbookWriter writer = new WorkbookWriter(lang, new Workbook(out, "Kazami", null), mostRows);
        // Deflating takes most of a long series' time, and the higher levels save little on such text.
        writer.book.setCompressionLevel(1);
        document.write(writer);
        writer.summary(document);
        try {
            for (Table<?> table : writer.tables) {
                TableSheets sheets = writer.new TableSheets(table);
                table.forEachRow(table.size, sheets::add);
                sheets.sheet.finish();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.book.finish();
    }

    @Override
    public void note(Note kind, Value text) {
        (kind == Note.CAUTION ? warnings : notes).add(text);
    }

    @Override
    public void notice(Notice kind, Value text) {
        warnings.add(kind.before(text));
    }

    @Override
    public void table(Table<?> table) {
        tables.add(table);
    }

    @Override
    public void section(int level, Value heading, Role role, Document content) {
        notes.add(heading);
        content.write(this);
    }

    private void summary(Document document) throws IOException {
        Worksheet sheet = sheet(Value.phrase("Summary"));
        sheet.width(0, 32);
        sheet.width(1, 16);
        int row = 0;
        if (document.synthetic) {
            cell(sheet, row++, 0, TextWriter.SYNTHETIC);
        }
        for (Document.KeyFigure key : document.keyFigures) {
            cell(sheet, row, 0, Value.phrase(key.label()));
            cell(sheet, row, 1, key.value());
            cell(sheet, row++, 2, Value.of(key.unit()));
        }
        for (Value warning : warnings) {
            sheet.style(row, 0).bold().set();
            cell(sheet, row++, 0, warning);
        }
        notes.add(Value.phrase("Dates and times in this workbook are in UTC."));
        for (Value note : notes) {
            cell(sheet, ++row, 0, note);
        }
        sheet.finish();
    }

    /** Excel refuses a workbook in which two names differ only in case, or one ends in an apostrophe. */
    private Worksheet sheet(Value caption) {
        String wanted = caption.text(wording)
                .replaceAll("[\\p{Cc}'/\\\\?*\\[\\]:\\x{10000}-\\x{10ffff}]", " ")
                .strip();
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            String name = wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME - suffix.length()))
                            .strip()
                    + suffix;
            if (names.add(name.toLowerCase(Locale.ROOT))) {
                return book.newWorksheet(name);
            }
        }
    }

    private void cell(Worksheet sheet, int row, int column, Value value) {
        if (value instanceof Value.Decimal number) {
            if (Double.isFinite(number.value())) {
                sheet.value(row, column, number.value());
                if (number.padded() && number.decimals() > 0) {
                    sheet.style(row, column)
                            .format("0." + "0".repeat(number.decimals()))
                            .set();
                } else if (number.padded() && number.value() != Math.rint(number.value())) {
                    sheet.style(row, column).format("0").set();
                }
            }
        } else if (value instanceof Value.Time time && !time.instant().isBefore(FIRST_DATE)) {
            sheet.value(row, column, LocalDateTime.ofInstant(time.instant(), ZoneOffset.UTC));
            sheet.style(row, column)
                    .format(
                            time.instant().get(ChronoField.MILLI_OF_SECOND) == 0
                                    ? "yyyy-mm-dd hh:mm:ss"
                                    : "yyyy-mm-dd hh:mm:ss.000")
                    .set();
        } else {
            String text = TextWriter.printable(value.text(wording));
            // A reader takes "_x0041_" for "A" unless its first mark is escaped (ECMA-376, part 1, 22.9.2.19).
            String escaped = ESCAPE.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                    .replaceAll("_x005F_");
            if (!escaped.isEmpty()) {
                sheet.value(row, column, escaped);
            }
        }
    }

    /** The sheets of one table, whose rows leave memory as they are written. */
    private final class TableSheets {
        private final Table<?> table;
        private Worksheet sheet;
        private int row = 1;

        TableSheets(Table<?> table) {
            this.table = table;
            sheet = begin();
        }

        private Worksheet begin() {
            Worksheet fresh = sheet(table.caption);
            int[] widths = new int[table.columns.size()];
            for (int i = 0; i < widths.length; i++) {
                cell(fresh, 0, i, table.columns.get(i)::heading);
                widths[i] = TextWriter.width(table.columns.get(i).heading(wording));
            }
            table.forEachRow(
                    100,
                    cells -> Arrays.setAll(
                            widths,
                            i -> Math.max(
                                    widths[i], TextWriter.width(cells.get(i).text(wording)))));
            IntStream.range(0, widths.length).forEach(i -> fresh.width(i, Math.min(80, widths[i] + 5)));
            fresh.range(0, 0, 0, widths.length - 1).style().bold().set();
            // A title stands over its numbers and dates, which Excel aligns right.
            table.forEachRow(
                    1,
                    cells -> IntStream.range(0, widths.length)
                            .filter(i -> cells.get(i) instanceof Value.Decimal || cells.get(i) instanceof Value.Time)
                            .forEach(i -> fresh.style(0, i)
                                    .bold()
                                    .horizontalAlignment("right")
                                    .set()));
            fresh.freezePane(0, 1);
            return fresh;
        }

        void add(List<Value> cells) {
            try {
                if (row == mostRows) {
                    sheet.finish();
                    sheet = begin();
                    row = 1;
                }
                for (int column = 0; column < cells.size(); column++) {
                    cell(sheet, row, column, cells.get(column));
                }
                if (++row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
