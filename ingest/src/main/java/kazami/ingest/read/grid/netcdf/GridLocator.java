package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.ListedGrid;
import kazami.ingest.read.grid.FieldScan;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/** Finds where a variable's values lie: on latitudes and longitudes, on a projection's axes, or at a list of stations. */
final class GridLocator {
    private static final int FEWEST_LISTED = 9;

    private record Coordinate(List<String> dimensions, int[] shape, double[] values) {}

    private final NetcdfFile file;
    private final List<NetcdfVariable> all;
    private final FieldScan scan;
    private final AxisGrid.@Nullable Cell cell;
    private final Map<List<NetcdfVariable>, List<HorizontalAxes>> known = new HashMap<>();

    GridLocator(NetcdfFile file, List<NetcdfVariable> all, FieldScan scan, AxisGrid.@Nullable Cell cell) {
        this.file = file;
        this.all = all;
        this.scan = scan;
        this.cell = cell;
    }

    /**
     * Returns the variable's one grid, or one for each station. The list is empty when the file does not say where the
     * values lie.
     */
    List<HorizontalAxes> of(NetcdfVariable data) throws IOException {
        Optional<NetcdfVariable> x = axis(data, "projection_x_coordinate|grid_longitude", "x\\d?|xc|rlon");
        Optional<NetcdfVariable> y = axis(data, "projection_y_coordinate|grid_latitude", "y\\d?|yc|rlat");
        Optional<NetcdfVariable> lat =
                coordinate(data, "degrees?_?n(orth)?", "latitude", "x?lat|latitude|nav_lat|lats");
        Optional<NetcdfVariable> lon =
                coordinate(data, "degrees?_?e(ast)?", "longitude", "x?long?|longitude|nav_lon|lons");
        boolean geographic = lat.isPresent() && lon.isPresent();
        if (!geographic && (x.isEmpty() || y.isEmpty())) {
            return List.of();
        }
        List<NetcdfVariable> key =
                geographic ? List.of(lat.get(), lon.get()) : List.of(y.orElseThrow(), x.orElseThrow());
        List<HorizontalAxes> found = known.get(key);
        if (found == null) {
            found = geographic
                    ? ofDegrees(atRest(key.get(0), data), atRest(key.get(1), data))
                    : ofProjection(data, key.get(0), key.get(1));
            found = found.stream().map(place -> place.withCell(cell)).toList();
            known.put(key, found);
        }
        return found;
    }

    private Optional<NetcdfVariable> axis(NetcdfVariable data, String standardName, String names) {
        return all.stream()
                .filter(var -> var.fitsIn(data) && var.dimensions().size() <= 1)
                .filter(var -> var.standardName().matches(standardName) || var.isNamed(names))
                .max(Comparator.comparingInt(var -> var.dimensions().size()));
    }

    private Optional<NetcdfVariable> coordinate(NetcdfVariable data, String units, String standardName, String names) {
        // A rotated grid's own axes are in degrees too.
        boolean rotated = GridMapping.holderOf(data, file)
                .filter(holder -> GridMapping.nameIn(holder).startsWith("rotated"))
                .isPresent();
        return all.stream()
                .filter(var -> var.fitsIn(data))
                .filter(var -> !var.standardName().startsWith("grid_")
                        && !var.description().contains("rotated")
                        && !var.isNamed("rlat|rlon")
                        && !(rotated && var.isNamed("[xy]")))
                .filter(var ->
                        var.units().matches(units) || var.standardName().equals(standardName) || var.isNamed(names))
                .filter(var -> var.dimensions().size() <= (isTimed(var, data) ? 3 : 2))
                .max(Comparator.comparingInt(var -> var.dimensions().size()));
    }

    private boolean isTimed(NetcdfVariable coordinate, NetcdfVariable data) {
        return !coordinate.dimensions().isEmpty()
                && ValidTimes.coordinateOf(data, all)
                        .filter(clock -> clock.dimensions()
                                .equals(coordinate.dimensions().subList(0, 1)))
                        .isPresent();
    }

    /** Returns a coordinate without its time axis, since some writers repeat the positions at every time. */
    private Coordinate atRest(NetcdfVariable coordinate, NetcdfVariable data) throws IOException {
        double[] values = coordinate.values();
        int[] shape = coordinate.shape();
        if (!isTimed(coordinate, data) || values.length == 0) {
            return new Coordinate(coordinate.dimensions(), shape, values);
        }
        int size = values.length / shape[0];
        if (IntStream.range(size, values.length).anyMatch(i -> Math.abs(values[i] - values[i % size]) > 1e-4)) {
            throw Refusal.unusable("its positions change with time, as a ship's or a storm's do, so it is no grid.");
        }
        return new Coordinate(
                coordinate.dimensions().subList(1, shape.length),
                Arrays.copyOfRange(shape, 1, shape.length),
                Arrays.copyOf(values, size));
    }

    private static List<HorizontalAxes> ofDegrees(Coordinate lat, Coordinate lon) {
        List<String> rows = lat.dimensions();
        List<String> columns = lon.dimensions();
        if (rows.size() == 2 && rows.equals(columns)) {
            return ofPoints(rows, lat.shape(), lat.values(), lon.values());
        }
        if (rows.size() == 2 || columns.size() == 2) {
            throw Refusal.unusable("its latitudes and longitudes do not run along the same dimensions.");
        }
        if (!rows.isEmpty() && rows.equals(columns) && lat.shape()[0] > 1) {
            // A few stations may lie in rows by chance.
            ListedGrid listed =
                    lat.values().length < FEWEST_LISTED ? null : ListedGrid.ofPoints(lat.values(), lon.values());
            return listed != null
                    ? List.of(HorizontalAxes.ofList(rows.get(0), listed))
                    : stations(rows, lat.shape(), lat.values(), lon.values());
        }
        Limit.GRID_CELLS.check((long) lat.values().length * lon.values().length);
        return List.of(
                HorizontalAxes.ofAxes(String.join("", rows), String.join("", columns), lat.values(), lon.values()));
    }

    private List<HorizontalAxes> ofProjection(NetcdfVariable data, NetcdfVariable y, NetcdfVariable x)
            throws IOException {
        Optional<ucar.nc2.Variable> holder = GridMapping.holderOf(data, file);
        if (holder.isEmpty()) {
            return List.of();
        }
        GridMapping mapping = GridMapping.ofCf(new NetcdfVariable(holder.get()))
                .orElseThrow(
                        () -> Refusal.unusable(
                                "its projection, " + GridMapping.nameIn(holder.get())
                                        + ", is incomplete or not one that Kazami knows. Add each point's latitude and longitude, as with cdo setgridtype,curvilinear."));
        double metres = mapping.rotated() ? 1 : VariableRole.metresIn(x.units());
        if (Double.isNaN(metres) || (!mapping.rotated() && !x.units().equals(y.units()))) {
            throw Refusal.unusable("its x and y are in '" + x.units() + "' and '" + y.units() + "', not m or km.");
        }
        if (!mapping.knowsEarth()) {
            scan.warn("Its projection gives no size for the earth: a sphere of " + GridMapping.USUAL_RADIUS
                    + " m was taken. Another would move far points by kilometres.");
        }
        if (!x.dimensions().isEmpty() && x.dimensions().equals(y.dimensions())) {
            throw Refusal.unusable("it is a list of places in x and y. Add their latitudes and longitudes.");
        }
        GridMapping.Points points = mapping.points(x.values(), y.values(), metres);
        int[] shape = {(int) y.variable().getSize(), (int) x.variable().getSize()};
        return ofPoints(
                List.of(String.join("", y.dimensions()), String.join("", x.dimensions())),
                shape,
                points.lats(),
                points.lons());
    }

    private static List<HorizontalAxes> ofPoints(List<String> dimensions, int[] shape, double[] lats, double[] lons) {
        // One row of a projected grid is no parallel.
        boolean slanted = Math.min(shape[0], shape[1]) == 1 && !HorizontalAxes.isStraight(shape[1], lats, lons);
        return slanted
                ? stations(dimensions, shape, lats, lons)
                : List.of(
                        HorizontalAxes.ofPoints(dimensions.get(0), dimensions.get(1), shape[0], shape[1], lats, lons));
    }

    private static List<HorizontalAxes> stations(List<String> dimensions, int[] shape, double[] lats, double[] lons) {
        if (lats.length > Limit.STATIONS.value()) {
            throw Refusal.tooLarge("its " + lats.length
                    + " points are a list of places, not a grid, and Kazami keeps up to " + Limit.STATIONS.value()
                    + " of those (KAZAMI_MAX_STATIONS). Regrid an unstructured model, as with cdo remapnn.");
        }
        int last = shape[shape.length - 1];
        return IntStream.range(0, lats.length)
                .filter(i -> Double.isFinite(lats[i] + lons[i]))
                .mapToObj(i -> HorizontalAxes.ofStation(
                        lats[i],
                        lons[i],
                        dimensions.size() == 1
                                ? Map.of(dimensions.get(0), i)
                                : Map.of(dimensions.get(0), i / last, dimensions.get(1), i % last)))
                .toList();
    }
}
