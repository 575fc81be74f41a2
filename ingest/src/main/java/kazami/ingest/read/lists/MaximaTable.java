package kazami.ingest.read.lists;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.extreme.Peaks.Peak;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A table of annual maxima, such as JMA's yearly one. Speeds are in m/s.
 *
 * @param maxima of the whole years, in order
 * @param gusts the highest gust of each of those years, or NaN
 * @param highest of all years, whole or not
 * @param incomplete the years that the file marks as such, which are left out
 */
public record MaximaTable(
        String column,
        Unit unit,
        List<Peak> maxima,
        double[] gusts,
        double highest,
        List<Integer> incomplete,
        List<String> assumptions) {
    private static final String NOT_A_SPEED = "(?!.*(風向|direction|起日|date|品質|均質))";
    private static final String GUST = NOT_A_SPEED + ".*(瞬間|gust).*";
    private static final String MAXIMUM =
            NOT_A_SPEED + "(?!.*(瞬間|gust|temp|rain|precip|snow))(.*最大風速.*|.*(max|fastest|extreme|peak).*)";
    private static final String SPEED =
            NOT_A_SPEED + "(?!.*(瞬間|gust|平均|mean|average)).*(speed|wind|風速|m/s|mph|km ?/?h|knots?|^v$|^u$|^ws$).*";
    private static final String YEAR = "(years?|yr|年|年月日|西暦|block|season)( .*)?";
    // JMA's downloads grade a value 8 when whole, and 5 when a little is missing.
    private static final int GOOD_QUALITY = 5;

    /** {@code wanted} is the title of the column to take, and {@code given} its unit; null leaves each to the file. */
    public static MaximaTable read(Path file, @Nullable String wanted, @Nullable Unit given) throws IOException {
        String named = wanted == null
                ? ""
                : Pattern.quote(UserText.plain(wanted).toLowerCase(Locale.ROOT).replace('_', ' ')) + ".*";
        ShortTable table = ShortTable.read(file, wanted != null ? named : MAXIMUM + "|" + SPEED + "|" + GUST);
        List<String> assumptions = new ArrayList<>();
        int width = table.rows().stream().mapToInt(Row::width).max().orElse(0);
        int speed = wanted != null
                ? table.column(named)
                : table.titles().isEmpty() && width <= 2
                        ? width - 1
                        : Stream.of(MAXIMUM, SPEED, GUST)
                                .mapToInt(table::column)
                                .filter(column -> column >= 0)
                                .findFirst()
                                .orElse(-1);
        if (speed < 0) {
            throw Refusal.unusable(
                            "it has no column of annual maxima. Title one as speed (m/s) or 最大風速, or name it with column.")
                    .mendedBy("column");
        }
        String title = table.titles().isEmpty() ? "" : table.titles().get(speed);
        if (wanted == null
                && table.titles().stream()
                        .filter(other ->
                                !other.equals(title) && other.matches(title.matches(MAXIMUM) ? MAXIMUM : SPEED))
                        .findAny()
                        .isPresent()) {
            assumptions.add("Several columns could hold the maxima, and the first was taken. column names another.");
        }
        if (title.matches(GUST + "|.*fastest.*")) {
            assumptions.add("These maxima are of gusts or fastest miles, which are higher than ten-minute means.");
        }
        Unit unit = given != null
                ? given
                : Unit.in(title.replaceAll("(k?m) ([sh])\\b", "$1/$2"))
                        .filter(found -> found != Unit.UNKNOWN && found.quantity() == Quantity.SPEED)
                        .orElse(null);
        if (unit == null) {
            assumptions.add("The table names no unit, so its speeds were taken as m/s.");
        }
        int year = table.column(YEAR) >= 0 ? table.column(YEAR) : speed > 0 ? 0 : -1;
        return rows(
                table,
                year,
                speed,
                title.matches(GUST) ? -1 : table.column(GUST),
                Objects.requireNonNullElse(unit, Unit.METRES_PER_SECOND),
                title,
                assumptions);
    }

    private static MaximaTable rows(
            ShortTable table, int year, int speed, int gust, Unit unit, String title, List<String> assumptions) {
        NumberParser numbers = table.numbers(speed, gust);
        Map<Integer, double[]> years = new TreeMap<>();
        List<Integer> incomplete = new ArrayList<>();
        double highest = 0;
        int quality = -1;
        int place = 0;
        for (Row row : table.rows()) {
            String cell = row.cell(speed).replaceFirst("\\s*[\\]#]$", "");
            Matcher digits = Pattern.compile("\\d{4}|^\\d{1,4}(?![\\d/-])")
                    .matcher(
                            year < 0
                                    ? String.valueOf(++place)
                                    : row.cell(year).replaceFirst("^(\\d)[, ](\\d{3})\\b", "$1$2"));
            if (!digits.find() || (year < 0 && years.isEmpty() && !cell.matches(".*\\d.*"))) {
                // Lines of further titles say which column grades the values, and a last line may be a total or a note.
                quality = row.cell(speed + 1).contains("品質情報") ? speed + 1 : quality;
                if (!years.isEmpty() && cell.matches("[\\d.,]+")) {
                    assumptions.add("Line " + row.line() + " has no year, and was left out.");
                }
            } else if (NumberParser.isMissingMark(cell)) {
                incomplete.add(Integer.parseInt(digits.group()));
            } else {
                double value = unit.convert(table.number(numbers, new Row(row.line(), List.of(cell)), 0, 0, 500));
                highest = Math.max(highest, value);
                if (!cell.equals(row.cell(speed))
                        || (quality >= 0 && numbers.parse(row.cell(quality)) < GOOD_QUALITY)) {
                    incomplete.add(Integer.parseInt(digits.group()));
                } else if (years.put(Integer.parseInt(digits.group()), new double[] {
                            value, gust < 0 ? Double.NaN : unit.convert(numbers.parse(row.cell(gust)))
                        })
                        != null) {
                    throw Refusal.unusable("line " + row.line() + " repeats the year " + digits.group()
                            + ". Give one maximum a year, or import the records as a dataset.");
                }
            }
        }
        if (!Quantity.SPEED.isValid(highest)) {
            assumptions.add("A maximum is above 75 m/s, which no mean wind reaches. Check the unit.");
        }
        return new MaximaTable(
                title,
                unit,
                years.entrySet().stream()
                        .map(one -> new Peak(one.getKey(), one.getValue()[0], null))
                        .toList(),
                years.values().stream().mapToDouble(pair -> pair[1]).toArray(),
                highest,
                incomplete,
                assumptions);
    }
}
