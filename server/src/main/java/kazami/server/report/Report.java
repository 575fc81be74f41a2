package kazami.server.report;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lines and tables: aligned for a terminal, with warnings on standard error; or as the rows of one CSV file.
 */
public record Report(PrintWriter out, PrintWriter err, boolean csv) {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]*");
    // Japanese Excel also starts a formula at the full-width forms.
    private static final Pattern FORMULA = Pattern.compile("[=+@＝＋＠－-]");

    public Report(PrintWriter out, PrintWriter err) {
        this(out, err, false);
    }

    public Report warningsOnly() {
        return new Report(new PrintWriter(Writer.nullWriter()), err);
    }

    /** A fixed number of decimals, or "-" for a missing value. */
    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        // Not "-0.00".
        return String.format(
                Locale.ROOT, "%." + decimals + "f", Math.abs(value) * Math.pow(10, decimals) < 0.5 ? 0 : value);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void line(String text) {
        out.print(csv ? cell(text) + "\r\n" : printable(text) + System.lineSeparator());
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe first. */
    private static String cell(String given) {
        String text = printable(given).strip();
        if (NUMBER.matcher(text).matches()) {
            return text.equals("-") ? "" : text;
        }
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return inert.matches("[^\",;]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    void warn(String label, List<String> messages) {
        if (csv) {
            messages.forEach(message -> line(label + ": " + message));
        }
        out.flush();
        messages.forEach(message -> err.println(label + ": " + printable(message)));
    }

    void markSynthetic(boolean synthetic) {
        if (synthetic) {
            line("SYNTHETIC: the demo's data is invented.");
        }
    }

    /** After an empty line. Columns of numbers align right. */
    void table(List<String> titles, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> all = new ArrayList<>(List.of(titles));
        all.addAll(rows);
        line("");
        if (csv) {
            all.forEach(row -> out.print(
                    row.stream().limit(titles.size()).map(Report::cell).collect(Collectors.joining(",")) + "\r\n"));
            return;
        }
        int[] widths = new int[titles.size()];
        boolean[] numeric = new boolean[widths.length];
        for (int i = 0; i < widths.length; i++) {
            int column = i;
            widths[i] =
                    all.stream().mapToInt(row -> width(row.get(column))).max().orElseThrow();
            numeric[i] = rows.stream()
                    .limit(100)
                    .allMatch(row -> NUMBER.matcher(row.get(column)).matches());
        }
        for (List<String> row : all) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                text.append(numeric[i] ? padding + row.get(i) : row.get(i) + padding)
                        .append("  ");
            }
            line(text.toString().stripTrailing());
        }
    }

    /** Kana, kanji and full-width forms take two columns. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> c >= 0x2e80 && (c < 0xff61 || c > 0xffdc) ? 2 : 1)
                .sum();
    }

    /** A name from a file must not steer the terminal. */
    private static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }
}
