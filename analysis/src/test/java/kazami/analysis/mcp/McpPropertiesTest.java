package kazami.analysis.mcp;

import static kazami.analysis.TestSeries.NAN;
import static kazami.analysis.TestSeries.records;
import static kazami.analysis.TestSeries.tenMinute;
import static kazami.analysis.TestSeries.values;
import static kazami.analysis.mcp.McpTest.campaign;
import static kazami.analysis.mcp.McpTest.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Seeded wind whose truth is known. Direct means and variances are Hipparchus's. */
class McpPropertiesTest {
    private static final PowerCurve TURBINE = PowerCurve.GENERIC.get(0);

    private static double[] wind(Random random, int size) {
        return column(size, i -> 8 * Math.sqrt(-Math.log(1 - random.nextDouble())));
    }

    @Property(tries = 300, seed = "5")
    void formulas2And5AreTheDirectMeanAndVariance(
            @ForAll long seed,
            @ForAll Method method,
            @ForAll @IntRange(min = 60, max = 900) int size,
            @ForAll @DoubleRange(max = 0.9) double lost,
            @ForAll @IntRange(min = 1, max = 36) int sectors) {
        Random random = new Random(seed);
        double[] x = wind(random, size);
        double[] from = column(size, i -> 360 * random.nextDouble());
        // The strong winds are lost more often, so that the two parts' means differ.
        double[] y = column(
                size,
                i -> i > 30 && random.nextDouble() < lost * x[i] / 8
                        ? NAN
                        : Math.abs(1.2 * x[i] + random.nextGaussian()));
        Series reference = tenMinute(column(size, i -> i > 30 && random.nextInt(10) == 0 ? NAN : x[i]), from);
        Mcp mcp = new Mcp(campaign(tenMinute(y, from), sectors, reference), method);
        Series filled = mcp.filled().series();
        double[] direct = filled.validSlots().mapToDouble(filled::speed).toArray();
        Accuracy.Whole whole = mcp.filling().speed().whole();
        assertThat(whole.mean()).isCloseTo(StatUtils.mean(direct), within(1e-9));
        assertThat(whole.std() * whole.std()).isCloseTo(StatUtils.populationVariance(direct), within(1e-8));
        assertThat(direct).hasSize(mcp.filling().measured() + mcp.filling().filled());
    }

    @Test
    void onSteadyScatterTheFormulasMeetTheTruth() {
        Random random = new Random(1);
        double[] x = column(20_000, i -> 10 + 2 * random.nextGaussian());
        // Variances of 4 and 1: R² is 0.8.
        Series target = records(0, 10, Stamp.START, column(x.length, i -> x[i] + random.nextGaussian()));
        Validation validation = Validation.of(campaign(target, 1, records(0, 10, Stamp.START, x)), Method.LINEAR);
        assertThat(validation.cases()).hasSize(100).allSatisfy(one -> {
            assertThat(one.actual().r2()).isCloseTo(1 - 0.2 * (1 - one.zeta()), within(0.01));
            assertThat(one.predicted().r2()).isCloseTo(one.actual().r2(), within(0.025));
        });
    }

    @Test
    void hiddenRunsTakeNoPartInTheirFit() {
        double[] x = column(1000, i -> 1 + i % 10);
        // The first run is twice the reference, and the other nine equal it.
        Campaign campaign = campaign(
                records(0, 10, Stamp.START, column(1000, i -> i < 100 ? 2 * x[i] : x[i])),
                1,
                records(0, 10, Stamp.START, x));
        List<Validation.Case> cases = Validation.of(campaign, Method.LINEAR).cases();
        assertThat(cases.get(0).meanError()).isCloseTo(100 * (2 / 1.1 - 1), within(1e-9));
        assertThat(cases.get(1).meanError()).isCloseTo(100 * (1 / 1.1 - 1), within(1e-9));
        // Left out, the first run is missed by its x and each other by a ninth of its x.
        Ranking.Entry linear = Ranking.of(campaign, TURBINE).methods().stream()
                .filter(one -> one.method() == Method.LINEAR)
                .findFirst()
                .orElseThrow();
        assertThat(linear.meanSpeed().rms()).isCloseTo(100 * Math.sqrt((1 + 9.0 / 81) / 10) / 1.1, within(1e-9));
    }

    @Test
    void theRankingFindsTheMethodThatFits() {
        Random random = new Random(2);
        double[] x = wind(random, 8000);
        Series reference = records(0, 10, Stamp.START, x);
        Series curved = records(0, 10, Stamp.START, column(x.length, i -> x[i] * x[i] / 8));
        assertThat(Ranking.of(campaign(curved, 1, reference), TURBINE)
                        .methods()
                        .get(0)
                        .method())
                .isEqualTo(Method.MATRIX);
        // With much scatter least squares narrows the distribution, and so loses power.
        Series loose = records(
                0, 10, Stamp.START, column(x.length, i -> random.nextBoolean() ? x[i] : x[random.nextInt(x.length)]));
        assertThat(Ranking.of(campaign(loose, 1, reference), TURBINE).methods())
                .filteredOn(one -> one.method() == Method.LINEAR)
                .singleElement()
                .satisfies(one -> {
                    assertThat(one.rank()).isGreaterThan(3);
                    assertThat(one.powerDensity().bias()).isLessThan(-20);
                });
    }

    @Test
    void theIntervalIsTheStandardErrorOfTheFit() {
        Random random = new Random(3);
        double[] x = wind(random, 2 * 8760);
        Series target = records(0, 60, Stamp.START, column(8760, i -> 10 + x[i] + 2 * random.nextGaussian()));
        Mcp mcp = new Mcp(campaign(target, 1, records(0, 60, Stamp.START, x)), Method.LINEAR);
        LongTerm result = mcp.longTerm(new LongTerm.Settings(Period.ALL, TURBINE, 1, true, 1.225, false))
                .summary();
        // Independent scatter of 2 m/s on 8,760 pairs.
        assertThat(result.interval().high() - result.interval().low())
                .isCloseTo(2 * 1.96 * 2 / Math.sqrt(8760), within(0.018));
        assertThat(result.excludes()).anyMatch(part -> part.contains("years"));
        assertThat(result.energy().p90OneYearMwh()).isNaN();
        assertThat(mcp.longTerm(new LongTerm.Settings(Period.ALL, TURBINE, 1, true, 1.225, false))
                        .summary()
                        .interval())
                .isEqualTo(result.interval());
        assertThat(mcp.longTerm(new LongTerm.Settings(Period.ALL, TURBINE, 2, true, 1.225, false))
                        .summary()
                        .interval()
                        .low())
                .isNotEqualTo(result.interval().low());
    }

    @Test
    void theLongTermIsOfTheLongestReferenceAndItsYears() {
        // Daily, 2024 to 2043: 6 m/s in even years and 8 in odd ones, ± 1. The target is 1.5 times that, in 2024.
        LocalDate start = LocalDate.of(2024, 1, 1);
        double[] x = column(7305, i -> 6 + 2 * (start.plusDays(i).getYear() % 2) + (i % 3 - 1));
        Series target = records(0, 1440, Stamp.START, column(366, i -> 1.5 * x[i]));
        Series brief = records(0, 1440, Stamp.START, column(100, i -> x[i]));
        PowerCurve proportional = new PowerCurve("line", NAN, values(0, 20), values(0, 2000));
        LongTerm result = new Mcp(campaign(target, 1, brief, records(0, 1440, Stamp.START, x)), Method.LINEAR)
                .longTerm(new LongTerm.Settings(Period.ALL, proportional, 1, true, 1.225, false))
                .summary();
        assertThat(result.mean()).isCloseTo(10.5, within(0.002));
        assertThat(result.yearly()).hasSize(20).allMatch(LongTerm.Year::whole);
        assertThat(result.yearly().get(1).referenceMean()).isCloseTo(8, within(0.01));
        // The years spread by 1.5 m/s, so the mean of twenty by 1.5 / √20.
        double error = 1.5 / Math.sqrt(20);
        assertThat(result.interval().high() - result.interval().low()).isCloseTo(2 * 1.96 * error, within(0.2));
        assertThat(result.energy().p50Mwh()).isCloseTo(10.5 * 876, within(2.0));
        assertThat(result.energy().p90Mwh()).isCloseTo((10.5 - 1.28 * error) * 876, within(100.0));
        assertThat(result.energy().p90OneYearMwh()).isLessThan(9 * 876);
    }

    @Test
    void aStationsCalmsAndCompassPointsKeepTheLongTermClimateTrue() {
        Random random = new Random(4);
        double[] x = wind(random, 48_000);
        Series station = tenMinute(x, column(x.length, i -> x[i] < 3 ? NAN : 22.5 * random.nextInt(16)));
        Series vaneless = records(0, 10, Stamp.START, column(5000, i -> x[i] + 2));
        List<String> warnings = new ArrayList<>();
        Series longTerm = new Mcp(campaign(vaneless, 16, station), Method.LINEAR)
                .longTerm(new LongTerm.Settings(Period.ALL, TURBINE, 1, true, 1.225, false))
                .series()
                .apply(warnings);
        assertThat(Climate.of(longTerm, ZoneOffset.UTC, 12, AirDensity.constant(1), List.of())
                        .sectors())
                .allSatisfy(sector -> assertThat(sector.weight()).isCloseTo(4000, within(250.0)));
        assertThat(warnings).hasSize(2);
    }
}
