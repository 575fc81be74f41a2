package kazami.server.document;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.language.Lang;
import org.jspecify.annotations.Nullable;

/** Writes a document for a terminal: aligned tables on {@code out}, or with a null there only the warnings on {@code err}. */
public record TextWriter(@Nullable PrintWriter out, PrintWriter err, Lang lang) implements DocumentWriter {
    static final Pattern NUMBER = Pattern.compile("-?[\\d.]*");
    static final Value SYNTHETIC = Value.phrase("SYNTHETIC: the demo's data is invented.");

    public void write(Document document) {
        if (document.synthetic) {
            line(text(SYNTHETIC));
        }
        if (!document.keyFigures.isEmpty()) {
            line(document.keyFigures.stream()
                    .map(key -> (lang.label(key.label()) + ": " + text(key.value()) + " " + key.unit()).strip())
                    .collect(Collectors.joining("  |  ")));
            gap();
        }
        document.write(this);
    }

    private String text(Value value) {
        return printable(value.text(Wording.plain(lang)));
    }

    /** A name from a file must not steer the terminal. */
    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    private void line(String text) {
        if (out != null) {
            out.print(text + System.lineSeparator());
        }
    }

    @Override
    public void gap() {
        line("");
    }

    @Override
    public void note(Note kind, Value text) {
        line((kind == Note.SOURCE_DETAIL ? "  " : "") + text(text));
    }

    @Override
    public void notice(Notice kind, Value text) {
        Optional.ofNullable(out).ifPresent(PrintWriter::flush);
        err.println(text(kind.before(text)));
    }

    @Override
    public void section(int level, Value heading, Role role, Document content) {
        gap();
        content.write(this);
    }

    /** Columns of numbers align right. */
    @Override
    public void table(Table<?> table) {
        if (out == null || table.role == Role.FILE_ONLY) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        Consumer<List<Value>> add =
                cells -> rows.add(cells.stream().map(this::text).toList());
        add.accept(table.headings());
        table.forEachRow(table.size, add);
        int[] widths = new int[table.columns.size()];
        BitSet words = new BitSet();
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
        }
        for (List<String> row : rows.subList(1, Math.min(100, rows.size()))) {
            IntStream.range(0, widths.length)
                    .filter(i -> !NUMBER.matcher(row.get(i)).matches())
                    .forEach(words::set);
        }
        gap();
        line(text(table.caption));
        for (List<String> row : rows) {
            StringJoiner text = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                text.add(words.get(i) ? row.get(i) + padding : padding + row.get(i));
            }
            line(text.toString().stripTrailing());
        }
    }

    /** Kana, kanji and full-width forms take two columns. */
    static int width(String text) {
        return text.codePoints()
                .map(c -> c >= 0x2e80 && (c < 0xff61 || c > 0xffdc) ? 2 : 1)
                .sum();
    }
}
