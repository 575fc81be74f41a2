package kazami.analysis.series;

import java.time.Instant;
import java.util.Arrays;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/** A span of time in seconds since 1970 UTC: {@code from} inclusive, {@code to} exclusive. */
public record Period(long from, long to) {
    // Far past any date that can be written, and far short of overflow.
    private static final long FAR = 1L << 50;
    private static final long DAY = 86400;

    public static final Period ALL = new Period(-FAR, FAR);

    /** Makes the period between two times. An end that is null is left open. */
    public static Period between(@Nullable Instant from, @Nullable Instant to) {
        if (from != null && to != null && !from.isBefore(to)) {
            throw Refusal.badParameter("from (" + from + ") must be before to (" + to + "), which is exclusive.");
        }
        return new Period(from == null ? -FAR : secondAtOrAfter(from), to == null ? FAR : secondAtOrAfter(to));
    }

    private static long secondAtOrAfter(Instant time) {
        return time.getEpochSecond() + (time.getNano() > 0 ? 1 : 0);
    }

    public boolean contains(long second) {
        return second >= from && second < to;
    }

    public Period widenedBy(long seconds) {
        return new Period(from - seconds, to + seconds);
    }

    /** Returns those of the rising times that lie in this period. If all do, it is the same array. */
    public long[] of(long[] seconds) {
        int first = atOrAfter(seconds, from);
        int end = atOrAfter(seconds, to);
        return first == 0 && end == seconds.length ? seconds : Arrays.copyOfRange(seconds, first, end);
    }

    /** Whether any of the rising times lies in this period. */
    public boolean holdsAny(long[] seconds) {
        return atOrAfter(seconds, from) < atOrAfter(seconds, to);
    }

    /**
     * Returns this period with each open end moved in to the first or last of the rising times. There must be at least
     * one time.
     */
    public Period closedOn(long[] seconds) {
        return new Period(from == -FAR ? seconds[0] : from, to == FAR ? seconds[seconds.length - 1] + 1 : to);
    }

    /**
     * Returns the share of this period's days that hold any of the times. It counts days because a model's step may
     * change.
     */
    public double daysWith(long[] seconds) {
        long days = 0;
        long last = -1;
        for (long second : of(seconds)) {
            days += (second - from) / DAY == last ? 0 : 1;
            last = (second - from) / DAY;
        }
        // A closing midnight that was asked for but is not stored does not count as a day.
        return (double) days / Math.max(last + 1, Math.max(1, (to - from + DAY / 2) / DAY));
    }

    private static int atOrAfter(long[] seconds, long second) {
        int found = Arrays.binarySearch(seconds, second);
        return found >= 0 ? found : -found - 1;
    }
}
