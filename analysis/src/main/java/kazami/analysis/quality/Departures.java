package kazami.analysis.quality;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds lasting departures in a score that is noisy from one record to the next. */
final class Departures {
    // A period reaches out from its core for as long as the score stays above this share of the threshold.
    private static final double EDGE = 1 / 3.0;

    private Departures() {}

    /**
     * @param score about 0 for a sound sensor and above 1 for a faulty one; NaN where a slot tells nothing
     * @param block the slots of which one median is taken
     * @param fewestBlocks how many medians in a row must pass 1
     */
    static BitSet find(int size, IntToDoubleFunction score, int block, int fewestBlocks) {
        BitSet found = new BitSet();
        int first = -1;
        int blocks = 0;
        for (int from = 0; from < size; from += block) {
            int to = Math.min(size, from + block);
            double median = Medians.of(from, to, Math.max(2, block / 8), score);
            if (median <= 1) {
                blocks = 0;
            } else if (median > 1) {
                first = blocks++ == 0 ? from : first;
                if (blocks == fewestBlocks) {
                    int middle = (first + to) / 2;
                    int end = edge(size, score, middle, 1, block * fewestBlocks);
                    found.set(edge(size, score, middle, -1, block * fewestBlocks), end + 1);
                    from = Math.max(from, end / block * block);
                    blocks = 0;
                }
            }
        }
        return found;
    }

    /**
     * Walks outward, and returns the slot up to which the sum of the scores above the edge is greatest. A departure that
     * lasts to the last slot that tells anything is taken to last to the end.
     */
    private static int edge(int size, IntToDoubleFunction score, int start, int outward, int patience) {
        int best = start;
        double sinceBest = 0;
        int told = 0;
        for (int slot = start; slot >= 0 && slot < size; slot += outward) {
            double own = score.applyAsDouble(slot);
            if (!Double.isNaN(own)) {
                sinceBest += Math.max(-1, Math.min(1, own)) - EDGE;
                told++;
                if (sinceBest > 0) {
                    best = slot;
                    sinceBest = 0;
                    told = 0;
                } else if (told > patience) {
                    return best;
                }
            }
        }
        return sinceBest > -2 ? outward > 0 ? size - 1 : 0 : best;
    }

    /** Returns the median of a value's first or last {@code count} records, or of a third of them if they are few. */
    static double baseline(int size, IntToDoubleFunction value, int count, boolean atEnd) {
        double[] values = IntStream.range(0, size)
                .mapToDouble(i -> value.applyAsDouble(atEnd ? size - 1 - i : i))
                .filter(Double::isFinite)
                .limit(3L * count)
                .toArray();
        return Medians.of(0, values.length / 3, 12, i -> values[i]);
    }
}
