package kazami.server.document;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.server.language.Lang;

/** Writes a document as one CSV file: its table of records alone, or else its notes and tables one under another. */
public final class CsvWriter implements DocumentWriter {
    // Japanese Excel also starts a formula at the full-width forms.
    private static final Pattern FORMULA = Pattern.compile("[=+@＝＋＠－-]");
    // Without this mark, Japanese Excel reads UTF-8 as Shift_JIS.
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final PrintWriter out;
    private final Lang lang;
    private Map.Entry<Instant, String> lastTime = Map.entry(Instant.MIN, "");
    private final List<Table<?>> appended = new ArrayList<>();

    public CsvWriter(PrintWriter out, Lang lang) {
        this.out = out;
        this.lang = lang;
    }

    public void write(Document document) {
        if (document.records != null) {
            records(document.records, document);
        } else {
            out.print(BYTE_ORDER_MARK);
            blocks(document);
            appended.forEach(this::rows);
        }
        out.flush();
    }

    private void blocks(Document document) {
        if (document.synthetic) {
            row(List.of(TextWriter.SYNTHETIC));
        }
        document.write(this);
    }

    private void row(List<Value> cells) {
        out.print(cells.stream().map(this::cell).collect(Collectors.joining(",")) + "\r\n");
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe first. */
    private String cell(Value value) {
        String text = TextWriter.printable(value.text(Wording.plain(lang))).strip();
        if (TextWriter.NUMBER.matcher(text).matches()) {
            return text.equals("-") ? "" : text;
        }
        return quoted(FORMULA.matcher(text).lookingAt() ? "'" + text : text, "[^\",;]*");
    }

    private static String quoted(String text, String safe) {
        return text.matches(safe) ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    @Override
    public void gap() {
        row(List.of());
    }

    @Override
    public void note(Note kind, Value text) {
        if (kind != Note.HINT) {
            row(List.of(text));
        }
    }

    @Override
    public void notice(Notice kind, Value text) {
        row(List.of(kind.before(text)));
    }

    @Override
    public void section(int level, Value heading, Role role, Document content) {
        gap();
        blocks(content);
    }

    @Override
    public void table(Table<?> table) {
        if (table.appended) {
            appended.add(table);
        } else if (!table.aid) {
            rows(table);
        }
    }

    private void rows(Table<?> table) {
        int columns = Math.min(table.csvColumns, table.columns.size());
        gap();
        row(table.headings().subList(0, columns));
        table.forEachRow(table.size, cells -> row(cells.subList(0, columns)));
    }

    /** A number has six decimals, unless it was given fewer and no zeros. */
    private String field(Value cell) {
        if (cell instanceof Value.Decimal number) {
            return Double.isFinite(number.value())
                    ? Numbers.plain(number.value(), number.padded() ? 6 : number.decimals())
                    : "";
        }
        if (cell instanceof Value.Time time) {
            // Many rows share a time, whose spelling is slow.
            lastTime = lastTime.getKey().equals(time.instant())
                    ? lastTime
                    : Map.entry(time.instant(), time.instant().toString());
            return lastTime.getValue();
        }
        return quoted(cell.text(Wording.plain(Lang.EN)), "[^\",;\\s]*");
    }

    /** Scripts read these, so they are never translated. A column that marks invented data survives any paste. */
    private void records(Table<?> table, Document document) {
        boolean synthetic = document.synthetic;

        if (document.namesBeyondAscii) {
            out.print(BYTE_ORDER_MARK);
        }
        out.print(
                String.join(",", table.columns.stream().map(Table.Column::field).toList())
                        + (synthetic ? ",note\n" : "\n"));
        table.forEachRow(table.size, cells -> {
            StringJoiner row = new StringJoiner(",", "", synthetic ? ",synthetic\n" : "\n");
            for (Value cell : cells) {
                row.add(field(cell));
            }
            out.print(row);
        });
    }
}
