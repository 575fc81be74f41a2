package kazami.analysis.series;

import static kazami.analysis.TestSeries.NAN;
import static kazami.analysis.TestSeries.T0;
import static kazami.analysis.TestSeries.instants;
import static kazami.analysis.TestSeries.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expected values are worked out on paper from the pairing rules in docs/methods.md. */
class PairsTest {
    private static double[] references(Series test, Series reference) {
        Pairs pairs = Pairs.ofTestAndReference(test, reference, Period.ALL);
        return pairs.all().mapToDouble(pairs::referenceSpeed).toArray();
    }

    @Test
    void anInstantTakesTheSixRecordsAroundIt() {
        // 00:00 has three records only; 01:00 takes 00:30 to 01:20.
        Series mast = records(0, 10, Stamp.START, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        assertThat(references(instants(60, 5, 5, 5), mast)).containsExactly(6.5);
    }

    @Test
    void fourOfSixAreEnoughAndThreeAreNot() {
        Series mast = records(-30, 10, Stamp.START, 2, NAN, 4, NAN, 6, 8, 1, 1, 1, NAN, NAN, NAN);
        assertThat(references(instants(60, 5, 5), mast)).containsExactly(5);
    }

    @Test
    void aMidpointBetweenTwoInstantsGoesToTheStampedOne() {
        Series model = instants(60, 10, 20);
        assertThat(Pairs.ofTestAndReference(model, records(0, 60, Stamp.START, 7), Period.ALL)
                        .testSpeed(0))
                .isEqualTo(10);
        assertThat(Pairs.ofTestAndReference(model, records(0, 60, Stamp.END, 7), Period.ALL)
                        .testSpeed(0))
                .isEqualTo(20);
    }

    @Test
    void aHalfHourlyModelTakesThreeRecords() {
        Series model = instants(30, NAN, 5);
        assertThat(references(model, records(0, 10, Stamp.START, 1, 2, 4, 8, 12, 32)))
                .containsExactly(8);
        assertThat(references(model, records(0, 10, Stamp.END, 1, 3, 4, 8, 16, 32)))
                .containsExactly(5);
    }

    @Test
    void aLongRecordTakesTheMeanOfTheInstantsInIt() {
        Pairs pairs =
                Pairs.ofTestAndReference(instants(60, 1, 2, 6, 50), records(0, 180, Stamp.START, 4, 4), Period.ALL);
        assertThat(pairs.all().mapToDouble(pairs::testSpeed).toArray()).containsExactly(3);
    }

    @Test
    void theFinerMeasurementIsAveragedOntoTheCoarser() {
        Series fine = records(0, 10, Stamp.END, 1, 2, 3, 4, 5, 9, 7, 7, 7);
        assertThat(references(records(0, 60, Stamp.START, 5, 5), fine)).containsExactly(4);
    }

    @Test
    void twoModelsMeetAtTheInstantsTheyShare() {
        assertThat(references(instants(180, 5, 5), instants(60, 1, 2, 3, 4, 9))).containsExactly(1, 4);
    }

    @Test
    void thePeriodPicksPairsWithoutCuttingTheirRecords() {
        Series mast = records(30, 10, Stamp.START, 1, 2, 3, 4, 5, 9, 7, 7, 7, 7, 7, 7);
        Pairs pairs = Pairs.ofTestAndReference(instants(60, 5, 5, 5), mast, new Period(T0 + 3600, T0 + 7200));
        assertThat(pairs.all().mapToDouble(pairs::referenceSpeed).toArray()).containsExactly(4);
    }

    @Test
    void noOverlapNamesBothSpans() {
        Pairs none = Pairs.ofTestAndReference(instants(60, 5), records(6000, 10, Stamp.START, 1), Period.ALL);
        assertThatThrownBy(none::requireAny)
                .hasMessageContainingAll("No overlap", "2024-01-01T00:00:00Z", "2024-01-05T04:00:00Z");
    }
}
