package kazami.ingest.store.layers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.ingest.gis.Positive;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.disk.ResultCache;
import org.jspecify.annotations.Nullable;

/**
 * A stored raster as metres above sea, whichever way its file counted. A position takes the value of the cell that it
 * lies in, on the finest sheet that has one there, and is NaN where none has.
 */
public final class HeightRaster {
    private static final int SIDE = Blocks.TILE_SIDE;
    // Each core takes this many positions at a time.
    private static final int SHARE = 1 << 15;
    private static final float[] NO_TILE = {};
    // Between knots this many pixels apart, a picture's row is as good as straight on any sheet.
    private static final int KNOT_PIXELS = 16;
    // A position on the edge between two cells takes the one to the east or south, whatever the rounding.
    private static final double NUDGE = 1e-7;

    private final BlockFile file;
    private final ResultCache tiles;
    private final List<Sheet> sheets;
    private final List<RasterGrid> grids;
    private final float sign;

    HeightRaster(BlockFile file, ResultCache tiles, List<Sheet> sheets, @Nullable Positive positive) {
        this.file = file;
        this.tiles = tiles;
        this.sheets = sheets;
        grids = sheets.stream().map(Sheet::grid).toList();
        sign = positive == Positive.DOWN ? -1 : 1;
    }

    public float at(double lat, double lon) throws IOException {
        return at(new double[] {lat}, new double[] {lon})[0];
    }

    /** Positions that follow each other closely are read fastest. */
    public float[] at(double[] lats, double[] lons) throws IOException {
        return read(lats, lons, 0);
    }

    /** Returns a row of a picture whose pixels are so many metres apart. Cells finer than that are averaged. */
    public float[] ofPixels(double[] lats, double[] lons, double pixelMetres) throws IOException {
        return read(lats, lons, pixelMetres);
    }

    /** As {@link #ofPixels}, for a whole picture whose rows are parallels and whose columns are meridians. */
    public float[] ofGraticule(double[] lats, double[] lons, double pixelMetres) throws IOException {
        float[] values = new float[lats.length * lons.length];
        Arrays.fill(values, Float.NaN);
        for (int i = 0; i < sheets.size(); i++) {
            Cursor cursor = cursor(i, pixelMetres);
            double[] columns = cursor.grid.crs().isWgs84()
                    ? Arrays.stream(lons).map(cursor::column).toArray()
                    : null;
            double[] parallel = new double[lons.length];
            for (int y = 0; y < lats.length; y++) {
                if (columns == null) {
                    Arrays.fill(parallel, lats[y]);
                    cursor.fill(parallel, lons, pixelMetres > 0 ? KNOT_PIXELS : 1, values, y * lons.length);
                } else {
                    cursor.fillRow(cursor.row(lats[y]), columns, values, y * lons.length);
                }
            }
        }
        return values;
    }

    private Cursor cursor(int place, double pixelMetres) {
        Sheet sheet = sheets.get(place);
        return new Cursor(
                place, Math.max(0, Math.min(sheet.lastLevel(), Math.getExponent(pixelMetres / sheet.cellMetres()))));
    }

    private float[] read(double[] lats, double[] lons, double pixelMetres) throws IOException {
        float[] values = new float[lats.length];
        Arrays.fill(values, Float.NaN);
        Parallel.forEach(IntStream.range(0, (lats.length + SHARE - 1) / SHARE), share -> {
            int from = share * SHARE;
            int to = Math.min(lats.length, from + SHARE);
            for (int i = 0; i < sheets.size(); i++) {
                cursor(i, pixelMetres)
                        .fill(
                                Arrays.copyOfRange(lats, from, to),
                                Arrays.copyOfRange(lons, from, to),
                                pixelMetres > 0 ? KNOT_PIXELS : 1,
                                values,
                                from);
            }
        });
        return values;
    }

    /**
     * Returns the slope in degrees at each position, from its cell's eight neighbours as in Horn, "Hill shading and the
     * reflectance map". A neighbour with no value is mirrored from the one opposite.
     */
    public float[] slopes(double[] lats, double[] lons) throws IOException {
        float[] slopes = new float[lats.length];
        Arrays.fill(slopes, Float.NaN);
        for (int i = 0; i < sheets.size(); i++) {
            Cursor cursor = new Cursor(i, 0);
            double[] xy = cursor.project(lats, lons, 1);
            for (int at = 0; at < slopes.length; at++) {
                if (Float.isNaN(slopes[at])) {
                    slopes[at] = cursor.slope(cursor.row(xy[2 * at + 1]), cursor.column(xy[2 * at]));
                }
            }
        }
        return slopes;
    }

    /** Reads one level of one sheet, and holds on to the tile that it was last in. */
    private final class Cursor {
        private final Sheet sheet;
        private final RasterGrid grid;
        private final int level;
        private final double rowsAUnit;
        private final double columnsAUnit;
        private final double westEdge;
        private long key = Blocks.INFO;
        private float[] tile = NO_TILE;

        Cursor(int place, int level) {
            sheet = sheets.get(place);
            grid = grids.get(place);
            this.level = level;
            rowsAUnit = 1 / grid.cellHeight();
            columnsAUnit = 1 / grid.cellWidth();
            westEdge = grid.west() + (sheet.left() - NUDGE) * grid.cellWidth();
        }

        /** Returns pairs of x and y. Only every so many are projected, and those between them lie on straight lines. */
        double[] project(double[] lats, double[] lons, int every) {
            int last = lats.length - 1;
            int run = grid.crs().isWgs84() ? 1 : every;
            double[] knots = new double[2 * ((last + run - 1) / run + 1)];
            for (int knot = 0; 2 * knot < knots.length && last >= 0; knot++) {
                knots[2 * knot] = lons[Math.min(last, knot * run)];
                knots[2 * knot + 1] = lats[Math.min(last, knot * run)];
            }
            grid.crs().fromLonLat(knots);
            if (run == 1) {
                return knots;
            }
            double[] xy = new double[2 * lats.length];
            for (int at = 0; at < xy.length; at++) {
                int before = at / 2 / run;
                int knot = 2 * before + at % 2;
                int past = at / 2 - before * run;
                xy[at] = past == 0
                        ? knots[knot]
                        : knots[knot] + (knots[knot + 2] - knots[knot]) * past / Math.min(run, last - before * run);
            }
            return xy;
        }

        /** Gives a value to each place, from {@code start} on, that has none yet. */
        void fill(double[] lats, double[] lons, int every, float[] values, int start) throws IOException {
            double[] xy = project(lats, lons, every);
            for (int at = 0; at < lats.length; at++) {
                if (Float.isNaN(values[start + at])) {
                    values[start + at] = value(row(xy[2 * at + 1]), column(xy[2 * at]));
                }
            }
        }

        /** As {@link #fill}, for cells of one row. Only a step into another tile costs a lookup. */
        void fillRow(double row, double[] columns, float[] values, int start) throws IOException {
            int rowStart = ((int) row >> level & SIDE - 1) * SIDE;
            int inTile = Integer.MIN_VALUE;
            for (int at = 0; at < columns.length && row >= sheet.top() && row < sheet.bottom(); at++) {
                if (columns[at] >= sheet.left() && columns[at] < sheet.right() && Float.isNaN(values[start + at])) {
                    int x = (int) columns[at] >> level;
                    if (x >> Blocks.TILE_BITS != inTile) {
                        inTile = x >> Blocks.TILE_BITS;
                        value(row, columns[at]);
                    }
                    values[start + at] = tile.length == 0 ? Float.NaN : sign * tile[rowStart + (x & SIDE - 1)] + 0f;
                }
            }
        }

        double row(double y) {
            return Math.floor((grid.north() - y) * rowsAUnit + NUDGE);
        }

        double column(double x) {
            boolean turned = grid.crs().inDegrees() && !(x >= westEdge && x < westEdge + 360);
            return Math.floor(((turned ? x - 360 * Math.floor((x - westEdge) / 360) : x) - grid.west()) * columnsAUnit
                    + NUDGE);
        }

        float value(double row, double column) throws IOException {
            if (!(row >= sheet.top() && row < sheet.bottom() && column >= sheet.left() && column < sheet.right())) {
                return Float.NaN;
            }
            int y = (int) row >> level;
            int x = (int) column >> level;
            long wanted = Blocks.ofTile(sheet.number(), level, y >> Blocks.TILE_BITS, x >> Blocks.TILE_BITS);
            if (wanted != key) {
                key = wanted;
                tile = file.has(wanted)
                        ? tiles.getOnce(List.of(file.version(), wanted), () -> Blocks.decodeTile(file.read(wanted)))
                        : NO_TILE;
            }
            return tile.length == 0 ? Float.NaN : sign * tile[(y & SIDE - 1) * SIDE + (x & SIDE - 1)] + 0f;
        }

        float slope(double row, double column) throws IOException {
            if (Float.isNaN(value(row, column))) {
                return Float.NaN;
            }
            double east = 0;
            double south = 0;
            for (int side = -1; side <= 1; side++) {
                east += (2 - Math.abs(side)) * rise(row, column, side, 1);
                south += (2 - Math.abs(side)) * rise(row, column, 1, side);
            }
            double[] metres = grid.cellMetres(row, column);
            return (float) Math.toDegrees(Math.atan(Math.hypot(east / metres[0], south / metres[1]) / 4));
        }

        /** Returns the rise over one step through a cell, from both of its neighbours on that line or from the one there is. */
        private double rise(double row, double column, int down, int right) throws IOException {
            float own = value(row, column);
            float ahead = value(row + down, column + right);
            float behind = value(row - down, column - right);
            return Float.isNaN(ahead)
                    ? (Float.isNaN(behind) ? 0 : own - behind)
                    : Float.isNaN(behind) ? ahead - own : (ahead - behind) / 2;
        }
    }
}
