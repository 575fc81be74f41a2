package kazami.analysis.mcp;

import static kazami.analysis.TestSeries.NAN;
import static kazami.analysis.TestSeries.T0;
import static kazami.analysis.TestSeries.instants;
import static kazami.analysis.TestSeries.records;
import static kazami.analysis.TestSeries.tenMinute;
import static kazami.analysis.TestSeries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper from docs/mcp.md. */
class McpTest {
    static double[] column(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    static Campaign campaign(Series target, int sectors, Series... references) {
        return Campaign.of(target, List.of(references), sectors, null, ZoneOffset.UTC);
    }

    private static Mcp linear(Series target, Series... references) {
        return new Mcp(campaign(target, 16, references), Method.LINEAR);
    }

    private static Series plain(double... speed) {
        return records(0, 10, Stamp.START, speed);
    }

    /** Ten pairs from N with y = 2x + 1 and a veer of 170°, ten from NNW with y = x + 3 and -170°, then the gaps. */
    private static Mcp twoSectors(double... gapDirections) {
        int size = 20 + gapDirections.length;
        double[] x = column(size, i -> i < 20 ? 1 + i % 10 : 10);
        double[] from = column(size, i -> i < 10 ? 0 : i < 20 ? 337.5 : gapDirections[i - 20]);
        return linear(
                tenMinute(
                        column(size, i -> i < 10 ? 2 * x[i] + 1 : i < 20 ? x[i] + 3 : NAN),
                        column(size, i -> i < 10 ? 170 : i < 20 ? 167.5 : NAN)),
                tenMinute(x, from));
    }

    @Test
    void coefficientsAreInterpolatedAcrossNorth() {
        Series filled = twoSectors(354.375, 360).filled().series();
        // A quarter of the way from N to NNW: slope 1.75, offset 1.5, and a veer of 175° by the shorter turn.
        assertThat(filled.speed(20)).isCloseTo(19, within(1e-9));
        assertThat(filled.direction(20)).isCloseTo(169.375, within(1e-6));
        assertThat(filled.speed(21)).isCloseTo(21, within(1e-9));
    }

    @Test
    void anEmptySectorAndAMissingDirectionTakeTheFitOfAllSectors() {
        Mcp mcp = twoSectors(90, NAN);
        // Both sectors have the same x, so the line through all is their mean: 1.5x + 2.
        assertThat(mcp.filled().series().speed(20)).isCloseTo(17, within(1e-9));
        assertThat(mcp.filled().series().speed(21)).isCloseTo(17, within(1e-9));
        assertThat(mcp.filled().directionSource()[21]).isNaN();
        assertThat(mcp.filling().sectors())
                .filteredOn(sector -> !sector.fallback())
                .extracting(ReferenceFit.Sector::name)
                .containsExactly("N", "NNW");
    }

    @Test
    void aReferenceWithoutDirectionHasOneSectorAndNoSpeedIsNegative() {
        Mcp mcp = linear(plain(column(11, i -> i < 10 ? i : NAN)), plain(column(11, i -> i < 10 ? i + 5 : 1)));
        assertThat(mcp.filling().sectors()).hasSize(1);
        assertThat(mcp.filling().direction()).isNull();
        assertThat(mcp.filled().series().speed(10)).isZero();
    }

    @Test
    void theDeviationKeepsItsMeanAndSpread() {
        Timeline slots = Timeline.ofPeriods(T0, 600, 11, Stamp.START);
        double[] north = new double[11];
        // The deviations are 1 ± 0.5 and 3 ± 1, and hardly correlate: c = 2, d = 1.
        Series reference = Series.ofSpeedDirectionStd(
                "p", slots, column(11, i -> i), north, column(11, i -> i == 10 ? 2 : i % 2 == 0 ? 0.5 : 1.5));
        Series target = Series.ofSpeedDirectionStd(
                "y", slots, column(11, i -> i < 10 ? i : NAN), north, column(11, i -> i == 10 ? NAN : i < 5 ? 2 : 4));
        assertThat(linear(target, reference).filled().series().std(10)).isCloseTo(5, within(1e-9));
    }

    @Test
    void eachGapTakesTheFirstReferenceThatHasAValue() {
        Mcp mcp = linear(
                plain(column(14, i -> i < 10 || i == 13 ? i : NAN)),
                plain(column(14, i -> i < 10 ? i : i == 10 ? 50 : NAN)),
                plain(column(14, i -> i == 12 ? NAN : 2 * i)));
        assertThat(mcp.filled().speedSource()).endsWith(0, 1, 2, NAN, 0);
        assertThat(mcp.filled().series().speed(10)).isCloseTo(50, within(1e-9));
        assertThat(mcp.filled().series().speed(11)).isCloseTo(11, within(1e-9));
        assertThat(mcp.filling().count()).as("no time twice").isEqualTo(11);
        assertThat(mcp.filling().zeta()).isEqualTo(11.0 / 13);
        assertThat(mcp.filling().unfilled()).isEqualTo(1);
    }

    @Test
    void aGoodReferenceThatFillsNothingIsCalledOut() {
        double[] truth = column(400, i -> 5 + i % 7);
        Series target = plain(column(400, i -> i < 300 ? truth[i] : NAN));
        Filling filling = linear(target, target, plain(column(400, i -> truth[i] + i % 5)))
                .filling();
        // Variances of 4 and 2 give the second an R² of 2/3, and it fills a quarter.
        assertThat(filling.gapWeightedR2()).isCloseTo(1 - 0.25 / 3, within(0.003));
        assertThat(filling.warnings()).anyMatch(warning -> warning.contains("missing in the gaps"));
    }

    @Test
    void anHourlyModelIsInterpolatedUnlessItsStepIsAskedFor() {
        // The wind rises by 1 m/s an hour, and the target is twice the model. It lacks 15:00 to 18:00.
        Series model = instants(60, column(25, i -> i));
        Series target = plain(column(144, i -> i >= 90 && i < 108 ? NAN : 2 * (i + 0.5) / 6));
        Series filled = linear(target, model).filled().series();
        assertThat(filled.speed(91)).as("15:10 to 15:20").isCloseTo(30.5, within(1e-9));

        Series hourly = new Mcp(
                        Campaign.of(target, List.of(model), 16, Duration.ofHours(1), ZoneOffset.UTC), Method.LINEAR)
                .filled()
                .series();
        assertThat(hourly.timeline().time(16)).hasToString("2024-01-01T16:00:00Z");
        assertThat(hourly.speed(16)).isCloseTo(32, within(1e-9));
    }

    @Test
    void aFinerReferenceIsAveraged() {
        Series target = records(0, 60, Stamp.START, column(12, i -> i == 5 ? NAN : 6 * i + 2.5));
        assertThat(linear(target, plain(column(72, i -> i))).filled().series().speed(5))
                .isCloseTo(32.5, within(1e-9));
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        Series rising = plain(column(20, i -> i));
        assertThatThrownBy(() -> linear(rising, records(9000, 10, Stamp.START, 1, 2)))
                .hasMessageContaining("No overlap");
        assertThatThrownBy(() -> linear(rising, plain(1, 2, 3))).hasMessageContaining("3 of the 10 pairs");
        assertThatThrownBy(() -> linear(rising, plain(column(20, i -> 0.1))))
                .hasMessageContainingAll("reference", "constant at 0.1");
        assertThatThrownBy(() -> linear(plain(column(20, i -> 7)), rising))
                .hasMessageContainingAll("target", "constant at 7");
        assertThatThrownBy(() -> Validation.of(campaign(rising, 1, rising), Method.LINEAR))
                .hasMessageContaining("ten runs");
    }

    /** x = 10 ± 2 and y = 20 + 1.5 (x - 10) ± 4: variances 4 and 25, covariance 6. */
    @ParameterizedTest
    @CsvSource({"LINEAR, 1.5", "VARIANCE_RATIO, 2.5", "ORTHOGONAL, 3.765564", "SPEEDSORT, 2"})
    void eachMethodHasItsSlope(Method method, double slope) {
        double[] x = column(20, i -> i % 2 == 0 ? 8 : 12);
        double[] y = column(20, i -> 20 + 1.5 * (x[i] - 10) + (i % 4 < 2 ? 4 : -4));
        ReferenceFit.Sector fit = new Mcp(campaign(plain(y), 1, plain(x)), method)
                .filling()
                .sectors()
                .get(0);
        assertThat(fit.slope()).isCloseTo(slope, within(1e-6));
        assertThat(fit.offset()).isCloseTo(20 - 10 * slope, within(1e-5));
    }

    @Test
    void speedsortBendsToTheOriginAndTheMatrixFollowsACurve() {
        double[] x = column(51, i -> i == 50 ? 2 : 8 + i % 10);
        Series straight = plain(column(51, i -> i == 50 ? NAN : x[i] + 4));
        // 8 at the knee of 4 m/s, so half of that at 2.
        assertThat(new Mcp(campaign(straight, 1, plain(x)), Method.SPEEDSORT)
                        .filled()
                        .series()
                        .speed(50))
                .isCloseTo(4, within(1e-9));
        x[50] = 10.5;
        Series square = plain(column(51, i -> i == 50 ? NAN : x[i] * x[i] / 10));
        assertThat(new Mcp(campaign(square, 1, plain(x)), Method.MATRIX)
                        .filled()
                        .series()
                        .speed(50))
                .isCloseTo((10 + 12.1) / 2, within(1e-9));
    }

    @Test
    void theWorkedExampleOfFormula12() {
        assertThat(new Agreement(0.913, 0.9, 2).withMeasured(0.8))
                .satisfies(whole -> assertThat(values(whole.r2(), whole.slope(), whole.offset()))
                        .containsExactly(values(0.9826, 0.98, 0.4), within(1e-9)));
    }
}
