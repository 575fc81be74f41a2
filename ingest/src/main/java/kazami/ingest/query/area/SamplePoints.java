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

    double lat(int sample) {
        return grid == null ? lats[sample] : grid.lat(cells[sample]);
    }

    double lon(int sample) {
        return grid == null ? lons[sample] : grid.lon(cells[sample]);
    }

    /** Returns the cell of another grid that is nearest to each point, or -1 for a point off that grid. */
    int[] on(Grid other) {
        return other.equals(grid)
                ? cells
                : IntStream.range(0, size())
                        .map(sample ->
                                Double.isNaN(lat(sample) + lon(sample)) ? -1 : other.nearest(lat(sample), lon(sample)))
                        .toArray();
    }

    long metres(int sample, Grid other, int cell) {
        return GridRanking.metres(Sphere.distanceKm(lat(sample), lon(sample), other.lat(cell), other.lon(cell)));
    }

    double[] allLats() {
        return IntStream.range(0, size()).mapToDouble(this::lat).toArray();
    }

    double[] allLons() {
        return IntStream.range(0, size()).mapToDouble(this::lon).toArray();
    }
}
