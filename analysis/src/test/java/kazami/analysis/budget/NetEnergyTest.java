package kazami.analysis.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kazami.analysis.Numbers;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand in the comments. */
class NetEnergyTest {
    @Test
    void lossesMultiplyAndUncertaintiesAddInSquares() {
        Map<Item, Double> given = new EnumMap<>(Item.class);
        Arrays.stream(Item.values()).forEach(item -> given.put(item, 0.0));
        given.putAll(Map.of(
                Item.WAKE_LOSS,
                10.0,
                Item.AVAILABILITY_LOSS,
                5.0,
                Item.MEASUREMENT_UNCERTAINTY,
                2.0,
                Item.FUTURE_UNCERTAINTY,
                6.0,
                Item.CURVE_UNCERTAINTY,
                3.0));
        NetEnergy net = NetEnergy.of(1000, 2, BudgetEntry.all(given, List.of()));
        // 1000 x 0.9 x 0.95.
        assertThat(net.netMwh()).isCloseTo(855, within(1e-9));
        // One year: 4, 12 and 3 % of energy make 13. Twenty years: the root of 16 + 144 / 20 + 9.
        NetEnergy.Horizon year = net.horizons().get(0);
        assertThat(year.uncertainty()).isCloseTo(13, within(1e-9));
        assertThat(new double[] {year.p75Mwh(), year.p90Mwh(), year.p99Mwh()})
                .containsExactly(new double[] {780.03, 712.55, 596.43}, within(0.01));
        assertThat(net.horizons().get(2).uncertainty()).isCloseTo(5.6745, within(1e-4));
    }

    @Test
    void energyThatGoesWithTheCubeOfSpeedHasASensitivityOfThree() {
        assertThat(NetEnergy.sensitivity(factor -> Math.pow(factor, 3))).isCloseTo(3, within(0.005));
    }

    @Test
    void aGivenValueBeatsAComputedOneWhichBeatsTheDefault() {
        List<BudgetEntry> estimated = new Estimates()
                .ofHeights(100, 100)
                .ofYears(1.5, Double.NaN, new double[] {9, 11, 9, 11, 9, 11, 9, 11, 9, 11})
                .entries();
        // The sample deviation of those years is the root of 10 / 9, of a mean of 10.
        assertThat(BudgetEntry.all(Map.of(Item.LONG_TERM_UNCERTAINTY, 3.0), estimated))
                .extracting(one -> one.item() + " " + Numbers.plain(one.percent(), 2) + " " + one.source())
                .contains(
                        "LONG_TERM_UNCERTAINTY 3 GIVEN",
                        "FUTURE_UNCERTAINTY 10.54 COMPUTED",
                        "VERTICAL_UNCERTAINTY 0 COMPUTED",
                        "WAKE_LOSS 8 DEFAULT");
    }
}
