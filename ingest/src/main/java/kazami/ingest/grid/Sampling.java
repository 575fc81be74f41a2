package kazami.ingest.grid;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** What one stored time stands for, finest first. A mean is stamped at the start of its UTC day or month. */
public enum Sampling {
    /** An instant, or a mean of less than a day about its stamp. */
    INSTANT,
    DAILY_MEAN,
    MONTHLY_MEAN;

    /** Returns the end of the time that a stamp stands for, exclusive, in seconds since 1970 UTC. */
    public long end(long stamp) {
        OffsetDateTime start = Instant.ofEpochSecond(stamp).atOffset(ZoneOffset.UTC);
        return switch (this) {
            case INSTANT -> stamp + 1;
            case DAILY_MEAN -> start.plusDays(1).toEpochSecond();
            case MONTHLY_MEAN -> start.plusMonths(1).toEpochSecond();
        };
    }
}
