package kazami.analysis.wake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.climate.Weighted;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast path against a plain one, which takes every pair, with no table and no cut-off, from the equations in docs/farms.md. */
class WakeFlowTest {
    private static final PowerCurve SMALL = new PowerCurve(
            "small",
            70,
            1.225,
            new double[] {3, 5, 11, 25},
            new double[] {0, 100, 1500, 1500},
            new double[] {1.1, 0.85, 0.7, 0.05},
            List.of());

    /** Averages over a disc by the midpoint rule, in rings of equal area. */
    private static double overDisc(double apart, double radius, DoubleUnaryOperator atDistance) {
        double sum = 0;
        for (int ring = 0; ring < 100; ring++) {
            double r = radius * Math.sqrt((ring + 0.5) / 100);
            for (int spoke = 0; spoke < 32; spoke++) {
                sum += atDistance.applyAsDouble(Math.sqrt(
                        apart * apart + r * r + 2 * apart * r * Math.cos(Math.PI * (spoke + (ring * 0.618 % 1)) / 32)));
            }
        }
        return sum / 3200;
    }

    private static double twiceA(double ct) {
        return 1 - Math.sqrt(1 - Math.min(ct, 1));
    }

    private static double beta(double ct) {
        return (1 + Math.sqrt(1 - ct)) / (2 * Math.sqrt(1 - ct));
    }

    /** The wind is from the west, and the rotors are in order from the west. */
    private static double[] plain(List<Rotor> rotors, WakeSettings wakes, double free) {
        double[] speeds = new double[rotors.size()];
        double[] intensity = new double[speeds.length];
        for (int j = 0; j < speeds.length; j++) {
            Rotor to = rotors.get(j);
            double sum = 0;
            double added = 0;
            for (int i = 0; i < j; i++) {
                Rotor from = rotors.get(i);
                double d = from.curve().diameter();
                double ct = from.curve().statedThrust(speeds[i]);
                double x = to.x() - from.x();
                double r = Math.hypot(to.y() - from.y(), to.hubHeight() - from.hubHeight());
                double k = wakes.model() == WakeModel.NIAYIFAR ? 0.3837 * intensity[i] + 0.003678 : wakes.k();
                double alpha = 1.5 * wakes.ti();
                double b = 0.8 * wakes.ti() / Math.sqrt(ct);
                double p = Math.hypot(alpha + b * x / d, 1);
                double q = Math.hypot(alpha, 1);
                double sigma = wakes.model() != WakeModel.TURBOPARK
                        ? k * x + 0.2 * Math.sqrt(beta(Math.min(ct, 0.899))) * d
                        : d
                                * (0.25 * Math.sqrt(Math.min(beta(Math.min(ct, 1)), 3))
                                        + 0.04
                                                * wakes.ti()
                                                / b
                                                * (p
                                                        - q
                                                        - Math.log((p + 1) * alpha / ((q + 1) * (alpha + b * x / d)))));
                DoubleUnaryOperator gaussian =
                        away -> twiceA(ct * d * d / (8 * sigma * sigma)) * Math.exp(-away * away / (2 * sigma * sigma));
                sum += ct == 0
                        ? 0
                        : switch (wakes.model()) {
                            case JENSEN ->
                                Math.pow(
                                        twiceA(ct)
                                                / Math.pow(1 + 2 * k * x / d, 2)
                                                * overDisc(r, to.radius(), away -> away < d / 2 + k * x ? 1 : 0),
                                        2);
                            case BASTANKHAH -> Math.pow(gaussian.applyAsDouble(r), 2);
                            case NIAYIFAR -> speeds[i] * overDisc(r, to.radius(), gaussian);
                            case TURBOPARK ->
                                r >= 2 * sigma + to.radius()
                                        ? 0
                                        : Math.pow(overDisc(r, to.radius(), gaussian), 2)
                                                + Math.pow(
                                                        overDisc(
                                                                Math.hypot(
                                                                        to.y() - from.y(),
                                                                        to.hubHeight() + from.hubHeight()),
                                                                to.radius(),
                                                                gaussian),
                                                        2);
                        };
                if (wakes.model() == WakeModel.NIAYIFAR) {
                    added = Math.max(
                            added,
                            0.73
                                    * Math.pow(twiceA(ct) / 2, 0.8325)
                                    * Math.pow(wakes.ti(), 0.0325)
                                    * Math.pow(x / d, -0.32)
                                    * overDisc(r, to.radius(), away -> away < 2 * sigma ? 1 : 0));
                }
            }
            speeds[j] = wakes.model() == WakeModel.NIAYIFAR ? free - sum : free * (1 - Math.sqrt(sum));
            intensity[j] = Math.hypot(wakes.ti(), added);
        }
        return speeds;
    }

    @ParameterizedTest
    @EnumSource(WakeModel.class)
    void aMixedFarmHasThePlainPathsSpeedsInAnyDirection(WakeModel model) {
        Random random = new Random(2);
        List<Rotor> rotors = IntStream.range(0, 14)
                .mapToObj(i -> new Rotor(
                        330 * i + 60 * random.nextDouble(),
                        500 * random.nextDouble(),
                        i % 3 == 0 ? 150 : 80,
                        i % 3 == 0 ? PowerCurve.GENERIC.get(1) : SMALL))
                .toList();
        // The same farm, turned with its wind by 50° clockwise.
        double turn = Math.toRadians(50);
        List<Rotor> turned = rotors.stream()
                .map(one -> new Rotor(
                        one.x() * Math.cos(turn) + one.y() * Math.sin(turn),
                        one.y() * Math.cos(turn) - one.x() * Math.sin(turn),
                        one.hubHeight(),
                        one.curve()))
                .toList();
        WakeSettings wakes = new WakeSettings(model, 0.04, 0.07, 1.225);
        double[] free = {4.5, 9, 14};
        double[][] fast = WakeFlow.speeds(
                turned,
                wakes,
                320,
                free,
                DoubleStream.generate(() -> 1).limit(14).toArray());
        for (int s = 0; s < free.length; s++) {
            int speed = s;
            // The plain path counts overlaps on points, which is good to a few thousandths.
            assertThat(Arrays.stream(fast).mapToDouble(own -> own[speed]).toArray())
                    .containsExactly(
                            plain(rotors, wakes, free[s]), within(model == WakeModel.BASTANKHAH ? 1e-6 : 0.01));
        }
    }

    @Test
    void aSeriesThroughItsTableGivesWhatItsRecordsDoOneByOne() {
        Random random = new Random(4);
        int size = 30_000;
        Series series = Series.ofSpeedDirection(
                "made",
                Timeline.ofInstants(0, 600, size),
                random.doubles(size)
                        .map(chance -> 9 * Math.pow(-Math.log(chance), 1 / 2.1))
                        .toArray(),
                DoubleStream.generate(() -> Directions.normal(265 + 40 * random.nextGaussian()))
                        .limit(size)
                        .toArray());
        PowerCurve curve = PowerCurve.GENERIC.get(0);
        List<Rotor> row = IntStream.range(0, 4)
                .mapToObj(i -> new Rotor(500 * i, 0, 100, curve))
                .toList();
        WakeSettings wakes = new WakeSettings(WakeModel.NIAYIFAR, Double.NaN, 0.06, 1.225);
        double byRecord = series.validSlots()
                        .mapToDouble(slot -> Arrays.stream(WakeFlow.speeds(
                                        row,
                                        wakes,
                                        series.direction(slot),
                                        new double[] {series.speed(slot)},
                                        new double[] {1, 1, 1, 1}))
                                .mapToDouble(own -> curve.kw(own[0]))
                                .sum())
                        .average()
                        .orElseThrow()
                * 8.76;
        FarmYield byTable = FarmYield.of(
                row,
                4,
                new double[][] {{1}, {1}, {1}, {1}},
                WindTable.of(series, Weighted.equally(series.validSlots().toArray()), new ArrayList<>()),
                wakes,
                16);
        assertThat(byTable.wakedMwh() / byRecord).isCloseTo(1, within(0.001));
        assertThat(byTable.sectors().stream()
                        .mapToDouble(FarmYield.Sector::wakedMwh)
                        .sum())
                .isCloseTo(byTable.wakedMwh(), within(1e-6));
    }

    /** By momentum theory a rotor with this thrust can take 4a(1 - a)² of the wind's power, of which a turbine delivers about 78 %. */
    @Test
    void aGenericThrustAgreesWithItsPower() {
        PowerCurve curve = PowerCurve.GENERIC.get(0);
        for (double speed : new double[] {5, 10, 14, 25}) {
            double a = twiceA(curve.statedThrust(speed)) / 2;
            assertThat(1000
                            * curve.kw(speed)
                            / (0.5 * 1.225 * Math.PI * 63 * 63 * Math.pow(speed, 3))
                            / (4 * a * (1 - a) * (1 - a)))
                    .isCloseTo(0.78, within(0.01));
        }
    }
}
