package kazami.ingest.read.grid.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.ListedGrid;
import org.jspecify.annotations.Nullable;

/**
 * A variable's grid, and how the file's order differs from the grid's.
 *
 * @param y the name of the dimension that rows run along; empty for a lone row
 * @param projected whether the file gave each point's own position
 * @param points for a grid that the file lists along x alone, each cell's index in that list; otherwise empty
 * @param station the indices that pick this place out of a list; empty for a grid
 */
record HorizontalAxes(
        Grid grid,
        String y,
        String x,
        boolean rowsReversed,
        boolean columnsReversed,
        boolean projected,
        Map<String, Integer> station,
        int[] points) {
    private static final int[] UNLISTED = {};

    /**
     * Makes the axes from one latitude and longitude for each cell. Where rows turn out to be parallels and columns
     * meridians, the grid is an axis grid.
     */
    static HorizontalAxes ofPoints(String y, String x, int rows, int columns, double[] lats, double[] lons) {
        if (!isStraight(columns, lats, lons)) {
            return new HorizontalAxes(
                    CurvedGrid.ofPoints(rows, columns, lats, lons), y, x, false, false, true, Map.of(), UNLISTED);
        }
        HorizontalAxes axes = ofAxes(
                y,
                x,
                IntStream.range(0, rows).mapToDouble(row -> lats[row * columns]).toArray(),
                Arrays.copyOf(lons, columns));
        return new HorizontalAxes(axes.grid, y, x, axes.rowsReversed, axes.columnsReversed, true, Map.of(), UNLISTED);
    }

    static boolean isStraight(int columns, double[] lats, double[] lons) {
        return IntStream.range(0, lats.length)
                .allMatch(i -> lats[i] == lats[i - i % columns] && lons[i] == lons[i % columns]);
    }

    static HorizontalAxes ofList(String dimension, ListedGrid listed) {
        return new HorizontalAxes(listed.grid(), "", dimension, false, false, true, Map.of(), listed.points());
    }

    static HorizontalAxes ofStation(double lat, double lon, Map<String, Integer> indices) {
        return new HorizontalAxes(
                ofAxes("", "", new double[] {lat}, new double[] {lon}).grid,
                "",
                "",
                false,
                false,
                true,
                indices,
                UNLISTED);
    }

    /** Gives a grid of one row or column the model's size of cell, where that is known. */
    HorizontalAxes withCell(AxisGrid.@Nullable Cell cell) {
        return cell != null && grid instanceof AxisGrid axes
                ? new HorizontalAxes(
                        axes.withCell(cell), y, x, rowsReversed, columnsReversed, projected, station, points)
                : this;
    }

    List<String> dimensions() {
        return Stream.concat(Stream.of(y, x), station.keySet().stream()).toList();
    }

    static HorizontalAxes ofAxes(String y, String x, double[] lats, double[] lons) {
        double[] unwrapped = lons.clone();
        for (int i = 1; i < lons.length; i++) {
            unwrapped[i] -= 360 * Math.rint((unwrapped[i] - unwrapped[i - 1]) / 360);
        }
        boolean northward = lats.length > 1 && lats[1] > lats[0];
        boolean westward = lons.length > 1 && unwrapped[1] < unwrapped[0];
        return new HorizontalAxes(
                AxisGrid.ofLatitudesLongitudes(tidy(lats, northward), tidy(unwrapped, westward)),
                y,
                x,
                northward,
                westward,
                false,
                Map.of(),
                UNLISTED);
    }

    /** Takes out single precision's error, so that RISH's MSM is the very grid of JMA's GRIB2. */
    private static double[] tidy(double[] axis, boolean reverse) {
        int last = axis.length - 1;
        double[] tidy = IntStream.rangeClosed(0, last)
                .mapToDouble(i -> axis[reverse ? last - i : i])
                .toArray();
        if (last < 0) {
            return tidy;
        }
        double noise = 2.0 * Math.ulp((float) Math.max(Math.abs(tidy[0]), Math.abs(tidy[last])));
        double[] even = AxisGrid.evenAxis(rounded(tidy[0], noise), rounded(tidy[last], noise), tidy.length);
        return IntStream.rangeClosed(0, last).allMatch(i -> Math.abs(tidy[i] - even[i]) <= 2 * noise) ? even : tidy;
    }

    private static double rounded(double value, double noise) {
        double round = Math.rint(value * 1e4) / 1e4;
        return Math.abs(round - value) <= noise ? round : value;
    }

    /** A plane in the grid's order, from values that lie {@code yStride} and {@code xStride} apart from {@code start}. */
    float[] arrange(float[] values, int start, int yStride, int xStride) {
        int rows = grid.rows();
        int columns = grid.columns();
        float[] plane = new float[rows * columns];
        for (int cell = 0; cell < points.length; cell++) {
            plane[cell] = values[start + xStride * points[cell]];
        }
        for (int row = 0; row < rows && points.length == 0; row++) {
            int from = start + yStride * (rowsReversed ? rows - 1 - row : row);
            for (int column = 0; column < columns; column++) {
                plane[row * columns + column] =
                        values[from + xStride * (columnsReversed ? columns - 1 - column : column)];
            }
        }
        return plane;
    }
}
