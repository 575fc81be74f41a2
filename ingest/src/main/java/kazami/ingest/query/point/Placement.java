package kazami.ingest.query.point;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Grid.Corner;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.archive.StoredModel;
import org.jspecify.annotations.Nullable;

/**
 * Where a position takes its wind from on one grid.
 *
 * @param coarseness as in {@link GridRanking}
 * @param cell the point that is reported: the one used, or the nearest of those blended
 * @param weights the points used
 */
record Placement(Grid grid, int coarseness, ModelGround ground, Position position, int cell, List<Corner> weights) {
    private static final double SEA_REACH_KM = 100;

    /** Returns null when the position is off the grid. */
    static @Nullable Placement of(
            StoredModel model, Grid grid, Position position, @Nullable Position pin, Interpolation interpolation)
            throws IOException {
        int nearest = grid.nearest(position.lat(), position.lon());
        if (nearest < 0) {
            return null;
        }
        ModelGround ground = new ModelGround(model, grid);
        int coarseness = GridRanking.coarseness(model, grid);
        List<Corner> around = grid.around(position.lat(), position.lon());
        if (interpolation == Interpolation.BILINEAR) {
            return new Placement(
                    grid,
                    coarseness,
                    ground,
                    position,
                    nearest,
                    around.stream().filter(corner -> corner.weight() > 0).toList());
        }
        int cell = nearest;
        if (interpolation == Interpolation.SEA) {
            cell = nearestSea(grid, ground, position, model.id());
        } else if (pin != null) {
            cell = closest(around.stream().mapToInt(Corner::cell), grid, pin);
        }
        return new Placement(grid, coarseness, ground, position, cell, List.of(new Corner(cell, 1)));
    }

    private static int nearestSea(Grid grid, ModelGround ground, Position position, String model) {
        // A coarse grid's own neighbours may be further than the usual reach.
        double reachKm = Math.max(SEA_REACH_KM, 1.5 * grid.spacing() * Sphere.KM_PER_DEGREE);
        IntStream sea = IntStream.range(0, grid.cells())
                .filter(cell -> Math.abs(grid.lat(cell) - position.lat()) * Sphere.KM_PER_DEGREE <= reachKm)
                .filter(cell -> position.kmTo(grid, cell) <= reachKm && !ground.isLand(cell));
        int cell = closest(sea, grid, position);
        if (cell < 0) {
            throw Refusal.unusable("interpolation=sea: " + model + " has no sea point within " + Math.round(reachKm)
                    + " km of " + position + ".");
        }
        return cell;
    }

    private static int closest(IntStream cells, Grid grid, Position position) {
        return cells.boxed()
                .min(Comparator.comparingDouble(cell -> position.kmTo(grid, cell)))
                .orElse(-1);
    }

    /** Returns the distance from a position to the point used, or to the weighted centre of those blended. */
    long metresFrom(Position from) {
        double lat = grid.lat(cell);
        double lon = grid.lon(cell);
        for (Corner corner : weights) {
            lat += corner.weight() * (grid.lat(corner.cell()) - grid.lat(cell));
            lon += corner.weight() * Sphere.longitude(grid.lon(corner.cell()) - grid.lon(cell));
        }
        return GridRanking.metres(Sphere.distanceKm(from.lat(), from.lon(), lat, lon));
    }

    GridPoint point() {
        return describe(cell);
    }

    /** Returns the grid points around the position, the nearest first. */
    List<GridPoint> neighbours() {
        return grid.around(position.lat(), position.lon()).stream()
                .map(corner -> describe(corner.cell()))
                .sorted(Comparator.comparingDouble(GridPoint::distanceKm))
                .toList();
    }

    /** Returns the terrain's height under the points used, in m above sea, or NaN when it is unknown. */
    double terrain() {
        return weights.stream()
                .mapToDouble(corner -> corner.weight() * ground.elevation(corner.cell()))
                .sum();
    }

    private GridPoint describe(int at) {
        return new GridPoint(
                grid.lat(at), grid.lon(at), position.kmTo(grid, at), ground.elevation(at), ground.isLand(at));
    }
}
