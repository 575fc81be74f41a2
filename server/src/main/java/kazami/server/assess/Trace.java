package kazami.server.assess;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;

/** One anemometer's speeds, by which two tables are told to be of one instrument or of two. Times are seconds, and rise. */
record Trace(long[] starts, double[] speeds) {
    // Tables that share fewer times than this only meet at their ends.
    private static final int FEWEST_SHARED = 6;
    // A copy may have been rounded to a tenth of a m/s.
    private static final double ROUNDING = 0.051;

    /** Returns the first anemometer of a stored dataset, as it was logged. */
    static Trace of(Home home, Site site, Dataset dataset) throws IOException {
        Timeline timeline = dataset.timeline();
        return new Trace(
                IntStream.range(0, timeline.size()).mapToLong(timeline::second).toArray(),
                Measurements.of(home).logged(site, dataset.name(), Quantity.SPEED));
    }

    long first() {
        return starts[0];
    }

    long last() {
        return starts[starts.length - 1];
    }

    boolean overlaps(Trace other) {
        return first() <= other.last() && other.first() <= last();
    }

    /** Whether both have speeds at the same times, and most of those differ. */
    boolean contradicts(Trace other) {
        int shared = 0;
        int different = 0;
        for (int i = 0; i < starts.length && overlaps(other); i++) {
            int at = Arrays.binarySearch(other.starts, starts[i]);
            if (at >= 0 && !Double.isNaN(speeds[i] - other.speeds[at])) {
                shared++;
                different += Math.abs(speeds[i] - other.speeds[at]) > ROUNDING ? 1 : 0;
            }
        }
        return shared >= FEWEST_SHARED && 2 * different > shared;
    }
}
