package kazami.server.assess;

import java.util.Arrays;

/** One anemometer's speeds, by which two tables are told to be of one instrument or of two. Times are seconds, and rise. */
record Trace(long[] starts, double[] speeds) {
    // Tables that share fewer times than this only meet at their ends.
    private static final int FEWEST_SHARED = 6;
    // A copy may have been rounded to a tenth of a m/s.
    private static final double ROUNDING = 0.051;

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
