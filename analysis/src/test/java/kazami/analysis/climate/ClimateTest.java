package kazami.analysis.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;

/** Expected values are worked out on paper from the few records of each test. */
class ClimateTest {
    private static final double NAN = Double.NaN;
    private static final AirDensity STANDARD = AirDensity.constant(1.225);
    // 2024-01-01T00:00Z.
    private static final long NEW_YEAR = 1_704_067_200;

    private static Series series(long step, double[] speed, double... direction) {
        return Series.ofSpeedDirection(
                "s",
                Timeline.ofInstants(NEW_YEAR, step, speed.length),
                speed,
                direction.length > 0 ? direction : new double[speed.length]);
    }

    private static Climate climate(Series series) {
        return Climate.of(series, ZoneOffset.UTC, 4, STANDARD, List.of());
    }

    @Test
    void theMomentsOfAWeibullGiveItBack() {
        // A Γ(1.5), A³ Γ(2.5) and exp(-π/4), for A = 8 and k = 2.
        Weibull fit = Weibull.ofMoments(7.089815, 680.62228, 0.455938);
        assertThat(new double[] {fit.a(), fit.k()}).containsExactly(new double[] {8, 2}, within(1e-5));
        assertThat(Weibull.ofMoments(5, 125, 0).k()).isNaN();
    }

    @Test
    void sectorsAndCalmShareTheRecordsThatHaveADirection() {
        // The first calm has no direction while the vane works, and counts; the last falls in the vane's outage.
        Climate climate =
                climate(series(600, new double[] {4, 0, 6, 0.2, 8, 9, 0, NAN}, 359, NAN, 44.9, 90, 45, NAN, NAN, 10));
        assertThat(climate.coverage().count()).isEqualTo(7);
        assertThat(climate.calm()).isEqualTo(40);
        assertThat(climate.sectors()).extracting(Distribution.Sector::name).containsExactly("N", "E", "S", "W");
        assertThat(climate.sectors()).extracting(Distribution.Sector::frequency).containsExactly(40.0, 20.0, 0.0, 0.0);
        assertThat(climate.sectors().get(0).mean()).isEqualTo(5);
        assertThat(climate.monthly().get(0).missing()).isEqualTo(12.5);
        assertThat(climate.monthByHour().get(0).hours()).startsWith(27.2 / 6, 0, NAN);
    }

    @Test
    void monthsArePooledOverTheYearsAndAMissingSeasonIsABias() {
        // Daily, from January 2024 to January 2025: 10 m/s in both Januaries, else 4.
        double[] speed = IntStream.range(0, 397)
                .mapToDouble(day -> day < 31 || day >= 366 ? 10 : 4)
                .toArray();
        Climate whole = climate(series(86400, speed));
        assertThat(whole.meanOfMonthlyMeans()).isEqualTo(4.5);
        // January counts twice, so the plain mean is 4.94 and the balanced one 4 + 6 x 31 / 365.
        assertThat(whole.balanced().mean()).isCloseTo(4.5096, within(1e-4));
        assertThat(whole.coverage().seasonallyBiased()).isTrue();
        assertThat(climate(series(86400, Arrays.copyOf(speed, 366))).coverage().seasonallyBiased())
                .isFalse();
        assertThat(climate(series(86400, Arrays.copyOf(speed, 364))).coverage().seasonallyBiased())
                .isTrue();
        Arrays.fill(speed, 31, 60, NAN);
        assertThat(climate(series(86400, speed)).coverage().warnings())
                .first()
                .asString()
                .contains("of Feb,");
    }

    @Test
    void shearGoesBySectorAndMayBeNegative() {
        Shear shear = Shear.of(
                new double[] {25, 100},
                List.of(series(600, new double[] {4, 8, 3}, 0, 180, 0), series(600, new double[] {8, 4, 9}, 0, 180, 0)),
                50,
                2,
                ZoneOffset.UTC);
        assertThat(shear.coverage().count()).isEqualTo(2);
        assertThat(shear.exponent()).isZero();
        assertThat(shear.sectors().get(1).exponent()).isCloseTo(-0.5, within(1e-12));
        assertThat(shear.sectors().get(0).profile())
                .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(2)}, within(1e-12));
    }

    @Test
    void energyInterpolatesTheCurveAndIsZeroOutsideIt() {
        PowerCurve curve = new PowerCurve("t", NAN, new double[] {4, 10, 25}, new double[] {100, 1000, 1000});
        Energy energy =
                Energy.of(series(600, new double[] {3.9, 7, 25, 25.1}), curve, STANDARD, ZoneOffset.UTC, List.of());
        assertThat(energy.capacityFactor()).isEqualTo(38.75);
        assertThat(energy.annualMwh()).isEqualTo(3394.5);
        // 0.729 of the density is 0.9 of the speed.
        assertThat(Energy.of(
                                series(600, new double[] {10}),
                                curve,
                                AirDensity.constant(0.729 * 1.225),
                                ZoneOffset.UTC,
                                List.of())
                        .meanKw())
                .isCloseTo(850, within(1e-9));
        // 0.45 × 0.6125 × 12,469 m² × 8³.
        assertThat(PowerCurve.GENERIC.get(0).kw(8)).isCloseTo(1759.6, within(0.1));
    }

    @Test
    void measuredDensityFollowsTheStandardAtmosphere() {
        // ISO 2533: 1.2250 kg/m³ at sea level and 1.2133 at 100 m.
        AirDensity air = AirDensity.measured(
                Timeline.ofInstants(0, 600, 2),
                new AirDensity.Sensor(new double[] {15, NAN}, 100),
                new AirDensity.Sensor(new double[] {1013.25, 1000}, 100));
        assertThat(air.at(0)).isCloseTo(1.2133, within(1e-4)).isEqualTo(air.at(600));
    }
}
