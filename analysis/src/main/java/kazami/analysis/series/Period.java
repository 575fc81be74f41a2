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

    /** A null end is open. */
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

    /** Those of some rising seconds that lie in it. The array itself where all do. */
    public long[] of(long[] seconds) {
        int first = atOrAfter(seconds, from);
        int end = atOrAfter(seconds, to);
        return first == 0 && end == seconds.length ? seconds : Arrays.copyOfRange(seconds, first, end);
    }

    /** Whether any of some rising seconds lies in it. */
    public boolean holdsAny(long[] seconds) {
        return atOrAfter(seconds, from) < atOrAfter(seconds, to);
    }

    /** With each open end moved in to those of some rising seconds, of which there is at least one. */
    public Period closedOn(long[] seconds) {
        return new Period(from == -FAR ? seconds[0] : from, to == FAR ? seconds[seconds.length - 1] + 1 : to);
    }

    /** The share of its days that hold any of the seconds. By days, since a model's step may change. */
    public double daysWith(long[] seconds) {
        long days = 0;
        long last = -1;
        for (long second : of(seconds)) {
            days += (second - from) / DAY == last ? 0 : 1;
            last = (second - from) / DAY;
        }
        // A closing midnight that was asked for but is not stored is no day.
        return (double) days / Math.max(last + 1, Math.max(1, (to - from + DAY / 2) / DAY));
    }

    private static int atOrAfter(long[] seconds, long second) {
        int found = Arrays.binarySearch(seconds, second);
        return found >= 0 ? found : -found - 1;
    }
}
