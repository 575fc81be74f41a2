package kazami.analysis.series;

import java.time.Instant;
import java.util.NavigableSet;

/** Raw data that is handed over ten minutes at a time, so that a campaign never has to be in memory. */
public interface TenMinuteBatches {
    /** The starts of the periods that have any, in seconds since 1970 UTC. */
    NavigableSet<Long> periods();

    /** For messages. */
    default String span() {
        return "from " + Instant.ofEpochSecond(periods().first()) + " to "
                + Instant.ofEpochSecond(periods().last() + TenMinute.SECONDS);
    }
}
