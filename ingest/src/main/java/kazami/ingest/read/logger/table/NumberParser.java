package kazami.ingest.read.logger.table;

import java.util.List;
import java.util.regex.Pattern;

/** Reads numbers with the decimal mark that a file uses. */
public final class NumberParser {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d+[.,]\\d+");
    private static final Pattern GROUPED_BY_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern GROUPED_BY_SPACE = Pattern.compile("[+-]?[1-9]\\d{0,2}( \\d{3})+([.,]\\d*)?");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|[+-]?(nan|inf|infinity)|n/?a|n\\.a\\.|null|none|nil|mm?|missing|#.*|[-–—ー_/*×x?.]+|欠測|欠|なし|静穏|calm|vrb|variable");

    private final boolean decimalComma;

    private NumberParser(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    /** Takes the mark that more of the sample's cells use. "9,999" or "1.013" could be either, so it counts for little. */
    public static NumberParser of(List<Row> sample, int[] columns) {
        long commaLead = 0;
        for (Row row : sample) {
            for (int column : columns) {
                String cell = row.cell(column);
                int point = cell.indexOf('.');
                if (point > 0 && point < cell.length() - 1 && point != cell.length() - 4 && isShortDecimal(cell)) {
                    commaLead -= 1000;
                } else if ((point > 0 || cell.indexOf(',') > 0)
                        && DECIMAL.matcher(cell).matches()) {
                    boolean comma = cell.indexOf(',') >= 0;
                    int weight = (comma ? GROUPED_BY_COMMA : GROUPED_BY_POINT)
                                    .matcher(cell)
                                    .matches()
                            ? 1
                            : 1000;
                    commaLead += comma ? weight : -weight;
                }
            }
        }
        return new NumberParser(commaLead > 0);
    }

    /** Returns NaN when the cell is not a number. */
    public double parse(String cell) {
        if (!decimalComma && isShortDecimal(cell)) {
            return shortDecimal(cell);
        }
        if (!decimalComma && cell.startsWith("-") && isShortDecimal(cell.substring(1))) {
            return -shortDecimal(cell.substring(1));
        }
        // Excel's apostrophe, and JMA's bracket on a value that is good but for a little missing data.
        String text = cell.startsWith("'")
                ? cell.substring(1)
                : cell.endsWith(")") ? cell.substring(0, cell.length() - 1).strip() : cell;
        if (text.indexOf(' ') > 0 && GROUPED_BY_SPACE.matcher(text).matches()) {
            text = text.replace(" ", "");
        } else if (decimalComma && GROUPED_BY_POINT.matcher(text).matches()) {
            text = text.replace(".", "");
        } else if (!decimalComma
                && text.indexOf(',') >= 0
                && GROUPED_BY_COMMA.matcher(text).matches()) {
            text = text.replace(",", "");
        }
        text = text.replace(',', '.');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Nearly every cell is like "12.34", and needs no pattern. */
    private static boolean isShortDecimal(String cell) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            points += c == '.' ? 1 : c >= '0' && c <= '9' ? 0 : 2;
        }
        return points <= 1 && cell.length() > points;
    }

    /** Parses a short decimal. The result is exact, since both the digits and the power of ten fit a double. */
    private static double shortDecimal(String cell) {
        if (cell.length() > 15) {
            return Double.parseDouble(cell);
        }
        long digits = 0;
        long scale = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            digits = c == '.' ? digits : 10 * digits + c - '0';
            scale = c == '.' ? 1 : 10 * scale;
        }
        return (double) digits / Math.max(1, scale);
    }

    /** Whether a cell that is not a number is a usual way to write "no value". */
    public static boolean isMissingMark(String cell) {
        return MISSING.matcher(cell).matches();
    }
}
