package kazami.ingest.read.logger.curves;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;

/** Reads a curve's cells as numbers. A power such as 1,238 or 1.238 may be a fraction or a thousand and more. */
final class CurveFigures {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,]\\d{3}){1,3}");
    private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}([ '’]\\d{3}){1,3}([.,]\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,3}");
    // No turbine's power changes by this factor from one point to the next, once it is running.
    private static final double LEAP = 50;

    private final NumberParser figures;
    private final boolean thousands;

    CurveFigures(List<StatedCurve.Point> points, List<String> warnings) {
        List<String> powers = points.stream()
                .map(StatedCurve.Point::power)
                .filter(cell -> !NumberParser.isMissingMark(cell))
                .toList();
        List<String> marked =
                powers.stream().filter(WHOLE.asMatchPredicate().negate()).toList();
        boolean doubtful = !marked.isEmpty() && marked.stream().allMatch(GROUPED.asMatchPredicate());
        thousands = doubtful
                && (marked.stream().anyMatch(cell -> Double.isNaN(StatedCurve.number(cell)))
                        || IntStream.range(1, powers.size())
                                .anyMatch(i -> leaps(powers.get(i - 1), powers.get(i))
                                        || leaps(powers.get(i), powers.get(i - 1))));
        figures = NumberParser.of(
                points.stream()
                        .map(point ->
                                new Row(0, List.of(point.speed(), point.thrust(), thousands ? "" : point.power())))
                        .toList(),
                new int[] {0, 1, 2});
        if (doubtful
                && (thousands || points.stream().allMatch(point -> (point.speed() + point.thrust()).matches("\\d*")))) {
            warnings.add("The power '" + marked.get(0) + "' was read as " + Numbers.plain(power(marked.get(0)))
                    + ", and the others likewise.");
        }
    }

    /** The cell without its column's unit, if it repeats that, and without spaces or apostrophes between thousands. */
    static String bare(String cell, String unit) {
        String figure = cell.endsWith(unit)
                ? cell.substring(0, cell.length() - unit.length()).strip()
                : cell;
        return SPACED.matcher(figure).matches() ? figure.replaceAll("[ '’]", "") : figure;
    }

    /** Whether the marked cell, read as a fraction, would be far below the whole number beside it. */
    private static boolean leaps(String whole, String marked) {
        return WHOLE.matcher(whole).matches()
                && GROUPED.matcher(marked).matches()
                && StatedCurve.number(whole) > LEAP * StatedCurve.number(marked);
    }

    /** Reads a cell as a number, or returns NaN when it is not one. */
    double number(String cell) {
        return figures.parse(cell);
    }

    double power(String cell) {
        return figures.parse(thousands ? cell.replaceAll("[.,]", "") : cell);
    }
}
