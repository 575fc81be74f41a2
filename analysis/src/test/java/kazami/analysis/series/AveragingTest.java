package kazami.analysis.series;

import static kazami.analysis.TestSeries.T0;
import static kazami.analysis.TestSeries.records;
import static kazami.analysis.TestSeries.tenMinute;
import static kazami.analysis.TestSeries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper. */
class AveragingTest {
    @Test
    void directionsAverageAcrossNorth() {
        Series mean = Averaging.toStep(
                tenMinute(values(4, 5, 9), values(355, 5, 15)), Duration.ofMinutes(30), ZoneOffset.UTC);
        assertThat(mean.speed(0)).isEqualTo(6);
        assertThat(mean.direction(0)).isCloseTo(5, within(1e-9));
    }

    @Test
    void oppositeDirectionsHaveNoMean() {
        Series mean =
                Averaging.toStep(tenMinute(values(4, 4), values(90, 270)), Duration.ofMinutes(20), ZoneOffset.UTC);
        assertThat(mean.direction(0)).isNaN();
    }

    @Test
    void theDeviationIncludesTheSpreadBetweenRecords() {
        Timeline timeline = Timeline.ofPeriods(T0, 600, 2, Stamp.START);
        Series series = Series.ofSpeedDirectionStd("mast", timeline, values(2, 10), values(0, 0), values(3, 3));
        assertThat(Averaging.toStep(series, Duration.ofMinutes(20), ZoneOffset.UTC)
                        .std(0))
                .isEqualTo(5);
    }

    @Test
    void daysStartAtTheSitesMidnight() {
        Series hours = records(
                0, 60, Stamp.START, IntStream.range(0, 48).asDoubleStream().toArray());
        Series days = Averaging.toStep(hours, Duration.ofDays(1), ZoneId.of("Asia/Tokyo"));
        assertThat(days.timeline().time(1)).hasToString("2024-01-01T15:00:00Z");
        assertThat(days.speed(0)).as("15 of 24 hours").isNaN();
        assertThat(days.speed(1)).isEqualTo(26.5);
    }

    @Test
    void aStepThatRecordsDoNotFillIsRefused() {
        assertThatThrownBy(
                        () -> Averaging.toStep(tenMinute(values(1), values(1)), Duration.ofMinutes(15), ZoneOffset.UTC))
                .hasMessageContainingAll("step", "PT10M");
    }

    @ParameterizedTest
    @CsvSource({"0, -1, 0", "-1, 0, 90", "0, 1, 180", "1, 0, 270", "1, 1, 225"})
    void aDirectionIsWhereTheWindComesFrom(double u, double v, double degrees) {
        assertThat(Directions.ofUv(u, v)).isCloseTo(degrees, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"348.75, 0", "348.74, 15", "11.24, 0", "11.25, 1", "360, 0", "180, 8"})
    void aSectorHoldsItsLowerEdge(double degrees, int sector) {
        assertThat(Directions.sector(degrees, 16)).isEqualTo(sector);
    }
}
