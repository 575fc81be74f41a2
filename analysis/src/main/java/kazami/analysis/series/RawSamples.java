package kazami.analysis.series;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Raw samples of a few quantities. */
public interface RawSamples extends TenMinuteBatches {
    /**
     * Some samples in order of time.
     *
     * @param seconds since 1970 UTC, each once
     * @param columns one for each quantity; NaN where missing
     */
    record Run(double[] seconds, double[][] columns) {
        public int size() {
            return seconds.length;
        }

        /** Returns the index of the first sample at or after a time. */
        public int at(double second) {
            int found = Arrays.binarySearch(seconds, second);
            return found >= 0 ? found : -found - 1;
        }

        /** The median time between samples; NaN with fewer than two. */
        public double step() {
            double[] gaps = IntStream.range(1, size())
                    .mapToDouble(i -> seconds[i] - seconds[i - 1])
                    .sorted()
                    .toArray();
            return gaps.length == 0 ? Double.NaN : gaps[(gaps.length - 1) / 2];
        }
    }

    /** The samples of the periods that reach from one time to another, and of the nearest period on either side. */
    Run around(double from, double to);
}
