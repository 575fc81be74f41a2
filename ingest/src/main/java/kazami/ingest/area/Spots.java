package kazami.ingest.area;

import java.util.Arrays;
import java.util.stream.IntStream;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import kazami.ingest.link.Merit;
import org.jspecify.annotations.Nullable;

/** Some of a grid's points, by their cells; or with no grid, any positions. */
public record Spots(@Nullable Grid grid, int[] cells, double[] lats, double[] lons) {
    Spots(Grid grid, int[] cells) {
        this(grid, cells, new double[0], new double[0]);
    }

    /** A block is this many rows by as many columns: eight of the archive's chunks each way. */
    static final int SIDE = 64;

    static int blocksAcross(Grid grid) {
        return (grid.columns() + SIDE - 1) / SIDE;
    }

    static int blocks(Grid grid) {
        return (grid.rows() + SIDE - 1) / SIDE * blocksAcross(grid);
    }

    /** Row by row. */
    static Spots ofBlock(Grid grid, int block) {
        int top = block / blocksAcross(grid) * SIDE;
        int left = block % blocksAcross(grid) * SIDE;
        int width = Math.min(SIDE, grid.columns() - left);
        int[] cells = new int[width * Math.min(SIDE, grid.rows() - top)];
        Arrays.setAll(cells, i -> (top + i / width) * grid.columns() + left + i % width);
        return new Spots(grid, cells);
    }

    static int blockOf(int row, int column, int columns) {
        return row / SIDE * ((columns + SIDE - 1) / SIDE) + column / SIDE;
    }

    static int placeInBlock(int row, int column, int columns) {
        return row % SIDE * Math.min(SIDE, columns - column / SIDE * SIDE) + column % SIDE;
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

    /** The cell of a grid that is nearest to each; -1 off it. */
    int[] on(Grid other) {
        return other.equals(grid)
                ? cells
                : IntStream.range(0, size())
                        .map(spot -> Double.isNaN(lat(spot) + lon(spot)) ? -1 : other.nearest(lat(spot), lon(spot)))
                        .toArray();
    }

    long metres(int spot, Grid other, int cell) {
        return Merit.metres(Sphere.distanceKm(lat(spot), lon(spot), other.lat(cell), other.lon(cell)));
    }
}
