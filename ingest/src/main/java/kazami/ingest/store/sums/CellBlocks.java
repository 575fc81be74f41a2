package kazami.ingest.store.sums;

import java.util.Arrays;
import kazami.ingest.grid.Grid;

/** Divides a grid into the square blocks in which sums are stored and maps are worked out. They are numbered row by row. */
public final class CellBlocks {
    /** A block is this many rows by as many columns: eight of the archive's chunks each way. */
    public static final int SIDE = 64;

    private CellBlocks() {}

    private static int blocksAcross(Grid grid) {
        return (grid.columns() + SIDE - 1) / SIDE;
    }

    public static int count(Grid grid) {
        return (grid.rows() + SIDE - 1) / SIDE * blocksAcross(grid);
    }

    /** Lists the cells of a block, row by row. */
    public static int[] cells(Grid grid, int block) {
        int top = block / blocksAcross(grid) * SIDE;
        int left = block % blocksAcross(grid) * SIDE;
        int width = Math.min(SIDE, grid.columns() - left);
        int[] cells = new int[width * Math.min(SIDE, grid.rows() - top)];
        Arrays.setAll(cells, i -> (top + i / width) * grid.columns() + left + i % width);
        return cells;
    }

    public static int blockOf(int row, int column, int columns) {
        return row / SIDE * ((columns + SIDE - 1) / SIDE) + column / SIDE;
    }

    public static int placeInBlock(int row, int column, int columns) {
        return row % SIDE * Math.min(SIDE, columns - column / SIDE * SIDE) + column % SIDE;
    }
}
