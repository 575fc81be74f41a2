package kazami.analysis.extreme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean ratio of gust to mean speed in strong wind.
 *
 * @param from the least mean speed that counts, m/s; NaN for annual maxima
 * @param speed the return period's wind times the factor, m/s
 */
public record GustFactor(int count, double from, double factor, double speed) {
    private static final int LEAST = 10;

    /** Takes the windiest hundredth of the records that have a gust, and 30 at least. Returns null where there are too few. */
    public static @Nullable GustFactor of(double[] speeds, double[] gusts, boolean annual, double extreme) {
        int[] pairs = IntStream.range(0, speeds.length)
                .filter(i -> speeds[i] > 0 && gusts[i] >= speeds[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -speeds[i]))
                .mapToInt(i -> i)
                .toArray();
        int count = annual ? pairs.length : Math.min(pairs.length, Math.max(30, pairs.length / 100));
        double factor = Arrays.stream(pairs)
                .limit(count)
                .mapToDouble(i -> gusts[i] / speeds[i])
                .average()
                .orElse(Double.NaN);
        return count < LEAST
                ? null
                : new GustFactor(count, annual ? Double.NaN : speeds[pairs[count - 1]], factor, factor * extreme);
    }
}
