package kazami.analysis.kpi;

import static kazami.analysis.TestSeries.NAN;
import static kazami.analysis.TestSeries.records;
import static kazami.analysis.TestSeries.tenMinute;
import static kazami.analysis.TestSeries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.kpi.Availability.Shares;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows marked Mano are published in Mano et al.; the others are worked out on paper. */
class KpiTest {
    private static final Pairs PAIRS = Pairs.ofTestAndReference(
            tenMinute(values(9, 2, 5, 6), values(0, 2, 107, 207)),
            tenMinute(values(1.9, 2, 4, 6), values(180, 355, 100, 200)),
            Period.ALL);

    @Test
    void speedIsFittedThroughTheOriginAndDirectionAcrossNorth() {
        Kpi kpi = Kpi.of(PAIRS, new KpiFilter(2, null, null, null));
        assertThat(kpi.speed().count()).isEqualTo(3);
        assertThat(kpi.speed().slope()).isCloseTo(60.0 / 56, within(1e-12));
        assertThat(kpi.speed().r2()).isCloseTo(1 - (5.0 / 7) / (26.0 / 3), within(1e-12));
        assertThat(kpi.speed().withIntercept().offset()).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(kpi.direction().slope()).isCloseTo(1, within(1e-12));
        assertThat(kpi.direction().offset()).isCloseTo(7, within(1e-9));
        assertThat(kpi.direction().grade()).isEqualTo(Grade.MINIMUM);
        assertThat(kpi.grade()).isEqualTo(Grade.FAIL);
        assertThat(kpi.bins())
                .extracting(bin -> List.of(bin.speed(), bin.count()))
                .containsExactly(List.of(2, 1), List.of(4, 1), List.of(6, 1));
    }

    @Test
    void aSectorMayCrossNorth() {
        Kpi kpi = Kpi.of(PAIRS, new KpiFilter(0, null, new KpiFilter.Sector(350, 200), null));
        assertThat(kpi.bins())
                .extracting(bin -> List.of(bin.speed(), bin.count()))
                .containsExactly(List.of(2, 2), List.of(4, 1));
    }

    @Test
    void tooFewPairsAreRefused() {
        assertThatThrownBy(() -> Kpi.of(PAIRS, new KpiFilter(2, 4.0, null, null)))
                .hasMessageContaining("Only 2 of 4");
    }

    @ParameterizedTest
    @CsvSource({
        "0.967, 0.9599, FAIL", // Mano
        "0.98, 0.981, BEST_PRACTICE",
        "1.02, 0.98, MINIMUM",
        "1.03, 0.971, MINIMUM",
        "1.031, 0.99, FAIL",
        "1, NaN, FAIL"
    })
    void speedGrades(double slope, double r2, Grade grade) {
        assertThat(Grade.ofSpeed(slope, r2)).isEqualTo(grade);
    }

    @ParameterizedTest
    @CsvSource({
        "0.979, 0, 0.9548, MINIMUM", // Mano
        "0.963, 0, 0.939, FAIL", // Mano
        "0.97, -5, 0.971, BEST_PRACTICE",
        "1, -10.1, 0.99, FAIL"
    })
    void directionGrades(double slope, double offset, double r2, Grade grade) {
        assertThat(Grade.ofDirection(slope, offset, r2)).isEqualTo(grade);
    }

    @ParameterizedTest
    @CsvSource({
        "99.50, 96.39, 98.03, 90.04, COMMERCIAL", // Mano
        "97, 90, 95, 85, COMMERCIAL",
        "97, 90, 95, 84.9, PRE_COMMERCIAL",
        "95, 85, 90, 80, PRE_COMMERCIAL",
        "94.9, 90, 94, 85, NONE"
    })
    void stages(double system, double post, double worstSystem, double worstPost, Stage stage) {
        assertThat(Stage.ofOverallAndWorstMonth(new Shares(system, post), new Shares(worstSystem, worstPost)))
                .isEqualTo(stage);
    }

    @Test
    void aPartMonthCountsOnlyItsOwnSlots() {
        // 23:40 JST on 31 December onward. Slot 1 is an invalid record, and slot 3 has no record.
        Series lidar = records(-560, 10, Stamp.START, 5, NAN, 5, NAN, 5, 5);
        Availability result = Availability.of(lidar, slot -> slot != 3, Period.ALL, ZoneId.of("Asia/Tokyo"));
        assertThat(result.monthly())
                .containsExactly(
                        new Availability.Month(YearMonth.of(2023, 12), 2, 100, 50),
                        new Availability.Month(YearMonth.of(2024, 1), 4, 75, 75));
        assertThat(result.overall()).isEqualTo(new Shares(500.0 / 6, 400.0 / 6));
    }
}
