package kazami.analysis.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/**
 * Simulated campaigns whose truth is known: the target is drawn for all the reference's years, and only its last is shown
 * to the method. The wind is Weibull, made from correlated normal series that persist for about a day.
 *
 * <p>{@code -Dtrials=150} runs the whole table of docs/long-term.md, and prints it.
 */
class LongTermSimulationTest {
    private static final int TRIALS = Integer.getInteger("trials", 0);
    private static final int YEARS = 10;
    private static final int HOURS = 8760;
    private static final PowerCurve TURBINE = PowerCurve.GENERIC.get(0);

    private record Trial(double energyError, double densityError, boolean reached, double correlation) {}

    // A Weibull speed of shape 2 and mean 1, for each standard normal value from -6 to 6 in steps of 0.005.
    private static final double[] RAYLEIGH = IntStream.rangeClosed(-1200, 1200)
            .mapToDouble(i -> Math.sqrt(-4 / Math.PI * Math.log(Erf.erfc(i / 200.0 / Math.sqrt(2)) / 2)))
            .toArray();

    private static double[] normal(Random random) {
        double[] values = new double[YEARS * HOURS];
        double memory = Math.exp(-1 / 24.0);
        values[0] = random.nextGaussian();
        for (int i = 1; i < values.length; i++) {
            values[i] = memory * values[i - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        return values;
    }

    private static double unitMean(double normal) {
        return RAYLEIGH[(int) Math.max(0, Math.min(2400, Math.rint(200 * normal) + 1200))];
    }

    private static Trial trial(double r, double mean, long seed, boolean residuals) {
        Random random = new Random(seed * 7919 + (long) (1000 * r + 10 * mean));
        double[] shared = normal(random);
        double[] own = normal(random);
        double[] turn = normal(random);
        double[] reference = Arrays.stream(shared).map(z -> 4 * unitMean(z)).toArray();
        double[] truth = IntStream.range(0, own.length)
                .mapToDouble(i -> mean * unitMean(r * shared[i] + Math.sqrt(1 - r * r) * own[i]))
                .toArray();
        double[] direction =
                Arrays.stream(turn).map(z -> Directions.normal(270 + 90 * z)).toArray();
        Timeline all = Timeline.ofPeriods(0, 3600, own.length, Stamp.START);
        Series target = Series.ofSpeedDirection("target", all, truth, direction)
                .within(new Period(all.second(own.length - HOURS), Long.MAX_VALUE / 4));
        Campaign campaign = Campaign.of(
                target,
                List.of(Series.ofSpeedDirection("reference", all, reference, direction)),
                16,
                null,
                ZoneOffset.UTC);
        LongTerm.Corrected corrected = new Mcp(campaign, Method.LINEAR)
                .longTerm(new LongTerm.Settings(Period.ALL, TURBINE, 1, residuals, 1.225, false));
        Series predicted = corrected.series().apply(new ArrayList<>());
        double trueMwh = 8.76 * Arrays.stream(truth).map(TURBINE::kw).average().orElseThrow();
        double cubes = predicted
                        .validSlots()
                        .mapToDouble(slot -> Math.pow(predicted.speed(slot), 3))
                        .sum()
                / Arrays.stream(truth).map(v -> v * v * v).sum();
        LongTerm.Yield energy = corrected.summary().energy();
        return new Trial(
                100 * (energy.p50Mwh() / trueMwh - 1),
                100 * (cubes - 1),
                trueMwh >= energy.p90Mwh(),
                campaign.references().get(0).overlap().moments().correlation());
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).average().orElseThrow();
    }

    /** A dozen trials of each case tell too little, so the cases are judged one by one only in the long run. */
    @Test
    void p50IsUnbiasedAndTheTruthReachesP90NineTimesInTen() {
        List<Trial> all = new ArrayList<>();
        for (double r : List.of(0.7, 0.85, 0.95)) {
            for (double mean : List.of(5.0, 7.5, 10.0)) {
                List<Trial> trials = LongStream.range(0, TRIALS == 0 ? 12 : TRIALS)
                        .parallel()
                        .mapToObj(seed -> trial(r, mean, seed, true))
                        .toList();
                all.addAll(trials);
                if (TRIALS > 0) {
                    System.out.printf(
                            Locale.ROOT,
                            "| %.2f | %.1f | %+.1f | %+.1f | %.0f |%n",
                            mean(trials, Trial::correlation),
                            mean,
                            mean(trials, Trial::energyError),
                            mean(trials, Trial::densityError),
                            reached(trials));
                    assertHonest(trials);
                }
            }
        }
        assertHonest(all);
    }

    private static double reached(List<Trial> trials) {
        return Math.rint(mean(trials, one -> one.reached ? 100 : 0));
    }

    private static void assertHonest(List<Trial> trials) {
        assertThat(mean(trials, Trial::energyError)).isBetween(-2.0, 2.0);
        assertThat(mean(trials, Trial::densityError)).isBetween(-4.0, 4.0);
        assertThat(reached(trials)).isBetween(85.0, 97.0);
    }

    /** This shows that the bounds above can fail. */
    @Test
    void theBareLineLosesEnergyInLightWind() {
        List<Trial> trials = LongStream.range(0, 5)
                .mapToObj(seed -> trial(0.7, 5, seed, false))
                .toList();
        assertThat(mean(trials, Trial::energyError)).isLessThan(-10);
        assertThat(mean(trials, Trial::densityError)).isLessThan(-15);
    }
}
