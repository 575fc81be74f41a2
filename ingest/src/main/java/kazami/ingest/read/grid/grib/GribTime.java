package kazami.ingest.read.grid.grib;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * When a field holds.
 *
 * @param valid seconds since 1970 UTC; a mean's is the start of its day or month
 */
record GribTime(Sampling sampling, long valid, int leadMinutes) {
    private static final long DAY = 86400;

    /** {@code fields} are the year, month, day, hour, minute and second. */
    static long runStart(int... fields) {
        try {
            return LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5])
                    .toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw Refusal.unusable("damaged: its run time is no date (" + e.getMessage() + ").");
        }
    }

    static GribTime instant(long run, long leadSeconds) {
        return new GribTime(Sampling.INSTANT, run + leadSeconds, minutes(leadSeconds));
    }

    private static int minutes(long leadSeconds) {
        return (int) Math.min(Field.UNKNOWN_LEAD - 1L, Math.abs(leadSeconds) / 60);
    }

    /** The mean of the month in which the run starts. */
    static GribTime monthOf(long run) {
        return new GribTime(Sampling.MONTHLY_MEAN, monthStart(run, 0), 0);
    }

    /** The start of the month that comes so many after this second's. */
    static long monthStart(long second, long later) {
        return LocalDate.ofEpochDay(Math.floorDiv(second, DAY))
                        .withDayOfMonth(1)
                        .plusMonths(later)
                        .toEpochDay()
                * DAY;
    }

    /**
     * Returns null unless the mean is of one whole UTC day or month. Samples a day apart give the mean of one hour of
     * the day.
     *
     * @param first the time of the first sample, which may be one interval into the period
     * @param length from the first sample to one interval past the last, in seconds
     * @param interval between samples, in seconds; 0 for a continuous mean
     */
    static @Nullable GribTime mean(long run, long first, long length, long interval) {
        long start = Math.floorDiv(first, DAY) * DAY;
        if (interval > DAY / 2 || first - start > interval || Math.abs(first) > 10_000 * 366 * DAY) {
            return null;
        }
        boolean month = start == monthStart(start, 0) && start + length == monthStart(start, 1);
        return month || length == DAY
                ? new GribTime(month ? Sampling.MONTHLY_MEAN : Sampling.DAILY_MEAN, start, minutes(first - run))
                : null;
    }
}
