package kazami.analysis.lidar;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The valid results at one measuring point. The arrays have one value for each result, and NaN for what a method does
 * not give.
 *
 * @param height the lidar's own height plus range · sin(elevation), to 0.1 m
 * @param seconds since 1970 UTC: a period's start, or a single sweep's middle
 * @param count the sweeps, seconds or cycles in a period; the rays in a sweep
 * @param speedBefore the speed without motion compensation, and likewise {@code stdBefore}
 */
public record PointTrack(
        double height,
        double range,
        double elevation,
        long[] seconds,
        double[] speed,
        double[] direction,
        double[] std,
        int[] count,
        double[] speedBefore,
        double[] stdBefore) {

    /** Holds results as they come, within a budget that all of one retrieval's builders share. */
    static final class Builder {
        // This many results take about 110 MB, and as much again while the tracks are built.
        private static final int MOST_RESULTS = 2_000_000;
        private static final int FIELDS = 7;

        private final DoubleStream.Builder values = DoubleStream.builder();
        private final int[] taken;

        /** {@code taken} is the one counter of results that all builders of a retrieval share. */
        Builder(int[] taken) {
            this.taken = taken;
        }

        void add(long second, WindMean mean, int count, double std, @Nullable WindMean before) {
            if (++taken[0] > MOST_RESULTS) {
                throw Refusal.tooLarge("The result would have more than " + MOST_RESULTS
                        + " rows. Give range, or fewer files at a time.");
            }
            values.add((double) second)
                    .add(mean.speed())
                    .add(mean.direction())
                    .add(std)
                    .add(count)
                    .add(before == null ? Double.NaN : before.speed())
                    .add(before == null ? Double.NaN : before.std());
        }

        PointTrack build(double height, double range, double elevation) {
            double[] all = values.build().toArray();
            IntFunction<DoubleStream> column =
                    field -> IntStream.range(0, all.length / FIELDS).mapToDouble(row -> all[row * FIELDS + field]);
            return new PointTrack(
                    Math.rint(10 * height) / 10,
                    range,
                    Math.rint(100 * elevation) / 100,
                    column.apply(0).mapToLong(second -> (long) second).toArray(),
                    column.apply(1).toArray(),
                    column.apply(2).toArray(),
                    column.apply(3).toArray(),
                    column.apply(4).mapToInt(count -> (int) count).toArray(),
                    column.apply(5).toArray(),
                    column.apply(6).toArray());
        }
    }

    public int size() {
        return seconds.length;
    }

    static double heightOf(double lidarHeight, double range, double elevation) {
        return lidarHeight + range * Math.sin(Math.toRadians(elevation));
    }

    /** Spreads this track's values over a list of periods, which must include all of the track's own. */
    public double[] on(long[] periods, double[] values) {
        double[] laid = Series.missing(periods.length);
        for (int row = 0; row < seconds.length; row++) {
            laid[Arrays.binarySearch(periods, seconds[row])] = values[row];
        }
        return laid;
    }
}
