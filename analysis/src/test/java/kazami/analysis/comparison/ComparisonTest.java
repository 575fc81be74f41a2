package kazami.analysis.comparison;

import static kazami.analysis.TestSeries.instants;
import static kazami.analysis.TestSeries.records;
import static kazami.analysis.TestSeries.tenMinute;
import static kazami.analysis.TestSeries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneId;
import java.util.Random;
import kazami.analysis.comparison.ComparedSeries.ModelOrigin;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import org.junit.jupiter.api.Test;

/** Expected values are worked out on paper. */
class ComparisonTest {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    private static Comparison compare(Series test, Series reference) {
        return Comparison.ofTestAndReference(
                new ComparedSeries(test, null), new ComparedSeries(reference, null), Period.ALL, TOKYO);
    }

    @Test
    void scoresOfFourPairs() {
        // Errors are -1, -1, -3, 1.
        Comparison comparison = compare(instants(60, 1, 3, 3, 9), records(0, 60, Stamp.START, 2, 4, 6, 8));
        Scores scores = comparison.scores();
        assertThat(scores.me()).isEqualTo(-1);
        assertThat(scores.rmse()).isCloseTo(Math.sqrt(3), within(1e-12));
        assertThat(scores.relativeMe()).isEqualTo(-20);
        assertThat(scores.relativeError()).isEqualTo(20);
        assertThat(scores.relativeRmse()).isCloseTo(34.641016, within(1e-6));
        assertThat(scores.correlation()).isCloseTo(24 / Math.sqrt(36 * 20), within(1e-12));
        assertThat(comparison.histogram().get(3)).isEqualTo(new Comparison.Bin(3, 4, 50, 0));
        assertThat(comparison.breakdowns().byHour())
                .extracting(Breakdowns.Hour::hour, hour -> hour.scores().me())
                .containsExactly(tuple(9, -1.0), tuple(10, -1.0), tuple(11, -3.0), tuple(12, 1.0));
    }

    @Test
    void aModelIsAlsoScoredUncorrectedAndByLead() {
        ComparedSeries model = new ComparedSeries(
                instants(60, 3, 6, 9), new ModelOrigin(values(2, 4, 6), values(16, 16, 16), values(0, 1, 0)));
        ComparedSeries mast = new ComparedSeries(records(0, 60, Stamp.START, 4, 8, 12), null);
        Comparison comparison = Comparison.ofTestAndReference(model, mast, Period.ALL, TOKYO);
        assertThat(comparison.uncorrected().me()).isEqualTo(-4);
        assertThat(comparison.zeroMeExponent()).as("16^0.25 = 2").isCloseTo(0.25, within(1e-8));
        assertThat(comparison.breakdowns().byLead())
                .extracting(Breakdowns.Lead::leadHours, lead -> lead.scores().count())
                .containsExactly(tuple(0.0, 2), tuple(1.0, 1));
    }

    @Test
    void directionErrorsWrapAndSectorsFollowTheReference() {
        Comparison comparison =
                compare(tenMinute(values(5, 6), values(10, 80)), tenMinute(values(4, 4), values(350, 90)));
        assertThat(comparison.direction().me()).isEqualTo(5);
        assertThat(comparison.direction().rmse()).isCloseTo(Math.sqrt(250), within(1e-9));
        assertThat(comparison.breakdowns().bySector())
                .extracting(Breakdowns.Sector::sector, sector -> sector.scores().me())
                .containsExactly(tuple("N", 1.0), tuple("E", 2.0));
    }

    @Test
    void monthsAreInTheSitesZone() {
        Series series = records(-600, 60, Stamp.START, 1, 2, 3);
        assertThat(compare(series, series).breakdowns().byMonth())
                .extracting(
                        month -> month.month().toString(),
                        month -> month.scores().count())
                .containsExactly(tuple("2023-12", 1), tuple("2024-01", 2));
    }

    @Test
    void jstReadAsUtcIsWarnedOf() {
        double[] wind = new Random(1).doubles(72, 2, 14).toArray();
        Comparison late = compare(instants(60, wind), records(9 * 60, 60, Stamp.START, wind));
        assertThat(late.timeShift().hours()).isEqualTo(-9);
        assertThat(late.warnings()).singleElement().asString().contains("9 h earlier", "JST");
        assertThat(compare(instants(60, wind), records(0, 60, Stamp.START, wind))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aShiftThatWouldGiveAnOverlapIsNamedInTheRefusal() {
        double[] wind = new Random(2).doubles(8, 2, 14).toArray();
        assertThatThrownBy(() -> compare(instants(60, wind), records(9 * 60, 60, Stamp.START, wind)))
                .hasMessageContainingAll("No overlap", "9 h earlier");
    }
}
