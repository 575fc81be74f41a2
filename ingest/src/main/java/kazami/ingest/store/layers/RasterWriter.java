package kazami.ingest.store.layers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.gis.RasterGrid;

/** Cuts the rasters of one layer into tiles. Where files overlap, the later one's values count. */
public final class RasterWriter {
    private static final int MOST_SHEETS = 64;
    // These take 64 MB, and span a raster 65,000 cells wide.
    private static final int OPEN_TILES = 256;
    // A file lies on a sheet if none of its cells is further than this share of a cell from the sheet's.
    private static final double ALIGNED = 0.02;
    private static final int FURTHEST = 1 << 28;
    private static final int SIDE = Blocks.TILE_SIDE;

    private record Tile(int sheet, int level, int row, int column) {
        long key() {
            return Blocks.ofTile(sheet, level, row, column);
        }
    }

    private final BlockWriter blocks;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Tile, float[]> open = new LinkedHashMap<>(OPEN_TILES, 1, true);
    private final Set<Tile> written = new LinkedHashSet<>();
    // The file in hand: its sheet, and its place and width there.
    private int sheet;
    private int top;
    private int left;
    private int columns;

    public RasterWriter(BlockWriter blocks) {
        this.blocks = blocks;
    }

    /** Starts a file's raster. */
    public void start(RasterGrid grid, int rows, int width) {
        columns = width;
        for (sheet = 0; sheet < sheets.size(); sheet++) {
            Sheet own = sheets.get(sheet);
            double row = (own.north() - grid.north()) / own.cellHeight();
            double column = (grid.west() - own.west()) / own.cellWidth();
            boolean sameSystem = own.crs().equals(grid.crs().definition())
                    || (grid.crs().isWgs84() && own.grid().crs().isWgs84());
            if (sameSystem
                    && aligned(row, rows, grid.cellHeight() / own.cellHeight())
                    && aligned(column, width, grid.cellWidth() / own.cellWidth())) {
                top = (int) Math.round(row);
                left = (int) Math.round(column);
                sheets.set(
                        sheet,
                        new Sheet(
                                sheet,
                                own.crs(),
                                own.west(),
                                own.north(),
                                own.cellWidth(),
                                own.cellHeight(),
                                Math.min(top, own.top()),
                                Math.min(left, own.left()),
                                Math.max(top + rows, own.bottom()),
                                Math.max(left + width, own.right()),
                                own.cellMetres()));
                return;
            }
        }
        if (sheet == MOST_SHEETS) {
            throw Refusal.tooLarge(
                    "the files lie on more than " + MOST_SHEETS + " different grids. Join them first, with gdalwarp.");
        }
        top = 0;
        left = 0;
        sheets.add(new Sheet(
                sheet,
                grid.crs().definition(),
                grid.west(),
                grid.north(),
                grid.cellWidth(),
                grid.cellHeight(),
                0,
                0,
                rows,
                width,
                grid.cellMetres(rows / 2.0 - 0.5, width / 2.0 - 0.5)[1]));
    }

    private static boolean aligned(double start, int count, double ratio) {
        return Math.abs(start) < FURTHEST
                && Math.abs(start - Math.rint(start)) < ALIGNED
                && Math.abs(ratio - 1) * count < ALIGNED;
    }

    /** Takes whole rows of the file in hand, from {@code row} southward. */
    public void band(int row, float[] values) throws IOException {
        int first = top + row;
        int end = first + values.length / columns;
        for (int north = first; north < end; north = (north | SIDE - 1) + 1) {
            for (int west = left; west < left + columns; west = (west | SIDE - 1) + 1) {
                float[] tile = null;
                for (int y = north; y < Math.min(end, (north | SIDE - 1) + 1); y++) {
                    for (int x = west; x < Math.min(left + columns, (west | SIDE - 1) + 1); x++) {
                        float value = values[(y - first) * columns + x - left];
                        if (!Float.isNaN(value)) {
                            tile = tile != null
                                    ? tile
                                    : tile(new Tile(sheet, 0, y >> Blocks.TILE_BITS, x >> Blocks.TILE_BITS));
                            tile[(y & SIDE - 1) * SIDE + (x & SIDE - 1)] = value;
                        }
                    }
                }
            }
        }
    }

    private float[] tile(Tile tile) throws IOException {
        float[] cells = open.get(tile);
        if (cells == null) {
            flush(OPEN_TILES - 1);
            cells = stored(tile);
            open.put(tile, cells);
            written.add(tile);
        }
        return cells;
    }

    private float[] stored(Tile tile) throws IOException {
        ByteBuffer block = blocks.get(tile.key());
        if (block != null) {
            return Blocks.decodeTile(block);
        }
        float[] cells = new float[SIDE * SIDE];
        Arrays.fill(cells, Float.NaN);
        return cells;
    }

    private void flush(int kept) throws IOException {
        for (Iterator<Map.Entry<Tile, float[]>> oldest = open.entrySet().iterator();
                open.size() > kept;
                oldest.remove()) {
            Map.Entry<Tile, float[]> tile = oldest.next();
            blocks.put(tile.getKey().key(), Blocks.encodeTile(tile.getValue()));
        }
    }

    /** Adds the coarser levels, and returns the sheets, the finest first. */
    public List<Sheet> finish() throws IOException {
        while (!written.isEmpty()) {
            flush(0);
            List<Tile> finer = List.copyOf(written);
            written.clear();
            for (Tile tile : finer) {
                if (tile.level < sheets.get(tile.sheet).lastLevel()) {
                    halve(
                            stored(tile),
                            tile(new Tile(tile.sheet, tile.level + 1, tile.row >> 1, tile.column >> 1)),
                            ((tile.row & 1) * SIDE + (tile.column & 1)) * SIDE / 2);
                }
            }
        }
        List<Sheet> finestFirst = sheets.stream()
                .sorted(Comparator.comparingDouble(Sheet::cellMetres))
                .toList();
        blocks.put(Blocks.LAYOUT, Blocks.JSON.writeValueAsBytes(finestFirst));
        return finestFirst;
    }

    private static void halve(float[] fine, float[] coarse, int corner) {
        for (int row = 0; row < SIDE / 2; row++) {
            for (int column = 0; column < SIDE / 2; column++) {
                float sum = 0;
                int count = 0;
                for (int quarter = 0; quarter < 4; quarter++) {
                    float value = fine[(2 * row + quarter / 2) * SIDE + 2 * column + quarter % 2];
                    sum += Float.isNaN(value) ? 0 : value;
                    count += Float.isNaN(value) ? 0 : 1;
                }
                coarse[corner + row * SIDE + column] = sum / count;
            }
        }
    }
}
