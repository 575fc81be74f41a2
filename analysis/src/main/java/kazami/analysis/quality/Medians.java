package kazami.analysis.quality;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kazami.analysis.series.Directions;

/** Medians of a value over slots. They ignore NaN, and a minority of faulty records does not move them. */
public final class Medians {
    // A median of this many records is as good as that of all, and far quicker.
    private static final int SAMPLE = 60_000;

    private Medians() {}

    /** Returns the median over a range of slots, or NaN if fewer than {@code fewest} have a value. */
    public static double of(int from, int to, int fewest, IntToDoubleFunction value) {
        int stride = stride(to - from);
        double[] values = new double[(to - from) / stride + 1];
        int count = 0;
        for (int slot = from; slot < to; slot += stride) {
            values[count] = value.applyAsDouble(slot);
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        Arrays.sort(values, 0, count);
        return count < Math.max(1, fewest) ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** Returns the median in each sector of direction, or NaN in one that has fewer than {@code fewest} values. */
    public static double[] bySector(
            int size, int sectors, int fewest, IntToDoubleFunction direction, IntToDoubleFunction value) {
        List<DoubleStream.Builder> groups =
                Stream.generate(DoubleStream::builder).limit(sectors).toList();
        for (int slot = 0, stride = stride(size); slot < size; slot += stride) {
            double own = value.applyAsDouble(slot);
            double from = Double.isNaN(own) ? own : direction.applyAsDouble(slot);
            if (!Double.isNaN(from)) {
                groups.get(Directions.sector(from, sectors)).add(own);
            }
        }
        return groups.stream()
                .map(group -> group.build().toArray())
                .mapToDouble(values -> of(0, values.length, fewest, i -> values[i]))
                .toArray();
    }

    /** The stride shares no factor with the records in a day, so that it meets every hour. */
    private static int stride(int size) {
        return size <= 2 * SAMPLE ? 1 : size / SAMPLE / 30 * 30 + 7;
    }
}
