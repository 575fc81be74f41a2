package kazami.analysis.comparison;

import java.util.Locale;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The shift within ±12 h that correlates best. Anything but 0 suggests a wrong time zone.
 *
 * @param hours the hours to add to the reference's times
 * @param correlation the correlation after the shift
 */
public record TimeShift(int hours, double correlation, int count) {
    private static final int REACH_HOURS = 12;
    private static final int FEWEST_PAIRS = 6;
    // Under this correlation, the best shift is only chance.
    private static final double UNRELATED = 0.3;

    /** Returns null when the series share too little to tell. */
    public static @Nullable TimeShift best(Series test, Series reference, Period period) {
        TimeShift[] tried = new TimeShift[2 * REACH_HOURS + 1];
        for (int i = 0; i < tried.length; i++) {
            // Shifts are tried in the order 0, -1, 1, -2 and so on, so that the smallest wins among equal correlations.
            int hours = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
            Pairs pairs = Pairs.ofTestAndReference(test, reference.shiftedBy(3600L * hours), period);
            tried[i] = new TimeShift(hours, pairs.correlation(), pairs.size());
        }
        TimeShift best = null;
        for (TimeShift shift : tried) {
            // A few pairs at the edge of the overlap can correlate well by chance.
            boolean enough = shift.count >= FEWEST_PAIRS && 2 * shift.count >= tried[0].count;
            if (enough && shift.correlation > (best == null ? -1 : best.correlation + 1e-12)) {
                best = shift;
            }
        }
        return best;
    }

    public String warning(Series test, Series reference) {
        if (correlation < UNRELATED) {
            return reference.name() + " and " + test.name()
                    + " hardly correlate at any shift of time. Check the site's position, the dates and the columns.";
        }
        return String.format(
                Locale.ROOT,
                "Possible time shift: %s correlates best with %s (%.3f) when its times are moved %d h %s. %s",
                reference.name(),
                test.name(),
                correlation,
                Math.abs(hours),
                hours < 0 ? "earlier" : "later",
                Math.abs(hours) == 9
                        ? "Nine hours is JST read as UTC, or the reverse: import the file again with the right zone."
                        : "Check the zone and stamp given at import, and the logger's clock.");
    }
}
