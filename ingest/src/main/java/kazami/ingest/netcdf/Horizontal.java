package kazami.ingest.netcdf;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A variable's grid, and how the file's order differs from the grid's.
 *
 * @param y the name of the dimension that rows run along; empty for a lone row
 */
record Horizontal(Grid grid, String y, String x, boolean rowsReversed, boolean columnsReversed) {
    /** Empty when the variable has no latitude and longitude. */
    static Optional<List<Var>> coordinatesOf(Var data, List<Var> all) {
        Optional<Var> lat = coordinate(data, all, "degrees?_?n(orth)?", "latitude", "lat|latitude|nav_lat");
        Optional<Var> lon = coordinate(data, all, "degrees?_?e(ast)?", "longitude", "lon|longitude|nav_lon");
        return lat.flatMap(north -> lon.map(east -> List.of(north, east)));
    }

    private static Optional<Var> coordinate(Var data, List<Var> all, String units, String standardName, String names) {
        return all.stream()
                .filter(var -> var.fitsIn(data)
                        && var.dimensions().size() <= 2
                        && !var.standardName().startsWith("grid_"))
                .filter(var ->
                        var.units().matches(units) || var.standardName().equals(standardName) || var.isNamed(names))
                .max(Comparator.comparingInt(var -> var.dimensions().size()));
    }

    /** {@code cell} is the model's, where known. */
    static Horizontal of(Var lat, Var lon, AxisGrid.@Nullable Cell cell) throws IOException {
        Horizontal read = of(lat, lon);
        return cell != null && read.grid instanceof AxisGrid axes
                ? new Horizontal(axes.withCell(cell), read.y, read.x, read.rowsReversed, read.columnsReversed)
                : read;
    }

    private static Horizontal of(Var lat, Var lon) throws IOException {
        List<String> rows = lat.dimensions();
        List<String> columns = lon.dimensions();
        if (rows.size() == 2 && rows.equals(columns)) {
            return ofPoints(rows.get(0), rows.get(1), lat.shape()[0], lat.shape()[1], lat.values(), lon.values());
        }
        if (rows.size() == 2
                || columns.size() == 2
                || (!rows.isEmpty() && rows.equals(columns) && lat.shape()[0] > 1)) {
            throw Refusal.unusable("its latitudes and longitudes are a list of places, not a grid.");
        }
        Limit.GRID_CELLS.check(lat.variable().getSize() * lon.variable().getSize());
        return ofAxes(
                rows.isEmpty() ? "" : rows.get(0), columns.isEmpty() ? "" : columns.get(0), lat.values(), lon.values());
    }

    /** From one latitude and longitude a cell. Where rows are parallels and columns meridians, it is an axis grid after all. */
    static Horizontal ofPoints(String y, String x, int rows, int columns, double[] lats, double[] lons) {
        boolean straight = IntStream.range(0, lats.length)
                .allMatch(i -> lats[i] == lats[i - i % columns] && lons[i] == lons[i % columns]);
        return straight
                ? ofAxes(
                        y,
                        x,
                        IntStream.range(0, rows)
                                .mapToDouble(row -> lats[row * columns])
                                .toArray(),
                        Arrays.copyOf(lons, columns))
                : new Horizontal(CurvedGrid.ofPoints(rows, columns, lats, lons), y, x, false, false);
    }

    private static Horizontal ofAxes(String y, String x, double[] lats, double[] lons) {
        double[] unwrapped = lons.clone();
        for (int i = 1; i < lons.length; i++) {
            unwrapped[i] -= 360 * Math.rint((unwrapped[i] - unwrapped[i - 1]) / 360);
        }
        boolean northward = lats.length > 1 && lats[1] > lats[0];
        boolean westward = lons.length > 1 && unwrapped[1] < unwrapped[0];
        return new Horizontal(
                AxisGrid.ofLatitudesLongitudes(tidy(lats, northward), tidy(unwrapped, westward)),
                y,
                x,
                northward,
                westward);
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
        for (int row = 0; row < rows; row++) {
            int from = start + yStride * (rowsReversed ? rows - 1 - row : row);
            for (int column = 0; column < columns; column++) {
                plane[row * columns + column] =
                        values[from + xStride * (columnsReversed ? columns - 1 - column : column)];
            }
        }
        return plane;
    }
}
