package kazami.ingest.query.point;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.StoredModel;

/**
 * A model's terrain and land fraction under one of its grids. They may be stored on another grid, as when the wind was
 * cut from a larger one.
 */
public final class ModelGround {
    private record Plane(Grid grid, double[] values) {}

    private final Grid grid;
    private final List<Plane> terrain;
    private final List<Plane> land;

    public ModelGround(StoredModel model, Grid grid) throws IOException {
        this.grid = grid;
        terrain = planes(model, Variable.TERRAIN);
        land = planes(model, Variable.LAND);
    }

    /**
     * Lists the grid's own field first, then those of grids that are no coarser. An older, coarser grid has other
     * hills.
     */
    private List<Plane> planes(StoredModel model, Variable variable) throws IOException {
        List<Plane> planes = new ArrayList<>();
        for (StoredGrid stored : model.grids()) {
            double[] values = stored.grid().spacing() <= 1.01 * grid.spacing() ? stored.fixed(variable) : null;
            if (values != null) {
                planes.add(new Plane(stored.grid(), values));
            }
        }
        planes.sort(Comparator.comparing((Plane plane) -> !plane.grid().equals(grid))
                .thenComparingDouble(plane -> -plane.grid().spacing()));
        return planes;
    }

    /** Returns the terrain's height in m above sea, or NaN when the model's terrain is not stored. */
    public double elevation(int cell) {
        return value(terrain, cell);
    }

    /** Whether a cell is land, by the model's land fraction or else by the shipped coastline. */
    public boolean isLand(int cell) {
        double fraction = value(land, cell);
        return Double.isNaN(fraction) ? Coastline.shipped().isLand(grid.lat(cell), grid.lon(cell)) : fraction >= 0.5;
    }

    boolean knowsLand(int cell) {
        return !Double.isNaN(value(land, cell));
    }

    private double value(List<Plane> planes, int cell) {
        for (Plane plane : planes) {
            int at = plane.grid().equals(grid) ? cell : plane.grid().nearest(grid.lat(cell), grid.lon(cell));
            if (at >= 0 && !Double.isNaN(plane.values()[at])) {
                return plane.values()[at];
            }
        }
        return Double.NaN;
    }
}
