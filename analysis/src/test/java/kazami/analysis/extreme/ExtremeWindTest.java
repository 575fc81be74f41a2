package kazami.analysis.extreme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.extreme.Peaks.Peak;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulations whose true 50-year wind is known. */
class ExtremeWindTest {
    private static final ExtremeWind.Settings USUAL = new ExtremeWind.Settings(Gumbel.Fit.PWM, 50, 1);
    private static final double TRUTH = 25 + 3 * 3.9019;

    private static double drawn(Random random, double location, double scale) {
        return location - scale * Math.log(-Math.log(random.nextDouble()));
    }

    private static List<Peak> maxima(int years, IntToDoubleFunction speed) {
        return IntStream.range(0, years)
                .mapToObj(i -> new Peak(1990 + i, speed.applyAsDouble(i), null))
                .toList();
    }

    @Test
    void theIntervalHoldsTheTruthAsOftenAsItSays() {
        Random random = new Random(1);
        long held = IntStream.range(0, 150)
                .mapToObj(run -> ExtremeWind.of(maxima(12, i -> drawn(random, 25, 3)), 0, USUAL)
                        .interval())
                .filter(interval -> interval.low() < TRUTH && TRUTH < interval.high())
                .count();
        // 95 % of 150 is 142.5, with a standard error of 2.7.
        assertThat(held).isBetween(135L, 149L);
    }

    @Test
    void aStepAndATrendAreToldApart() {
        Random random = new Random(2);
        assertThat(ExtremeWind.of(maxima(40, i -> drawn(random, i < 20 ? 28 : 20, 1.5)), 0, USUAL)
                        .warnings())
                .singleElement()
                .asString()
                .contains("step", "2010");
        assertThat(ExtremeWind.of(maxima(40, i -> drawn(random, 20 + i / 4.0, 1)), 0, USUAL)
                        .warnings())
                .singleElement()
                .asString()
                .contains("trend");
    }

    /** Three-hourly calm from 1970, with single storms where a function gives one. */
    private static Series stormy(int years, IntToDoubleFunction storm) {
        int size = (int) (years * 365.25 * 8);
        return Series.ofSpeedDirection(
                "made",
                Timeline.ofInstants(0, 10_800, size),
                IntStream.range(0, size)
                        .mapToDouble(slot -> Math.max(5, storm.applyAsDouble(slot)))
                        .toArray(),
                Series.missing(size));
    }

    /** Twenty storms a year that pass 16 m/s by an exponential 3 m/s have a yearly location of 16 + 3 ln 20, which is 25. */
    @Test
    void underTenYearsStormsFindTheTruth() {
        Random random = new Random(3);
        List<ExtremeWind> fits = IntStream.range(0, 20)
                .mapToObj(run -> ExtremeWind.of(
                        stormy(6, slot -> slot % 146 == 70 ? 16 - 3 * Math.log(random.nextDouble()) : 0),
                        ZoneOffset.UTC,
                        USUAL))
                .toList();
        assertThat(fits)
                .allMatch(fit -> fit.method() == Gumbel.Fit.STORMS
                        && fit.warnings().toString().contains("interval is wide"));
        assertThat(fits.stream().mapToDouble(ExtremeWind::speed).average().orElseThrow())
                .isCloseTo(TRUTH, within(1.5));
    }

    /** One year in four has a typhoon of Gumbel(30, 6). Solving (3/4 + G/4) · F = 0.98 by hand gives 44.9 m/s. */
    @Test
    void typhoonsFittedApartFindWhatOneFitMisses() {
        Random random = new Random(5);
        int years = 400;
        Series series = stormy(
                years,
                slot -> slot % 2922 == 300
                        ? drawn(random, 20, 1.5)
                        : slot % (4 * 2922) == 2000 ? drawn(random, 30, 6) : 0);
        long[] near = IntStream.range(0, years / 4)
                .mapToLong(i -> (i * 4L * 2922 + 2002) * 10_800)
                .toArray();
        MixedClimate mixed = MixedClimate.of(series, ZoneOffset.UTC, near, USUAL);
        assertThat(mixed.typhoon().share()).isCloseTo(0.25, within(0.002));
        assertThat(mixed.speed())
                .isCloseTo(44.9, within(2.5))
                .isGreaterThan(ExtremeWind.of(series, ZoneOffset.UTC, USUAL).speed() + 3);
    }

    /** On paper: 34 x 1.7 x (100 / 350)^0.15. */
    @Test
    void theLawsSpeed() {
        assertThat(Roughness.II.speed(34, 100)).isCloseTo(47.898, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "40, '', 7, II, II",
        "40, '', 9, I, I",
        "55, '', 7, T, T",
        "60, short, 7, S, S",
        "30, short, 7, unknown, III",
        "NaN, none, 8, unknown, II"
    })
    void whatTheDataCannotSupportNeverPasses(
            double extreme, String doubt, double mean, String expected, String atLeast) {
        ClassChecks.Figure none = new ClassChecks.Figure(Double.NaN, "none");
        ClassChecks checks = ClassChecks.of(new ClassChecks.Evidence(
                new ClassChecks.Figure(extreme, doubt),
                Double.NaN,
                new ClassChecks.Figure(mean, ""),
                Double.NaN,
                null,
                none,
                none));
        assertThat(List.of(checks.turbineClass(), checks.atLeast(), checks.category()))
                .containsExactly(expected, atLeast, "unknown");
    }
}
