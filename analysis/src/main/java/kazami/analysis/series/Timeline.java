package kazami.analysis.series;

import java.time.Instant;

/**
 * The evenly spaced slots of a series.
 *
 * @param start the first instant, or the start of the first period, in seconds since 1970 UTC
 * @param step seconds from one slot to the next
 * @param period seconds that each value averages; 0 for the instants of a model
 * @param stamp the end of its period that the source wrote, which settles ties in pairing
 */
public record Timeline(long start, long step, long period, Stamp stamp, int size) {
    public Timeline {
        if (step <= 0 || period < 0 || size < 0) {
            throw new IllegalArgumentException("step " + step + ", period " + period + ", size " + size);
        }
    }

    public static Timeline ofInstants(long start, long step, int size) {
        return new Timeline(start, step, 0, Stamp.START, size);
    }

    public static Timeline ofPeriods(long start, long step, int size, Stamp stamp) {
        return new Timeline(start, step, step, stamp, size);
    }

    public boolean instants() {
        return period == 0;
    }

    public long second(int slot) {
        return start + slot * step;
    }

    public Instant time(int slot) {
        return Instant.ofEpochSecond(second(slot));
    }

    /** The first slot that starts at or after this second, from 0 to {@code size}. */
    public int slotAtOrAfter(long second) {
        return (int) Math.max(0, Math.min(size, -Math.floorDiv(start - second, step)));
    }

    public Timeline shiftedBy(long seconds) {
        return new Timeline(start + seconds, step, period, stamp, size);
    }

    Timeline slice(int from, int to) {
        return new Timeline(second(from), step, period, stamp, to - from);
    }
}
