package kazami.ingest.read.logger.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.read.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** Turns each cell of a sheet into the text that a CSV would hold. A formula gives the value that was saved with it. */
final class WorkbookCells {
    /** Stands for a formula that has no saved value, so that a reader's message about the cell names the cause. */
    private static final String NOT_CALCULATED = "=formula never calculated";

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private final List<String> sharedStrings = new ArrayList<>();
    private final WorkbookDates dates;
    private final boolean neverCalculated;

    WorkbookCells(WorkbookParts parts, WorkbookIndex index) throws IOException {
        dates = new WorkbookDates(parts, index);
        neverCalculated = index.neverCalculated();
        Optional<String> strings = parts.linked(index.part(), "sharedStrings");
        if (strings.isPresent()) {
            try (XmlReader xml = parts.open(strings.get())) {
                while (xml.nextChild(1, "si")) {
                    sharedStrings.add(richText(xml));
                }
            }
        }
    }

    /** Reads the {@code c} element at which the reader stands. */
    String read(XmlReader xml) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        String inline = null;
        boolean formula = false;
        for (int cell = xml.depth(); xml.nextChild(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> inline = richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (inline != null) {
            return inline;
        }
        if (formula && lacksResult(type, value)) {
            return NOT_CALCULATED;
        }
        if (value == null || value.isBlank()) {
            return "";
        }
        return switch (type) {
            case "s" -> shared(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(WorkbookIndex.isTrue(value));
            case "d" -> dates.ofIso(value.strip());
            case "", "n" -> number(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> unescaped(value);
        };
    }

    /** A formula may rightly give empty text. XlsxWriter saves 0 for every formula, which would pass for a calm. */
    private boolean lacksResult(String type, @Nullable String value) {
        return value == null || (value.isEmpty() && !type.equals("str")) || (neverCalculated && value.equals("0"));
    }

    private String shared(int index) throws IOException {
        if (index < 0 || index >= sharedStrings.size()) {
            throw new IOException("no shared string " + index);
        }
        return sharedStrings.get(index);
    }

    private String number(String text, int style) {
        if (!NUMBER.matcher(text).matches()) {
            return text;
        }
        double number = Double.parseDouble(text);
        if (dates.isDate(style, number)) {
            return dates.ofDays(number);
        }
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? String.valueOf((long) number)
                : String.valueOf(number);
    }

    /** Joins the text and its runs. The phonetic runs, in which Japanese Excel keeps furigana, are left out. */
    private static String richText(XmlReader xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int string = xml.depth(); xml.nextChild(string); ) {
            if (xml.name().equals("t") || (xml.name().equals("r") && xml.nextChild(string + 1, "t"))) {
                xml.requireShort(text.append(xml.text()).length());
            }
        }
        return unescaped(text.toString());
    }

    /** ECMA-376 writes a character that XML cannot hold as its code, such as _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
