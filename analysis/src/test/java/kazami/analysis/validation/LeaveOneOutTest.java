package kazami.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulations whose truth is known, with sites strewn over a square of 200 km. */
class LeaveOneOutTest {
    private static double shareThatWins(int sites, double bias, double noise) {
        Random random = new Random(sites);
        int runs = 100;
        int wins = 0;
        for (int run = 0; run < runs; run++) {
            double[][] places = Stream.generate(() -> random.doubles(2, 0, 200).toArray())
                    .limit(sites)
                    .toArray(double[][]::new);
            double[][] km = Arrays.stream(places)
                    .map(one -> Arrays.stream(places)
                            .mapToDouble(other -> Math.hypot(one[0] - other[0], one[1] - other[1]))
                            .toArray())
                    .toArray(double[][]::new);
            double[] modelled = random.doubles(sites, 6, 9).toArray();
            double[] measured = IntStream.range(0, sites)
                    .mapToDouble(
                            i -> modelled[i] * (1 + bias * (0.5 + places[i][0] / 200) + noise * random.nextGaussian()))
                    .toArray();
            wins += LeaveOneOut.of(modelled, measured, km).wins() ? 1 : 0;
        }
        return (double) wins / runs;
    }

    /** The test is built to pass noise one time in twenty. Twelve in a hundred is three standard errors above that. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6, 12})
    void noiseSeldomWins(int sites) {
        assertThat(shareThatWins(sites, 0, 0.05)).isLessThanOrEqualTo(0.12);
    }

    @Test
    void aBiasThatRisesEastwardWins() {
        assertThat(shareThatWins(8, 0.1, 0.02)).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void twoSitesNeverWin() {
        assertThat(shareThatWins(2, 0.1, 0)).isZero();
    }

    /** On paper: an hourly model at 00:30 and 01:30 has the mean of its two values at 01:00. */
    @Test
    void modelsShareTheirTimesThoughOneIsStampedBetween() {
        Series half = Series.ofSpeedDirection(
                "half", Timeline.ofInstants(1800, 3600, 7), new double[] {2, 4, 6, 8, 10, 12, 14}, Series.missing(7));
        Series coarse = Series.ofSpeedDirection(
                "coarse", Timeline.ofInstants(0, 10_800, 3), new double[] {1, 2, 3}, Series.missing(3));
        List<Series> shared = SharedTimes.of(List.of(half, coarse));
        assertThat(shared.get(0).validSlots().mapToDouble(shared.get(0)::speed)).containsExactly(7.0, 13.0);
        assertThat(shared.get(1).validSlots().mapToLong(shared.get(1).timeline()::second))
                .containsExactly(10_800L, 21_600L);
    }
}
