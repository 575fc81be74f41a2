package kazami.analysis.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are read off each test's numbers, or come from the textbook result that it names. */
class FaultsAndMastTest {
    private static final double NAN = Double.NaN;

    @Test
    void faultsAreFoundAndTheirLookalikesAreNot() {
        double[] values = {1, 2, 2, NAN, 2, 3, 3, 4};
        assertThat(Faults.stuck(values, 3)).hasToString("{1, 2, 4}");
        assertThat(Faults.iced(values, new double[] {0, 3, 2, 0, NAN, 0, 0, 0}, 2))
                .hasToString("{2}");
        // A front is a step, not a spike.
        assertThat(Faults.spikes(new double[] {5, 20, 5, 5, 20, 20, 2, 20, NAN}, 8))
                .hasToString("{1, 6}");
    }

    @Test
    void flowRoundACylinderSlowsAheadAndQuickensBeside() {
        // 1 ∓ (a/r)², with a = 0.5 m and r = 5 m.
        Mast mast = new Mast(1, 5, 90);
        assertThat(mast.flowRatio(90)).isCloseTo(0.99, within(1e-12));
        assertThat(mast.flowRatio(0)).isCloseTo(1.01, within(1e-12));
    }

    @Test
    void theWakeLiesDownwindAndHoldsTheDrag() {
        // Far downwind the deficit integrates across the wake to Cd D / 2.
        Mast mast = new Mast(1, 400, 90);
        double lost = IntStream.range(-2000, 2000)
                .mapToDouble(i -> (1 - mast.wakeRatio(270 + i / 100.0, 1.2)) * 400 * Math.toRadians(0.01))
                .sum();
        assertThat(lost).isCloseTo(0.6, within(1e-3));
        assertThat(mast.wakeRatio(90, 1.2)).isEqualTo(1);
    }
}
