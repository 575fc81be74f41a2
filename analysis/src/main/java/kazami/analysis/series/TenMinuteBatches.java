package kazami.analysis.series;

import java.time.Instant;
import java.util.NavigableSet;

/** Raw data that is handed over ten minutes at a time, so that a campaign never has to be in memory. */
public interface TenMinuteBatches {
    /** Returns the starts of the periods that have any data, in seconds since 1970 UTC. */
    NavigableSet<Long> periods();

    /** Describes the span of time that the data covers, for messages. */
    default String span() {
        return "from " + Instant.ofEpochSecond(periods().first()) + " to "
                + Instant.ofEpochSecond(periods().last() + TenMinute.SECONDS);
    }
}
