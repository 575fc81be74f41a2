package kazami.ingest.read.grid.grib;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import kazami.analysis.Refusal;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import org.jspecify.annotations.Nullable;

/**
 * What every kind of grid states in both editions, and the grids that follow from it. Angles are in degrees.
 *
 * @param columns 0 where each row has its own number of points
 * @param flags the resolution and component flags
 * @param firstLat of the first point that is scanned, at whichever corner that lies
 */
record GridFrame(int columns, int rows, int flags, ScanOrder order, double firstLat, double firstLon) {
    private static final int ALONG_GRID = 0x08;
    // A curved grid keeps five doubles a cell, and needs two more while it is made.
    private static final int CURVED_BYTES_PER_CELL = 64;

    /**
     * The last point of a grid of parallels and meridians.
     *
     * @param gaussian the number of parallels from a pole to the equator; 0 where they are evenly spaced
     */
    record End(double lat, double lon, long gaussian) {
        GribGrid.Kind kind() {
            return gaussian > 0 ? GribGrid.Kind.GAUSSIAN : GribGrid.Kind.LATITUDE_LONGITUDE;
        }
    }

    boolean alongGrid() {
        return (flags & ALONG_GRID) != 0;
    }

    /** Returns the rows' latitudes, from north to south. */
    double[] latitudes(End end) {
        double north = order.northward() ? end.lat : firstLat;
        return end.gaussian > 0
                ? GaussianLatitudes.of(2 * end.gaussian, north, rows)
                : AxisGrid.evenAxis(north, order.northward() ? firstLat : end.lat, rows);
    }

    double west(End end) {
        return order.westward() ? end.lon : firstLon;
    }

    /**
     * Returns the eastern edge's longitude. It is past 360 where the grid crosses the meridian at which the file's
     * longitudes start again.
     */
    double east(End end) {
        double east = order.westward() ? firstLon : end.lon;
        return east <= west(end) && columns != 1 ? east + 360 : east;
    }

    private double[] longitudes(End end) {
        return AxisGrid.evenAxis(west(end), east(end), columns);
    }

    GribGrid geographic(End end) {
        return of(AxisGrid.ofLatitudesLongitudes(latitudes(end), longitudes(end)), end.kind(), null);
    }

    GribGrid rotated(End end, RotatedPole pole) {
        return curved(pole, longitudes(end), latitudes(end), GribGrid.Kind.ROTATED);
    }

    /** The steps are in metres at the projection's parallels of true scale. */
    GribGrid conic(Conic conic, double xStep, double yStep) {
        double[] first = conic.place(firstLat, firstLon);
        return curved(conic, xs(first[0], xStep), ys(first[1], yStep), GribGrid.Kind.CONIC);
    }

    /**
     * Makes a Mercator grid, whose rows are parallels and whose columns are meridians. The steps are in metres at
     * {@code trueLatitude}.
     */
    GribGrid mercator(Earth earth, double trueLatitude, double xStep, double yStep, End end) {
        double radius = earth.parallelRadius(trueLatitude);
        double lonStep = Math.toDegrees(xStep / radius);
        double[] lons = xs(firstLon, lonStep);
        double[] lats = Arrays.stream(ys(earth.isometric(firstLat), yStep / radius))
                .map(earth::latitude)
                .toArray();
        GribGrid grid = of(AxisGrid.ofLatitudesLongitudes(lats, lons), GribGrid.Kind.MERCATOR, null);
        double km = Sphere.distanceKm(
                end.lat, end.lon, lats[order.northward() ? 0 : rows - 1], lons[order.westward() ? 0 : columns - 1]);
        return 1000 * km <= Math.max(xStep, yStep)
                ? grid
                : grid.doubting("its Mercator grid's steps end " + Math.round(km)
                        + " km from the last point that it states. The points were placed by the steps.");
    }

    private double[] xs(double first, double step) {
        double west = order.westward() ? first - (columns - 1) * step : first;
        return AxisGrid.evenAxis(west, west + (columns - 1) * step, columns);
    }

    private double[] ys(double first, double step) {
        double north = order.northward() ? first + (rows - 1) * step : first;
        return AxisGrid.evenAxis(north, north - (rows - 1) * step, rows);
    }

    private GribGrid curved(Projection projection, double[] xs, double[] ys, GribGrid.Kind kind) {
        if (!(xs[0] < xs[columns - 1] && ys[0] > ys[rows - 1])) {
            throw Refusal.unusable(
                    "its projected grid is not one of at least 2 x 2 points in the order that it states.");
        }
        if ((long) CURVED_BYTES_PER_CELL * rows * columns > Runtime.getRuntime().maxMemory() / 2) {
            throw Refusal.tooLarge("its projected grid of " + columns + " by " + rows
                    + " points needs more memory than Java was given (-Xmx).");
        }
        double[] lats = new double[rows * columns];
        double[] lons = new double[lats.length];
        for (int cell = 0; cell < lats.length; cell++) {
            double[] position = projection.at(xs[cell % columns], ys[cell / columns]);
            lats[cell] = position[0];
            lons[cell] = position[1];
        }
        Grid grid = CurvedGrid.ofPoints(rows, columns, lats, lons);
        // Worked out when first wanted, and then shared by all the grid's fields.
        Supplier<float[]> angles = Suppliers.memoize(() -> angles(grid, projection));
        return of(grid, kind, angles::get);
    }

    private GribGrid of(Grid grid, GribGrid.Kind kind, Field.@Nullable Values turn) {
        return new GribGrid(
                grid,
                kind,
                grid.cells(),
                line -> order.byColumn() ? rows : columns,
                values -> order.arrange(values, rows, columns),
                alongGrid(),
                turn,
                null);
    }

    private static float[] angles(Grid grid, Projection projection) {
        float[] angles = new float[grid.cells()];
        for (int cell = 0; cell < angles.length; cell++) {
            angles[cell] = (float) projection.turn(grid.lat(cell), grid.lon(cell));
        }
        return angles;
    }
}
