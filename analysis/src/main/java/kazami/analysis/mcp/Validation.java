package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.kpi.Grade;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The ten-run validation of Enoki and Ishihara: measured runs are hidden and filled, and the formulas are set beside the
 * truth.
 *
 * @param cases for each ζ from 0.1 to 1, each of the ten starts
 * @param summary a row for each ζ
 */
public record Validation(Method method, int count, List<Summary> summary, List<Case> cases) {
    /**
     * @param start the first kept run, from 0
     * @param actual the filled speeds against the measured
     * @param predicted what the formulas predict from the kept runs alone
     * @param meanError of the filled series, percent
     * @param spreadError of its standard deviation over all the records, percent (the paper's figure 5b)
     * @param sigmaError of the mean of the ten-minute σ, percent, and {@code sigmaSpreadError} of its spread (figure 6)
     * @param direction null where it cannot be fitted
     */
    public record Case(
            double zeta,
            int start,
            Agreement actual,
            Agreement predicted,
            double meanError,
            double spreadError,
            double sigmaError,
            double sigmaSpreadError,
            @Nullable Both direction) {}

    public record Both(Agreement actual, Agreement predicted) {}

    /**
     * @param sameGrade at how many of the ten starts the formulas gave the speed its true grade
     */
    public record Summary(
            double zeta,
            Range predictedR2,
            Range actualR2,
            Range predictedSlope,
            Range actualSlope,
            Range meanError,
            int sameGrade,
            Range spreadError,
            Range sigmaError,
            Range sigmaSpreadError,
            @Nullable DirectionSummary direction) {}

    /** The same for direction. {@code sameGrade} is the count behind the paper's table 6. */
    public record DirectionSummary(
            Range predictedR2,
            Range actualR2,
            Range predictedSlope,
            Range actualSlope,
            Range predictedOffset,
            Range actualOffset,
            int sameGrade) {}

    /** The range of a figure over the ten starts. */
    public record Range(double median, double least, double most) {
        static <T> Range of(List<T> cases, ToDoubleFunction<T> value) {
            double[] sorted = cases.stream()
                    .mapToDouble(value)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return sorted.length == 0
                    ? new Range(Double.NaN, Double.NaN, Double.NaN)
                    : new Range(Bootstrap.percentile(sorted, 50), sorted[0], sorted[sorted.length - 1]);
        }
    }

    public static Validation of(Campaign campaign, Method method) {
        ValidationRuns runs = new ValidationRuns(campaign);
        double[] speeds = runs.speeds();
        double[] directions = runs.directions();
        List<Optional<Case>> tried = IntStream.range(0, ValidationRuns.COUNT * ValidationRuns.COUNT)
                .parallel()
                .mapToObj(i ->
                        one(runs, method, speeds, directions, i / ValidationRuns.COUNT + 1, i % ValidationRuns.COUNT))
                .toList();
        List<Case> cases = tried.stream()
                .map(
                        one -> one.orElseThrow(
                                () -> Refusal.unusable(
                                        "One of the ten runs cannot be fitted: it has under " + SectorCurve.FEWEST_PAIRS
                                                + " pairs, or its speeds are constant. Narrow from and to, or take another reference.")))
                .toList();
        List<Summary> summary = IntStream.range(0, ValidationRuns.COUNT)
                .mapToObj(row -> summary(cases.subList(row * ValidationRuns.COUNT, (row + 1) * ValidationRuns.COUNT)))
                .toList();
        return new Validation(method, runs.size(), summary, cases);
    }

    private static Optional<Case> one(
            ValidationRuns runs, Method method, double[] speeds, double[] directions, int length, int start) {
        IntPredicate kept = run -> Math.floorMod(run - start, ValidationRuns.COUNT) < length;
        double zeta = (double) length / ValidationRuns.COUNT;
        double[] filled = runs.predictSpeeds(method, kept);
        Both speed = compare(runs, kept, zeta, speeds, filled);
        double[] turned = runs.predictDirections(kept);
        Both direction = compare(runs, kept, zeta, Agreement.unwrapped(directions, turned), turned);
        Moments means = Agreement.moments(speeds, filled);
        double[] sigmas = runs.deviations();
        double[] filledSigmas =
                Arrays.stream(sigmas).anyMatch(Double::isFinite) ? runs.predictDeviations(kept) : sigmas.clone();
        compare(runs, kept, zeta, sigmas, filledSigmas);
        Moments sigma = Agreement.moments(sigmas, filledSigmas);
        return Optional.ofNullable(speed)
                .map(both -> new Case(
                        zeta,
                        start,
                        both.actual(),
                        both.predicted(),
                        meanError(means),
                        spreadError(means),
                        meanError(sigma),
                        spreadError(sigma),
                        direction));
    }

    private static double meanError(Moments filledAndTrue) {
        return 100 * (filledAndTrue.meanX() / filledAndTrue.meanY() - 1);
    }

    private static double spreadError(Moments filledAndTrue) {
        return 100 * (Math.sqrt(filledAndTrue.varianceX() / filledAndTrue.varianceY()) - 1);
    }

    /** Turns {@code values} from the prediction into the filled series. */
    private static @Nullable Both compare(
            ValidationRuns runs, IntPredicate kept, double zeta, double[] truth, double[] values) {
        double[] measured = Series.missing(truth.length);
        int[] keptRuns = IntStream.range(0, ValidationRuns.COUNT).filter(kept).toArray();
        for (int run : keptRuns) {
            System.arraycopy(truth, runs.start(run), measured, runs.start(run), runs.start(run + 1) - runs.start(run));
        }
        Agreement predicted = Agreement.of(measured, values).withMeasured(zeta);
        Arrays.setAll(values, i -> Double.isNaN(measured[i]) ? values[i] : measured[i]);
        Agreement actual = Agreement.of(truth, values);
        return actual.known() && predicted.known() ? new Both(actual, predicted) : null;
    }

    private static Summary summary(List<Case> cases) {
        return new Summary(
                cases.get(0).zeta(),
                Range.of(cases, one -> one.predicted().r2()),
                Range.of(cases, one -> one.actual().r2()),
                Range.of(cases, one -> one.predicted().slope()),
                Range.of(cases, one -> one.actual().slope()),
                Range.of(cases, Case::meanError),
                (int) cases.stream()
                        .filter(one -> grade(one.actual()) == grade(one.predicted()))
                        .count(),
                Range.of(cases, Case::spreadError),
                Range.of(cases, Case::sigmaError),
                Range.of(cases, Case::sigmaSpreadError),
                directions(cases.stream()
                        .flatMap(one -> Stream.ofNullable(one.direction()))
                        .toList()));
    }

    private static @Nullable DirectionSummary directions(List<Both> cases) {
        Function<Agreement, Grade> grade = one -> Grade.ofDirection(one.slope(), one.offset(), one.r2());
        return cases.isEmpty()
                ? null
                : new DirectionSummary(
                        Range.of(cases, one -> one.predicted().r2()),
                        Range.of(cases, one -> one.actual().r2()),
                        Range.of(cases, one -> one.predicted().slope()),
                        Range.of(cases, one -> one.actual().slope()),
                        Range.of(cases, one -> one.predicted().offset()),
                        Range.of(cases, one -> one.actual().offset()),
                        (int) cases.stream()
                                .filter(one -> grade.apply(one.actual()) == grade.apply(one.predicted()))
                                .count());
    }

    private static Grade grade(Agreement speed) {
        return Grade.ofSpeed(speed.slope(), speed.r2());
    }
}
