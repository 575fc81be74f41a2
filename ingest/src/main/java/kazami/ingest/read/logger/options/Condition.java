package kazami.ingest.read.logger.options;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;

/**
 * A test of one column's cells, as an option writes it: {@code Flag=G,Y}, {@code Status!=9} or {@code Quality>=85}.
 *
 * @param values the values of which any may match; a comparison has just one, which is a number
 */
public record Condition(String column, String operator, List<String> values) {
    private static final Pattern FORM = Pattern.compile("(.+?)(>=|<=|!=|=|>|<)([^=<>]*)");

    /** Parses a condition. {@code option} is the parameter to name in a refusal. */
    public static Condition parse(String option, String text) {
        Matcher parts = FORM.matcher(UserText.plain(text));
        if (!parts.matches()
                || (parts.group(2).matches("[<>]=?")
                        && Double.isNaN(number(parts.group(3).strip())))) {
            throw Refusal.badParameter(option + ": '" + UserText.excerpt(text)
                    + "' is not COLUMN=VALUE,VALUE or a comparison with a number, such as Quality>=85.");
        }
        return new Condition(
                parts.group(1).strip(),
                parts.group(2),
                Arrays.stream(parts.group(3).split(",", -1)).map(String::strip).toList());
    }

    private static double number(String text) {
        return text.matches("[+-]?\\d+([.,]\\d*)?") ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** Whether a cell meets the condition. With {@code asText}, 01 does not equal 1. */
    public boolean holds(String cell, boolean asText) {
        double number = number(cell);
        double limit = number(values.get(0));
        return switch (operator) {
            case ">=" -> number >= limit;
            case "<=" -> number <= limit;
            case ">" -> number > limit;
            case "<" -> number < limit;
            default ->
                operator.equals("=")
                        == values.stream()
                                .anyMatch(
                                        value -> value.equalsIgnoreCase(cell) || (!asText && number(value) == number));
        };
    }

    public String text() {
        return column + operator + String.join(",", values);
    }
}
