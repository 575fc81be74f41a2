package kazami.analysis.series;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tests a long record for a trend and for a step. Each is fitted to the logarithms of the monthly means, beside a constant
 * for each calendar month, and its error allows for the likeness of neighbouring months. The thresholds are Kazami's own.
 * Where both pass, only the one that fits better is significant.
 *
 * @param trend null with under two years of months, as is {@code step}
 */
public record Homogeneity(@Nullable Trend trend, @Nullable Step step) {
    private static final int FEWEST_MONTHS = 24;
    private static final int FEWEST_BESIDE_STEP = 6;
    // The best of many trial steps needs more standard errors than one trend does.
    private static final double TREND_ERRORS = 3;
    private static final double STEP_ERRORS = 4;
    // A smaller change than this over the record, in percent, does not matter however certain it is.
    private static final double LEAST_PERCENT = 3;

    public record Trend(double percentPerDecade, double standardErrors, boolean significant) {}

    /** {@code percent} is the change of the mean from before {@code time} to after it. */
    public record Step(Instant time, double percent, double standardErrors, boolean significant) {}

    private record Fit(double slope, double standardErrors, double squares) {}

    public static Homogeneity of(Timeline timeline, IntToDoubleFunction speed) {
        NavigableMap<YearMonth, Double> means = MonthlyMeans.of(timeline, speed, 0.5);
        means.values().removeIf(mean -> mean <= 0);
        List<YearMonth> months = List.copyOf(means.keySet());
        int count = months.size();
        if (count < FEWEST_MONTHS) {
            return new Homogeneity(null, null);
        }
        double[] logs = withoutSeasons(
                months, means.values().stream().mapToDouble(Math::log).toArray());
        double[] decades = months.stream()
                .mapToDouble(month -> months.get(0).until(month, ChronoUnit.MONTHS) / 120.0)
                .toArray();
        Fit trend = fit(withoutSeasons(months, decades), logs);
        Fit step = new Fit(0, 0, Double.POSITIVE_INFINITY);
        int at = 0;
        for (int first = FEWEST_BESIDE_STEP; first <= count - FEWEST_BESIDE_STEP; first++) {
            double[] after = new double[count];
            Arrays.fill(after, first, count, 1);
            Fit tried = fit(withoutSeasons(months, after), logs);
            if (tried.squares < step.squares) {
                step = tried;
                at = first;
            }
        }
        double percent = 100 * Math.expm1(step.slope);
        boolean stepped = step.standardErrors > STEP_ERRORS && Math.abs(percent) > LEAST_PERCENT;
        boolean sloped =
                trend.standardErrors > TREND_ERRORS && Math.abs(100 * trend.slope * decades[count - 1]) > LEAST_PERCENT;
        // A step chooses its date too, so it must fit better by what a further parameter gains by chance.
        boolean stepFitsBetter = step.squares < trend.squares * (1 - 4.0 / count);
        return new Homogeneity(
                new Trend(100 * trend.slope, trend.standardErrors, sloped && !(stepped && stepFitsBetter)),
                new Step(
                        MonthlyMeans.start(months.get(at)),
                        percent,
                        step.standardErrors,
                        stepped && (stepFitsBetter || !sloped)));
    }

    private static double[] withoutSeasons(List<YearMonth> months, double[] values) {
        double[] sums = new double[13];
        int[] counts = new int[13];
        for (int i = 0; i < values.length; i++) {
            sums[months.get(i).getMonthValue()] += values[i];
            counts[months.get(i).getMonthValue()]++;
        }
        double[] anomalies = new double[values.length];
        Arrays.setAll(
                anomalies,
                i -> values[i]
                        - sums[months.get(i).getMonthValue()]
                                / counts[months.get(i).getMonthValue()]);
        return anomalies;
    }

    /** Both arrays have a mean of 0. Twelve seasons and the slope take thirteen degrees of freedom. */
    private static Fit fit(double[] x, double[] y) {
        double xx = StatUtils.sumSq(x);
        double slope =
                IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum() / xx;
        double squares = 0;
        double lagged = 0;
        for (int i = 0; i < x.length; i++) {
            double residual = y[i] - slope * x[i];
            squares += residual * residual;
            lagged += i == 0 ? 0 : residual * (y[i - 1] - slope * x[i - 1]);
        }
        double likeness = squares > 0 ? Math.max(0, Math.min(0.9, lagged / squares)) : 0;
        double variance = Math.max(1e-12, squares) / (x.length - 13) / xx * (1 + likeness) / (1 - likeness);
        return new Fit(slope, Math.abs(slope) / Math.sqrt(variance), squares);
    }

    /** Returns a warning for a trend or a step that is significant. */
    public List<String> warnings(String name) {
        if (step != null && step.significant) {
            return List.of(
                    name + " steps by " + Numbers.plain(step.percent, 1) + " % at about "
                            + YearMonth.from(step.time.atOffset(ZoneOffset.UTC))
                            + ", as when a station is moved. Start the long term after it with longTermFrom, or take another reference.");
        }
        return trend != null && trend.significant
                ? List.of(
                        name + " has a trend of " + Numbers.plain(trend.percentPerDecade, 1)
                                + " % a decade, which trees, buildings or wear can cause. The long-term mean depends on the years that are taken.")
                : List.of();
    }
}
