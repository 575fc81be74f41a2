package kazami.ingest.query.area;

import java.util.stream.IntStream;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.point.GridRanking;
import org.jspecify.annotations.Nullable;

/** The places at which a surface is read: some cells of a grid or, where the grid is null, any positions. */
public record SamplePoints(@Nullable Grid grid, int[] cells, double[] lats, double[] lons) {
    SamplePoints(Grid grid, int[] cells) {
        this(grid, cells, new double[0], new double[0]);
    }

    int size() {
        return grid == null ? lats.length : cells.length;
    }

    private double lat(int spot) {
        return grid == null ? lats[spot] : grid.lat(cells[spot]);
    }

    private double lon(int spot) {
        return grid == null ? lons[spot] : grid.lon(cells[spot]);
    }

    /** Returns the cell of another grid that is nearest to each point, or -1 for a point off that grid. */
    int[] on(Grid other) {
        return other.equals(grid)
                ? cells
                : IntStream.range(0, size())
                        .map(spot -> Double.isNaN(lat(spot) + lon(spot)) ? -1 : other.nearest(lat(spot), lon(spot)))
                        .toArray();
    }

    long metres(int spot, Grid other, int cell) {
        return GridRanking.metres(Sphere.distanceKm(lat(spot), lon(spot), other.lat(cell), other.lon(cell)));
    }
}
