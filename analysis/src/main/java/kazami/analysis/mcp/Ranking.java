package kazami.analysis.mcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import org.jspecify.annotations.Nullable;

/**
 * The methods by blocked cross-validation: each of ten runs is predicted by a fit on the other nine.
 *
 * @param methods best first, by the mean of their ranks on the four criteria
 * @param unfitted methods that found no line in some run
 */
public record Ranking(int count, int blocks, String turbine, List<Entry> methods, List<Method> unfitted) {
    /**
     * @param distribution the greatest distance between the predicted and the measured cumulative frequencies, percent
     * @param r2 the R² of the predictions of the hidden runs; it takes no part in the rank
     */
    public record Entry(
            int rank,
            Method method,
            double meanRank,
            Miss meanSpeed,
            Miss powerDensity,
            Miss energy,
            double distribution,
            double r2) {}

    /**
     * Errors in percent of the measured mean over all runs.
     *
     * @param bias the error of all the runs together
     * @param rms the root mean square of the runs' errors, by which methods are ranked
     */
    public record Miss(double bias, double rms) {}

    public static Ranking of(Campaign campaign, PowerCurve turbine) {
        ValidationRuns runs = new ValidationRuns(campaign);
        List<Entry> scored = Arrays.stream(Method.values())
                .parallel()
                .flatMap(method -> Stream.ofNullable(score(runs, method, turbine)))
                .toList();
        if (scored.isEmpty()) {
            throw Refusal.unusable(
                    "No method can be fitted with a run left out: the reference is constant in the rest.");
        }
        List<ToDoubleFunction<Entry>> criteria = List.of(
                one -> one.meanSpeed().rms(),
                one -> one.powerDensity().rms(),
                one -> one.energy().rms(),
                Entry::distribution);
        ToDoubleFunction<Entry> meanRank = entry -> criteria.stream()
                .mapToLong(criterion -> 1
                        + scored.stream()
                                .filter(other -> criterion.applyAsDouble(other) < criterion.applyAsDouble(entry) - 1e-9)
                                .count())
                .average()
                .orElseThrow();
        List<Entry> ranked = new ArrayList<>();
        for (Entry one : scored.stream()
                .sorted(Comparator.comparingDouble(meanRank).thenComparingDouble(criteria.get(2)))
                .toList()) {
            ranked.add(new Entry(
                    ranked.size() + 1,
                    one.method,
                    meanRank.applyAsDouble(one),
                    one.meanSpeed,
                    one.powerDensity,
                    one.energy,
                    one.distribution,
                    one.r2));
        }
        return new Ranking(
                runs.size(),
                ValidationRuns.COUNT,
                turbine.name(),
                ranked,
                Arrays.stream(Method.values())
                        .filter(method -> scored.stream().noneMatch(one -> one.method == method))
                        .toList());
    }

    private static @Nullable Entry score(ValidationRuns runs, Method method, PowerCurve turbine) {
        double[] truth = runs.speeds();
        double[] hidden = new double[truth.length];
        for (int run = 0; run < ValidationRuns.COUNT; run++) {
            int out = run;
            double[] predicted = runs.predictSpeeds(method, other -> other != out);
            if (Arrays.stream(predicted).allMatch(Double::isNaN)) {
                return null;
            }
            System.arraycopy(
                    predicted, runs.start(run), hidden, runs.start(run), runs.start(run + 1) - runs.start(run));
        }
        // A reference that lies wholly in one run cannot predict it.
        Arrays.setAll(truth, i -> Double.isNaN(hidden[i]) ? Double.NaN : truth[i]);
        return new Entry(
                0,
                method,
                0,
                miss(runs, truth, hidden, speed -> speed),
                miss(runs, truth, hidden, speed -> speed * speed * speed),
                miss(runs, truth, hidden, turbine::kw),
                100 * distance(truth, hidden),
                Agreement.of(truth, hidden).r2());
    }

    private static Miss miss(ValidationRuns runs, double[] truth, double[] predicted, DoubleUnaryOperator of) {
        double total = 0;
        double[] errors = new double[ValidationRuns.COUNT];
        for (int run = 0; run < ValidationRuns.COUNT; run++) {
            for (int i = runs.start(run); i < runs.start(run + 1); i++) {
                if (!Double.isNaN(truth[i])) {
                    total += of.applyAsDouble(truth[i]);
                    errors[run] += of.applyAsDouble(predicted[i]) - of.applyAsDouble(truth[i]);
                }
            }
        }
        double squares = Arrays.stream(errors).map(error -> error * error).sum();
        return new Miss(
                100 * Arrays.stream(errors).sum() / total, 100 * Math.sqrt(ValidationRuns.COUNT * squares) / total);
    }

    /** The Kolmogorov-Smirnov statistic of two samples of one size. */
    private static double distance(double[] one, double[] other) {
        double[] a = Arrays.stream(one).filter(Double::isFinite).sorted().toArray();
        double[] b = Arrays.stream(other).filter(Double::isFinite).sorted().toArray();
        int most = 0;
        for (int i = 0, j = 0; i < a.length && j < b.length; ) {
            // Values that differ only by rounding count as equal in both cumulative distributions.
            double upTo = Math.min(a[i], b[j]) + 1e-9;
            while (i < a.length && a[i] <= upTo) {
                i++;
            }
            while (j < b.length && b[j] <= upTo) {
                j++;
            }
            most = Math.max(most, Math.abs(i - j));
        }
        return (double) most / a.length;
    }
}
