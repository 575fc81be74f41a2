package kazami.analysis.comparison;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.comparison.ComparedSeries.ModelOrigin;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * A test series against a reference, after Uchida and Kawashima.
 *
 * @param step the step of the pairs, which is the coarser of the two series' steps
 * @param uncorrected the same pairs with a model test left at its stored height; null when the test is measured
 * @param zeroMeExponent the exponent that would make ME zero; NaN when none between -1 and 2 does
 * @param direction null when no pair has both directions
 */
public record Comparison(
        Instant first,
        Instant last,
        Duration step,
        Scores scores,
        @Nullable Scores uncorrected,
        double zeroMeExponent,
        @Nullable DirectionError direction,
        @Nullable TimeShift timeShift,
        Breakdowns breakdowns,
        List<Bin> histogram,
        @Message List<String> warnings) {

    /** The error of direction in degrees. Each difference is wrapped to ±180°. */
    public record DirectionError(int count, double me, double rmse) {}

    /** Percent of the pairs whose speed lies in [from, to) m/s. */
    public record Bin(int from, int to, double test, double reference) {}

    public static Comparison ofTestAndReference(
            ComparedSeries test, ComparedSeries reference, Period period, ZoneId zone) {
        Pairs pairs = Pairs.ofTestAndReference(test.series(), reference.series(), period);
        TimeShift shift = TimeShift.best(test.series(), reference.series(), period);
        try {
            pairs.requireAny();
        } catch (Refusal none) {
            throw shift == null
                    ? none
                    : Refusal.unusable(none.getMessage() + " " + shift.warning(test.series(), reference.series()));
        }
        List<String> warnings = new ArrayList<>();
        if (shift != null && shift.suspect()) {
            warnings.add(shift.warning(test.series(), reference.series()));
        }
        int[] all = pairs.all().toArray();
        Scores scores = Scores.ofTestAndReference(all, pairs::testSpeed, pairs::referenceSpeed);
        ModelOrigin origin = test.origin();
        return new Comparison(
                pairs.time(0),
                pairs.time(pairs.size() - 1),
                Duration.ofSeconds(pairs.step()),
                scores,
                origin == null
                        ? null
                        : Scores.ofTestAndReference(
                                all, i -> pairs.onTest(i, slot -> origin.uncorrected()[slot]), pairs::referenceSpeed),
                origin == null ? Double.NaN : zeroMeExponent(pairs, origin, scores.meanReference()),
                directionError(pairs),
                shift,
                Breakdowns.of(pairs, zone, lead(pairs, origin, reference.origin())),
                histogram(pairs),
                warnings);
    }

    /**
     * Gives each pair the forecast lead of the test, or else of the reference. A pair that averages several model steps
     * takes their mean lead.
     */
    private static IntToDoubleFunction lead(Pairs pairs, @Nullable ModelOrigin test, @Nullable ModelOrigin reference) {
        if (test != null) {
            return i -> pairs.onTest(i, slot -> test.leadHours()[slot]);
        }
        return i -> reference == null
                ? Double.NaN
                : pairs.onReference(i, slot -> reference.leadHours()[slot]);
    }

    private static double zeroMeExponent(Pairs pairs, ModelOrigin origin, double meanReference) {
        UnivariateFunction me = alpha -> pairs.all()
                                .mapToDouble(i -> pairs.onTest(
                                        i, s -> origin.uncorrected()[s] * Math.pow(origin.heightRatio()[s], alpha)))
                                .sum()
                        / pairs.size()
                - meanReference;
        return me.value(-1) * me.value(2) < 0 ? new BrentSolver(1e-9).solve(200, me, -1, 2) : Double.NaN;
    }

    private static @Nullable DirectionError directionError(Pairs pairs) {
        double[] errors = pairs.all()
                .mapToDouble(i -> Directions.difference(pairs.testDirection(i), pairs.referenceDirection(i)))
                .filter(error -> !Double.isNaN(error))
                .toArray();
        int n = errors.length;
        return n == 0
                ? null
                : new DirectionError(
                        n,
                        Arrays.stream(errors).sum() / n,
                        Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / n));
    }

    private static List<Bin> histogram(Pairs pairs) {
        double top = pairs.all()
                .mapToDouble(i -> Math.max(pairs.testSpeed(i), pairs.referenceSpeed(i)))
                .max()
                .orElse(0);
        int[] test = new int[(int) top + 1];
        int[] reference = new int[test.length];
        for (int i = 0; i < pairs.size(); i++) {
            test[(int) pairs.testSpeed(i)]++;
            reference[(int) pairs.referenceSpeed(i)]++;
        }
        return IntStream.range(0, test.length)
                .mapToObj(k -> new Bin(k, k + 1, 100.0 * test[k] / pairs.size(), 100.0 * reference[k] / pairs.size()))
                .toList();
    }
}
