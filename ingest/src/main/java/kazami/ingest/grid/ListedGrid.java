package kazami.ingest.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A grid whose points a file lists one after another, parallel by parallel, as it does a reduced Gaussian grid's.
 *
 * @param grid a {@link ReducedGrid}, or an {@link AxisGrid} where every parallel has the same longitudes
 * @param points for each cell of the grid, its point's place in the list
 */
public record ListedGrid(Grid grid, int[] points) {
    // The share of a step by which a point may be off its place. Single precision needs it on fine grids.
    private static final double TOLERANCE = 0.02;

    /** A parallel's points, eastward from {@code west} at every {@code step} degrees. */
    public record Parallel(double lat, double west, double step, int count) {}

    /**
     * Returns null when the list is not such a grid, as a list of stations is not. It must have two or more parallels,
     * evenly spaced northward or southward, whose evenly spaced points run eastward over one range of longitude.
     */
    public static @Nullable ListedGrid ofPoints(double[] lats, double[] lons) {
        if (lats.length != lons.length) {
            return null;
        }
        List<Parallel> parallels = new ArrayList<>();
        int start = 0;
        while (start < lats.length) {
            int end = start + 1;
            while (end < lats.length && lats[end] == lats[start]) {
                end++;
            }
            Parallel parallel = parallel(lats[start], Arrays.copyOfRange(lons, start, end));
            if (parallel == null) {
                return null;
            }
            parallels.add(parallel);
            start = end;
        }
        return fillOneArea(parallels) ? ofParallels(parallels) : null;
    }

    private static @Nullable Parallel parallel(double lat, double[] lons) {
        double width = Sphere.eastOf(lons[0], lons[lons.length - 1]);
        double step = width / Math.max(1, lons.length - 1);
        boolean even = IntStream.range(0, lons.length)
                .allMatch(i -> Math.abs(Sphere.eastOf(lons[0], lons[i]) - i * step) <= TOLERANCE * step);
        return even && Math.abs(lat) <= 90 && Math.abs(lons[0]) <= 360 && (step > 0 || lons.length == 1)
                ? new Parallel(lat, lons[0], step, lons.length)
                : null;
    }

    private static boolean fillOneArea(List<Parallel> parallels) {
        int count = parallels.size();
        if (count < 2 || 2 * parallels.stream().filter(row -> row.count > 1).count() <= count) {
            return false;
        }
        double spacing = (parallels.get(count - 1).lat - parallels.get(0).lat) / (count - 1);
        return IntStream.range(1, count).allMatch(i -> {
            Parallel above = parallels.get(i - 1);
            Parallel row = parallels.get(i);
            double reach = (1 + TOLERANCE) * Math.max(row.step, above.step);
            double westGap = Sphere.longitude(row.west - above.west);
            double eastGap = westGap + row.step * (row.count - 1) - above.step * (above.count - 1);
            return Math.abs((row.lat - above.lat) / spacing - 1) <= TOLERANCE
                    && (row.count == 1 || above.count == 1 || Math.max(Math.abs(westGap), Math.abs(eastGap)) <= reach);
        });
    }

    /** The parallels are in the list's order, northward or southward. Some may have no points. */
    public static ListedGrid ofParallels(List<Parallel> listed) {
        int columns = listed.stream().mapToInt(Parallel::count).max().orElse(0);
        Limit.GRID_CELLS.check((long) listed.size() * columns);
        if (columns == 0) {
            throw Refusal.unusable("its grid has no points.");
        }
        List<Parallel> rows = listed.stream().filter(row -> row.count > 0).toList();
        boolean northward = rows.get(0).lat < rows.get(rows.size() - 1).lat;
        double[] lats = new double[rows.size()];
        double[] lons = new double[rows.size() * columns];
        int[] points = new int[lons.length];
        int start = 0;
        for (int i = 0; i < lats.length; i++) {
            Parallel parallel = rows.get(i);
            int row = northward ? lats.length - 1 - i : i;
            lats[row] = parallel.lat;
            for (int column = 0; column < columns; column++) {
                int point = (int) ((long) column * parallel.count / columns);
                points[row * columns + column] = start + point;
                // The first rounding takes out the noise that would decide a half microdegree by chance.
                lons[row * columns + column] = Math.rint(1e9 * (parallel.west + point * parallel.step)) / 1e9;
            }
            start += parallel.count;
        }
        boolean regular = IntStream.range(columns, lons.length).allMatch(cell -> lons[cell] == lons[cell - columns])
                && start == lons.length;
        return new ListedGrid(
                regular
                        ? AxisGrid.ofLatitudesLongitudes(lats, Arrays.copyOf(lons, columns))
                        : ReducedGrid.ofCells(lats, lons),
                points);
    }

    /** Rearranges values from the order of the list to the order of the grid's cells. */
    public float[] take(float[] listed) {
        float[] values = new float[points.length];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = listed[points[cell]];
        }
        return values;
    }
}
