package kazami.ingest.query.site;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.DoubleSummaryStatistics;
import kazami.analysis.Numbers;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A measured series as it would be with its dataset's open proposals accepted.
 *
 * @param count its records with a speed in the period asked for, and {@code mean} their mean
 */
public record IfCleaned(
        int count,
        double mean,
        @JsonIgnore Series series,
        @JsonIgnore String warning) {
    // Smaller changes than these, of the mean and of the share of directions, are not told with every answer.
    private static final double NOTABLE_CHANGE = 0.01;
    private static final double NOTABLE_SHARE = 0.05;

    /** Returns null where the proposals would change little. */
    static @Nullable IfCleaned of(Series now, Series cleaned, Period period, Site site, String dataset) {
        Series before = now.within(period);
        Series after = cleaned.within(period);
        DoubleSummaryStatistics old =
                before.validSlots().mapToDouble(before::speed).summaryStatistics();
        DoubleSummaryStatistics kept =
                after.validSlots().mapToDouble(after::speed).summaryStatistics();
        long directions = after.validSlots()
                .filter(slot -> !Double.isNaN(before.direction(slot))
                        && !(Math.abs(Directions.difference(after.direction(slot), before.direction(slot))) < 5))
                .count();
        long leftOut = old.getCount() - kept.getCount();
        String effect;
        if (kept.getCount() == 0 && old.getCount() > 0) {
            effect = "This sensor looks faulty throughout: open proposals would leave out all of its records.";
        } else if (Math.abs(kept.getAverage() - old.getAverage()) > NOTABLE_CHANGE * old.getAverage()) {
            effect = "Open cleaning proposals would move the mean speed from " + Numbers.plain(old.getAverage(), 2)
                    + " to " + Numbers.plain(kept.getAverage(), 2) + " m/s.";
        } else if (leftOut > NOTABLE_SHARE * old.getCount()) {
            effect = "Open cleaning proposals would leave out " + Numbers.plain(100.0 * leftOut / old.getCount(), 0)
                    + " % of the speeds.";
        } else if (directions > NOTABLE_SHARE * kept.getCount()) {
            effect = "Open cleaning proposals would leave out or turn "
                    + Numbers.plain(100.0 * directions / kept.getCount(), 0) + " % of the directions.";
        } else {
            return null;
        }
        return new IfCleaned(
                (int) kept.getCount(),
                kept.getCount() == 0 ? Double.NaN : kept.getAverage(),
                cleaned,
                effect + " See them under Cleaning, or with kazami quality " + site.id() + " --of " + dataset + ".");
    }
}
