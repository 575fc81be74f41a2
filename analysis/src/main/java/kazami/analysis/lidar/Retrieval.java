package kazami.analysis.lidar;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import kazami.analysis.Message;
import kazami.analysis.kpi.Availability;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.TenMinute;
import kazami.analysis.series.Timeline;

/**
 * Wind from rays.
 *
 * @param periods the starts of the periods in which the instrument recorded anything, rising
 * @param tracks the measuring points that have a result, from the lowest up
 */
public record Retrieval(
        long[] periods,
        List<PointTrack> tracks,
        List<FilterRemoval> filters,
        @Message List<String> warnings) {
    /** Refuses a retrieval with no result, adding {@code hint} to the message. */
    static Retrieval of(
            Collection<Long> periods,
            List<PointTrack> tracks,
            FilterCounts filterCounts,
            List<String> warnings,
            String hint) {
        List<PointTrack> kept = tracks.stream()
                .filter(track -> track.size() > 0)
                .sorted(Comparator.comparingDouble(PointTrack::height).thenComparingDouble(PointTrack::range))
                .toList();
        if (kept.isEmpty()) {
            throw filterCounts.emptied(hint);
        }
        List<String> all = new ArrayList<>(warnings);
        if (kept.size() < tracks.size()) {
            all.add((tracks.size() - kept.size()) + " of " + tracks.size()
                    + " measuring points have no valid result, and are left out.");
        }
        return new Retrieval(
                periods.stream().mapToLong(period -> period).sorted().toArray(), kept, filterCounts.all(), all);
    }

    /** Returns the system and the post-processed availability, from the first recorded period to the last. */
    public Availability availability(PointTrack track, ZoneId zone) {
        int size = (int) ((periods[periods.length - 1] - periods[0]) / TenMinute.SECONDS + 1);
        Timeline timeline = Timeline.ofPeriods(periods[0], TenMinute.SECONDS, size, Stamp.START);
        double[] speed = Series.missing(size);
        for (int row = 0; row < track.size(); row++) {
            speed[timeline.slotAtOrAfter(TenMinute.start((double) track.seconds()[row]))] = track.speed()[row];
        }
        return Availability.of(
                Series.ofSpeedDirection("", timeline, speed, speed),
                slot -> Arrays.binarySearch(periods, timeline.second(slot)) >= 0,
                Period.ALL,
                zone);
    }
}
