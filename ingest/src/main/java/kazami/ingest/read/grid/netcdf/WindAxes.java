package kazami.ingest.read.grid.netcdf;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;
import kazami.ingest.read.grid.ReadHints.Axes;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/** Decides whether a file's wind is along its grid or toward east and north, and gives the angles that turn it. */
final class WindAxes {
    private static final String ADVICE = " To say which, give --relative-to grid or north.";
    private static final String UNTURNED =
            "Its wind is along the axes of a projection that it no longer describes, so its directions may be"
                    + " tens of degrees from true north. Speeds are right. Ingest the file as it was before it was regridded or cut.";

    private final NetcdfFile file;
    private final ReadHints hints;
    private final FieldScan scan;
    private final Map<Grid, Field.Values> turns = new HashMap<>();

    WindAxes(NetcdfFile file, ReadHints hints, FieldScan scan) {
        this.file = file;
        this.hints = hints;
        this.scan = scan;
    }

    /** Returns null for wind that needs no turning, or cannot be turned. */
    Field.@Nullable Values turnOf(NetcdfVariable var, Variable variable, HorizontalAxes horizontal) throws IOException {
        Optional<GridMapping> mapping = GridMapping.of(var, file);
        boolean curved = horizontal.grid() instanceof CurvedGrid;
        Axes axes = hints.axes() != null ? hints.axes() : stated(var, variable);
        if (axes == null && (curved || mapping.isPresent())) {
            axes = assumed(var);
        }
        if (axes != Axes.GRID) {
            return null;
        }
        if (!curved && mapping.isEmpty()) {
            boolean wasProjected = hints.axes() != null
                    || NetcdfFiles.isRegridded(file)
                    || var.attribute("GRIB_gridType").matches("lambert.*|polar.*|rotated.*")
                    || (horizontal.grid().cells() == 1
                            && var.attribute("GRIB_gridType").isEmpty());
            if (wasProjected) {
                scan.warn(UNTURNED);
            }
            return null;
        }
        if (!curved && horizontal.grid().cells() > 1 && !horizontal.projected()) {
            scan.warn(
                    "Its wind was turned to true north by the projection that its attributes name, though it now lies on latitudes and longitudes."
                            + " If it was turned already, give --relative-to north.");
        }
        Field.Values turn = turns.get(horizontal.grid());
        if (turn == null) {
            turn = of(horizontal, mapping, isBackward(var, horizontal));
            turns.put(horizontal.grid(), turn);
        }
        return turn;
    }

    /**
     * Returns the angles, which are worked out when first needed. The grid's own rows are preferred to a projection,
     * whose attributes may be stale.
     */
    static Field.Values of(HorizontalAxes horizontal, Optional<GridMapping> mapping, boolean backward) {
        Grid grid = horizontal.grid();
        // With x first, the rows run along the y axis.
        double offset = (isX(horizontal.y()) ? -Math.PI / 2 : 0) + (backward ? Math.PI : 0);
        Supplier<float[]> angles = Suppliers.memoize(() -> {
            if (!(grid instanceof CurvedGrid curved)) {
                return mapping.map(known -> known.turnOn(grid)).orElseGet(() -> new float[grid.cells()]);
            }
            float[] turn = new float[grid.cells()];
            for (int cell = 0; cell < turn.length; cell++) {
                turn[cell] = (float) (curved.rowAngle(cell) + offset);
            }
            return turn;
        });
        return angles::get;
    }

    private static boolean isX(String dimension) {
        return dimension.matches("(?i)x[_c]?\\d*|rlon\\d*|west_east|projection_x_coordinate|grid_longitude");
    }

    /** Whether the coordinate along the rows falls. */
    private boolean isBackward(NetcdfVariable var, HorizontalAxes horizontal) throws IOException {
        for (NetcdfVariable axis : NetcdfVariable.allOf(file)) {
            if (axis.name().equals(horizontal.x()) && axis.shape().length == 1 && axis.shape()[0] > 1) {
                double[] values = axis.values();
                return values[1] < values[0]
                        && values[0] - values[1] != 360
                        && values[values.length - 1] < values[values.length - 2];
            }
        }
        return var.attribute("GRIB_iScansNegatively").equals("1");
    }

    /** Returns what the file says that its wind is relative to, or null where it does not say. */
    private @Nullable Axes stated(NetcdfVariable var, Variable variable) {
        String flag = var.attribute("GRIB_uvRelativeToGrid");
        String words = var.description() + " " + var.attribute("description") + " " + var.attribute("comment");
        if (words.matches("(?s).*(earth.?(relative|rotated|coordinates)|true north|geographic).*")) {
            return Axes.NORTH;
        }
        // GRIB's flag speaks of components, and its direction is in "degrees true".
        if (variable.polar()) {
            return Axes.NORTH;
        }
        if (flag.matches("[01]")) {
            return flag.equals("1") ? Axes.GRID : Axes.NORTH;
        }
        if (var.standardName().matches("grid_.*|[xy]_wind.*")
                || var.isNamed("[xy]_wind.*")
                || words.matches("(?s).*grid.?relative.*")) {
            return Axes.GRID;
        }
        if (var.isNamed("[uv](10)?")
                && !NetcdfFiles.global(file, "MAP_PROJ").isEmpty()
                && var.description().isBlank()) {
            return Axes.GRID;
        }
        // Converters call GRIB's U eastward whatever its flag said.
        return !isFromGrib(var) && words.matches("(?s).*(eastward|northward|zonal|meridional).*") ? Axes.NORTH : null;
    }

    private Axes assumed(NetcdfVariable var) {
        boolean grid = isFromGrib(var) || !NetcdfFiles.global(file, "MAP_PROJ").isEmpty();
        scan.warn("Its grid is projected, and it does not say whether its wind is along the grid. "
                + (grid
                        ? "It was turned to true north, as that of nearly all GRIB and WRF files on such grids must be."
                        : "It was taken to be from true north already.")
                + ADVICE);
        return grid ? Axes.GRID : Axes.NORTH;
    }

    /** Whether a variable was converted from GRIB, judged by the marks of CDO, cfgrib, THREDDS, NCL and wgrib2. */
    private boolean isFromGrib(NetcdfVariable var) {
        return var.variable().getAttributes().stream()
                        .anyMatch(
                                attribute -> attribute
                                        .getShortName()
                                        .matches(
                                                "(?i)grib.*|param|table|gds_grid_type|parameter_table_version|product_definition_template_number"))
                || var.isNamed("[uv]grd.*|[uv]-component_of_wind.*|[uv]_grd.*");
    }
}
