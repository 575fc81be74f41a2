package kazami.ingest.store.sums;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The bins of stored sums: 0.25 m/s wide to 12 m/s, 0.5 to 26, and 2 to 50, where the last takes the rest. Speeds count as even within one. */
public final class Histogram {
    public static final int BINS = 88;
    private static final int SLICES = 16;

    private Histogram() {}

    static int bin(double speed) {
        return speed < 12
                ? (int) (4 * speed)
                : speed < 26 ? 24 + (int) (2 * speed) : Math.min(BINS - 1, 63 + (int) (speed / 2));
    }

    private static double edge(int bin) {
        return bin < 48 ? bin / 4.0 : bin < 76 ? (bin - 24) / 2.0 : 2.0 * (bin - 63);
    }

    /** The share of a bin that is above a speed. */
    public static double above(int bin, double speed) {
        return Math.max(0, Math.min(1, (edge(bin + 1) - speed) / (edge(bin + 1) - edge(bin))));
    }

    /** A function's mean in each bin. */
    public static double[] means(DoubleUnaryOperator function) {
        return IntStream.range(0, BINS)
                .mapToDouble(bin -> IntStream.range(0, SLICES)
                                .mapToDouble(slice -> function.applyAsDouble(
                                        edge(bin) + (edge(bin + 1) - edge(bin)) * (slice + 0.5) / SLICES))
                                .sum()
                        / SLICES)
                .toArray();
    }
}
