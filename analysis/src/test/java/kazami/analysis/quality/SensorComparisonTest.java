package kazami.analysis.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Homogeneity;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic masts, into which each test puts the fault that it expects, or none. */
class SensorComparisonTest {
    private static final int DAY = 144;
    private static final int SIZE = 120 * DAY;
    private static final Timeline TIMELINE = Timeline.ofPeriods(0, 600, SIZE, Stamp.START);

    private final Random random = new Random(1);
    private final double[] wind = Arrays.stream(wander(SIZE, 100))
            .map(z -> Math.max(0.8, 8 + 3.3 * z))
            .toArray();
    private final double[] direction = Arrays.stream(wander(SIZE, 200))
            .map(z -> Directions.normal(250 + 120 * z))
            .toArray();

    private double[] wander(int size, double memory) {
        double[] values = new double[size];
        double kept = Math.exp(-1 / memory);
        for (int i = 1; i < size; i++) {
            values[i] = kept * values[i - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return values;
    }

    /** Nights are stable, and more so in light wind and in the second half of the record. */
    private double exponent(int slot) {
        boolean night = slot % DAY < 75;
        return night ? Math.min(0.75, (slot > SIZE / 2 ? 4.5 : 3) / wind[slot]) : 0.1;
    }

    private Sensor sensor(double height, IntToDoubleFunction value) {
        return Sensor.of(height, IntStream.range(0, SIZE).mapToDouble(value).toArray(), new BitSet(), new BitSet());
    }

    private Sensor cup(double height, IntToDoubleFunction fault) {
        return sensor(
                height,
                slot -> wind[slot]
                        * Math.pow(height / 80, exponent(slot))
                        * (1 + 0.02 * random.nextGaussian())
                        * fault.applyAsDouble(slot));
    }

    /** The wind veers by up to half a degree a metre at night. */
    private Sensor vane(double height, IntToDoubleFunction slip) {
        return sensor(
                height,
                slot -> Directions.normal(direction[slot]
                        + (height - 80) * 0.65 * (exponent(slot) - 0.1)
                        + 2 * random.nextGaussian()
                        + slip.applyAsDouble(slot)));
    }

    private static List<Finding> compare(List<Sensor> cups, List<Sensor> vanes) {
        return SensorComparison.of(TIMELINE, cups, vanes, slot -> 10);
    }

    @Test
    void nightTimeShearAndVeerAreNoFault() {
        List<Sensor> cups = Stream.of(80.0, 60.0, 40.0, 20.0, 10.0)
                .map(height -> cup(height, slot -> 1))
                .toList();
        assertThat(compare(cups, List.of(vane(78, slot -> 0), vane(38, slot -> 0), vane(10, slot -> 0))))
                .extracting(Finding::kind)
                .isEmpty();
    }

    @Test
    void ofTwoCupsTheSlowerIsBlamed() {
        Sensor worn = cup(80, slot -> slot >= 5000 && slot < 5600 ? 0.6 : 1);
        assertThat(compare(List.of(worn, cup(80, slot -> 1)), List.of()))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Finding.Kind.DRAGGING);
                    assertThat(found.sensor()).isSameAs(worn);
                    assertThat(found.slots().get(5000, 5600).cardinality()).isGreaterThan(590);
                    assertThat(found.slots().cardinality()).isLessThan(610);
                });
    }

    @Test
    void aCupThatWasReplacedIsBlamedForItsEarlierWeeks() {
        Sensor replaced = cup(60, slot -> slot < 40 * DAY ? 0.88 : 1);
        assertThat(compare(List.of(cup(80, slot -> 1), replaced, cup(60, slot -> 1), cup(40, slot -> 1)), List.of()))
                .filteredOn(found -> found.kind() == Finding.Kind.DRIFT)
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.sensor()).isSameAs(replaced);
                    assertThat(found.slots().cardinality()).isBetween(38 * DAY, 42 * DAY);
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {35, 180, -90})
    void ofTwoVanesTheOneThatJumpsHasSlipped(double degrees) {
        Sensor slipped = vane(78, slot -> slot >= 9000 ? degrees : 0);
        assertThat(compare(List.of(cup(80, slot -> 1)), List.of(vane(70, slot -> 0), slipped)))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Finding.Kind.SLIP);
                    assertThat(found.sensor()).isSameAs(slipped);
                    assertThat(found.slots().nextSetBit(0)).isBetween(8950, 9050);
                });
    }

    @Test
    void aDeviationOfZeroInWindIsAFaultAndInACalmIsNot() {
        Sensor cup = sensor(80, slot -> slot < 10 ? 0.4 : wind[slot] + 2);
        cup.motionless().set(5, 15);
        assertThat(compare(List.of(cup), List.of())).singleElement().satisfies(found -> {
            assertThat(found.kind()).isEqualTo(Finding.Kind.NO_DEVIATION);
            assertThat(found.slots().stream()).containsExactly(10, 11, 12, 13, 14);
        });
    }

    /** Twelve years of days with a season, and whatever else the factor gives. */
    private double[] years(IntToDoubleFunction factor) {
        double[] weather = wander(12 * 365, 3);
        return IntStream.range(0, weather.length)
                .mapToDouble(day -> (5 + Math.cos(2 * Math.PI * day / 365.25))
                        * Math.exp(0.12 * weather[day])
                        * factor.applyAsDouble(day))
                .toArray();
    }

    @Test
    void aStationThatWasMovedHasItsEarlierYearsProposed() {
        Timeline days = Timeline.ofPeriods(0, 86400, 12 * 365, Stamp.START);
        // Day 2557 is 1 January 1977.
        Sensor moved = Sensor.of(10, years(day -> day < 2557 ? 1 : 0.75), new BitSet(), new BitSet());
        assertThat(SensorComparison.of(days, List.of(moved), List.of(), slot -> 10))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Finding.Kind.LEVEL_SHIFT);
                    assertThat(found.slots().cardinality()).isBetween(2557 - 62, 2557 + 62);
                });
    }

    @Test
    void aTrendAndAStepAreToldApartAndWeatherIsNeither() {
        Timeline days = Timeline.ofPeriods(0, 86400, 12 * 365, Stamp.START);
        Function<double[], Homogeneity> test = speeds -> Homogeneity.of(days, day -> speeds[day]);
        Homogeneity stilling = test.apply(years(day -> Math.exp(-0.2 * day / 3652.5)));
        assertThat(stilling.trend().percentPerDecade())
                .isCloseTo(-20, within(3 * 20 / stilling.trend().standardErrors()));
        assertThat(stilling.warnings("station")).singleElement().asString().contains("trend");
        Homogeneity stepped = test.apply(years(day -> day < 2557 ? 1 : 1.2));
        assertThat(stepped.step().percent()).isBetween(14.0, 26.0);
        assertThat(stepped.warnings("station")).singleElement().asString().contains("steps by");
        assertThat(IntStream.range(0, 100)
                        .filter(trial ->
                                !test.apply(years(day -> 1)).warnings("station").isEmpty())
                        .count())
                .isLessThan(5);
    }
}
