package kazami.analysis.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the slots in which a sensor looks faulty. Arrays have one value for each slot, and NaN where it is missing. */
public final class Faults {
    // Half an hour of ten-minute records.
    static final int FROZEN_RECORDS = 3;

    private Faults() {}

    /** Finds runs of at least {@code records} equal values. A gap does not end a run. */
    public static BitSet stuck(double[] values, int records) {
        BitSet found = new BitSet();
        int[] slots = IntStream.range(0, values.length)
                .filter(slot -> !Double.isNaN(values[slot]))
                .toArray();
        int start = 0;
        for (int i = 1; i <= slots.length; i++) {
            if (i == slots.length || values[slots[i]] != values[slots[start]]) {
                if (i - start >= records) {
                    Arrays.stream(slots, start, i).forEach(found::set);
                }
                start = i;
            }
        }
        return found;
    }

    /** Finds the runs of at least {@code records} slots in a row that pass a test. */
    public static BitSet runs(int size, IntPredicate test, int records) {
        BitSet found = new BitSet();
        for (int slot = 0, first = 0; slot <= size; slot++) {
            if (slot == size || !test.test(slot)) {
                if (slot - first >= Math.max(1, records)) {
                    found.set(first, slot);
                }
                first = slot + 1;
            }
        }
        return found;
    }

    /** Finds three or more equal values in a row, in air at or under {@code warmest} °C. */
    public static BitSet iced(double[] values, double[] temperature, double warmest) {
        BitSet found = stuck(values, FROZEN_RECORDS);
        IntStream.range(0, values.length)
                .filter(slot -> !(temperature[slot] <= warmest))
                .forEach(found::clear);
        return found;
    }

    /** Finds each value that is more than {@code jump} above both of its neighbours, or below both. */
    public static BitSet spikes(double[] values, double jump) {
        BitSet found = new BitSet();
        for (int slot = 1; slot < values.length - 1; slot++) {
            double rise = values[slot] - values[slot - 1];
            double fall = values[slot] - values[slot + 1];
            found.set(slot, Math.min(rise, fall) > jump || Math.max(rise, fall) < -jump);
        }
        return found;
    }
}
