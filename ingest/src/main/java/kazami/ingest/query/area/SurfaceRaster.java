package kazami.ingest.query.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.disk.ResultCache;
import kazami.ingest.store.sums.CellBlocks;

/** A surface on one of its grids. Blocks of cells are worked out as they are wanted, and remembered. */
public final class SurfaceRaster {
    private final Surface surface;
    private final Grid grid;
    private final ResultCache cache;
    private final int columns;
    private final Surface.Values[] blocks;
    private final BitSet wanted = new BitSet();

    SurfaceRaster(Surface surface, Grid grid, ResultCache cache) {
        this.surface = surface;
        this.grid = grid;
        this.cache = cache;
        columns = grid.columns();
        blocks = new Surface.Values[CellBlocks.count(grid)];
    }

    public Surface surface() {
        return surface;
    }

    public Grid grid() {
        return grid;
    }

    public void want(int row, int column) {
        wanted.set(CellBlocks.blockOf(row, column, columns));
    }

    public void want(int cell) {
        want(cell / columns, cell % columns);
    }

    /** Works out the blocks of the cells that were marked as wanted, so that they can be read. */
    public void load() throws IOException {
        int[] lacking = wanted.stream().filter(block -> blocks[block] == null).toArray();
        if (lacking.length > 0) {
            surface.prepare();
        }
        Parallel.forEach(
                Arrays.stream(lacking),
                block -> blocks[block] = cache.getOnce(
                        List.of(surface.key(), grid, block),
                        () -> surface.at(new SamplePoints(grid, CellBlocks.cells(grid, block)))));
    }

    public float value(int row, int column) {
        return blocks[CellBlocks.blockOf(row, column, columns)].value()[CellBlocks.placeInBlock(row, column, columns)];
    }

    public float value(int cell) {
        return value(cell / columns, cell % columns);
    }

    public boolean sparse(int row, int column) {
        return blocks[CellBlocks.blockOf(row, column, columns)]
                .sparse()
                .get(CellBlocks.placeInBlock(row, column, columns));
    }

    public boolean sparse(int cell) {
        return sparse(cell / columns, cell % columns);
    }

    /** Returns the wind's direction at a cell, or NaN on a surface that has no directions. */
    public float direction(int cell) {
        float[] directions = blocks[CellBlocks.blockOf(cell / columns, cell % columns, columns)].direction();
        return directions.length == 0
                ? Float.NaN
                : directions[CellBlocks.placeInBlock(cell / columns, cell % columns, columns)];
    }
}
