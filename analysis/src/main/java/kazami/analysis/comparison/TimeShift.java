package kazami.analysis.comparison;

import java.util.Locale;
import kazami.analysis.Numbers;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The shift within ±12 h that correlates best. Anything but 0 suggests a wrong time zone.
 *
 * @param hours the hours to add to the reference's times
 * @param correlation the correlation after the shift
 * @param records where both series have one step of under an hour, the records to add to the reference's times, within
 *     half an hour of that shift; otherwise 0
 */
public record TimeShift(int hours, double correlation, int count, int records) {
    private static final int REACH_HOURS = 12;
    private static final int FEWEST_PAIRS = 6;
    private static final int MOST_RECORDS = 5;
    private static final int FEWEST_FOR_RECORDS = 36;
    // Under this correlation, the best shift is only chance.
    private static final double UNRELATED = 0.3;

    /** Returns null when the series share too little to tell. */
    public static @Nullable TimeShift best(Series test, Series reference, Period period) {
        TimeShift[] tried = new TimeShift[2 * REACH_HOURS + 1];
        for (int i = 0; i < tried.length; i++) {
            // Shifts are tried in the order 0, -1, 1, -2 and so on, so that the smallest wins among equal correlations.
            int hours = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
            Pairs pairs = Pairs.ofTestAndReference(test, reference.shiftedBy(3600L * hours), period);
            tried[i] = new TimeShift(hours, pairs.correlation(), pairs.size(), 0);
        }
        TimeShift best = null;
        for (TimeShift shift : tried) {
            // A few pairs at the edge of the overlap can correlate well by chance.
            boolean enough = shift.count >= FEWEST_PAIRS && 2 * shift.count >= tried[0].count;
            if (enough && shift.correlation > (best == null ? -1 : best.correlation + 1e-12)) {
                best = shift;
            }
        }
        return best == null ? null : best.inRecords(test, reference, period);
    }

    /** A shift counts only if it takes a twentieth off the unexplained part, since two masts some way apart gain less. */
    private TimeShift inRecords(Series test, Series reference, Period period) {
        long step = reference.timeline().step();
        int reach = step == test.timeline().step() && correlation > UNRELATED
                ? (int) Math.min(MOST_RECORDS, 1800 / step)
                : 0;
        int found = 0;
        double least = 0.95 * (1 - correlation) - 1e-12;
        for (int tried = -reach; tried <= reach; tried++) {
            Pairs pairs = tried == 0
                    ? null
                    : Pairs.ofTestAndReference(test, reference.shiftedBy(3600L * hours + tried * step), period);
            if (pairs != null && pairs.size() >= FEWEST_FOR_RECORDS && 1 - pairs.correlation() < least) {
                least = 1 - pairs.correlation();
                found = tried;
            }
        }
        return new TimeShift(hours, correlation, count, found);
    }

    /** Whether the times look wrong. */
    public boolean suspect() {
        return hours != 0 || records != 0;
    }

    public String warning(Series test, Series reference) {
        if (correlation < UNRELATED) {
            return reference.name() + " and " + test.name()
                    + " hardly correlate at any shift of time. Check the site's position, the dates and the columns.";
        }
        if (hours == 0 && records != 0) {
            return "Possible time shift: " + reference.name() + " agrees best with " + test.name()
                    + " when its times are moved "
                    + Numbers.plain(Math.abs(records) * reference.timeline().step() / 60.0) + " minutes "
                    + (records < 0 ? "earlier" : "later")
                    + ". A shift of one record is a period's end read as its start: check the stamp given at import.";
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
