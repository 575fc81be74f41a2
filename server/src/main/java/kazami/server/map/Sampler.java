package kazami.server.map;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.ReducedGrid;
import kazami.ingest.query.area.Surface;
import kazami.ingest.query.area.SurfaceRaster;
import kazami.ingest.query.area.SurfaceSampler;
import kazami.ingest.store.disk.Parallel;

/** Gives each pixel a surface's value at its centre. Pixels go to cells first, and only those cells' blocks are read. */
final class Sampler {
    // Pixels placed at once, which bounds the memory of the largest image.
    private static final int STRIP_PIXELS = 1 << 18;
    private static final int BAND_ROWS = 32;

    private Sampler() {}

    /** Smooth values blend the points around that have one; they still end where the nearest point has none. */
    static void sample(Viewport view, List<SurfaceRaster> finestFirst, boolean smooth, MapValues.Rows rows)
            throws IOException {
        if (!smooth && finestFirst.size() > 1) {
            whereGridsOverlap(view, finestFirst.get(0).surface(), rows);
            return;
        }
        for (int i = finestFirst.size() - 1; i >= 0; i--) {
            SurfaceRaster plane = finestFirst.get(i);
            if (smooth && view.crs().isCylindrical() && plane.grid() instanceof AxisGrid axes) {
                alongAxes(view, plane, axes, rows);
            } else {
                int height = Math.max(1, STRIP_PIXELS / view.width());
                for (int top = 0; top < view.height(); top += height) {
                    pixelByPixel(view, top, Math.min(height, view.height() - top), plane, smooth, rows);
                }
            }
        }
    }

    private static void whereGridsOverlap(Viewport view, Surface surface, MapValues.Rows rows) throws IOException {
        int width = view.width();
        int height = Math.max(1, STRIP_PIXELS / width);
        for (int top = 0; top < view.height(); top += height) {
            List<Viewport.Pixels> strip = IntStream.range(top, Math.min(view.height(), top + height))
                    .mapToObj(view::row)
                    .toList();
            Surface.Values values = SurfaceSampler.at(
                    surface,
                    strip.stream()
                            .flatMapToDouble(row -> Arrays.stream(row.lats()))
                            .toArray(),
                    strip.stream()
                            .flatMapToDouble(row -> Arrays.stream(row.lons()))
                            .toArray());
            boolean[] sparse = new boolean[width];
            for (int y = 0; y < strip.size(); y++) {
                for (int x = 0; x < width; x++) {
                    sparse[x] = values.sparse().get(y * width + x);
                }
                rows.accept(top + y, Arrays.copyOfRange(values.value(), y * width, (y + 1) * width), sparse);
            }
        }
    }

    private static void pixelByPixel(
            Viewport view, int top, int height, SurfaceRaster plane, boolean smooth, MapValues.Rows rows)
            throws IOException {
        Grid grid = plane.grid();
        Viewport.Pixels[] places = new Viewport.Pixels[height];
        int[][] cells = new int[height][view.width()];
        Parallel.forEach(IntStream.range(0, height), y -> {
            Viewport.Pixels row = view.row(top + y);
            places[y] = row;
            Arrays.setAll(
                    cells[y],
                    x -> Double.isNaN(row.lats()[x] + row.lons()[x]) ? -1 : grid.nearest(row.lats()[x], row.lons()[x]));
        });
        for (int[] row : cells) {
            for (int x = 0; x < row.length; x++) {
                if (row[x] >= 0 && (x == 0 || row[x] != row[x - 1])) {
                    want(plane, row[x], smooth ? 1 : 0);
                }
            }
        }
        // The points around a position on a reduced grid may be many columns from the nearest.
        for (int y = 0; smooth && grid instanceof ReducedGrid && y < height; y++) {
            for (int x = 0; x < view.width(); x++) {
                if (cells[y][x] >= 0) {
                    grid.around(places[y].lats()[x], places[y].lons()[x]).forEach(corner -> plane.want(corner.cell()));
                }
            }
        }
        plane.load();
        Parallel.forEach(IntStream.range(0, height), y -> {
            float[] values = new float[view.width()];
            boolean[] sparse = new boolean[values.length];
            for (int x = 0; x < values.length; x++) {
                int cell = cells[y][x];
                values[x] = cell < 0 ? Float.NaN : plane.value(cell);
                sparse[x] = cell >= 0 && plane.sparse(cell);
                if (smooth && !Float.isNaN(values[x])) {
                    values[x] = blend(
                            plane, grid.around(places[y].lats()[x], places[y].lons()[x]), values[x]);
                }
            }
            rows.accept(top + y, values, sparse);
        });
    }

    private static void want(SurfaceRaster plane, int cell, int reach) {
        int columns = plane.grid().columns();
        for (int down = -reach; down <= reach; down += 2) {
            for (int right = -reach; right <= reach; right += 2) {
                plane.want(
                        Math.max(0, Math.min(plane.grid().rows() - 1, cell / columns + down)),
                        Math.floorMod(cell % columns + right, columns));
            }
        }
        plane.want(cell);
    }

    private static float blend(SurfaceRaster plane, List<Grid.Corner> corners, float nearest) {
        double sum = 0;
        double weight = 0;
        for (Grid.Corner corner : corners) {
            float value = plane.value(corner.cell());
            if (!Float.isNaN(value)) {
                sum += corner.weight() * value;
                weight += corner.weight();
            }
        }
        return weight > 0 ? (float) (sum / weight) : nearest;
    }

    /** Where rows of pixels are parallels and columns are meridians, each is placed once. */
    private static void alongAxes(Viewport view, SurfaceRaster plane, AxisGrid grid, MapValues.Rows rows)
            throws IOException {
        double[] across = Arrays.stream(view.lons()).map(grid::column).toArray();
        double[] down = Arrays.stream(view.lats()).map(grid::row).toArray();
        int[] columns = around(across, column -> column % grid.columns());
        for (int row : around(down, row -> Math.min(row, grid.rows() - 1))) {
            for (int i = 0; i < columns.length; i++) {
                if (i == 0 || columns[i] / 8 != columns[i - 1] / 8) {
                    plane.want(row, columns[i]);
                }
            }
        }
        plane.load();
        int[] left = Arrays.stream(across)
                .mapToInt(
                        place -> Double.isNaN(place) ? -1 : Arrays.binarySearch(columns, (int) place % grid.columns()))
                .toArray();
        int[] right = Arrays.stream(across)
                .mapToInt(place -> Arrays.binarySearch(columns, ((int) place + 1) % grid.columns()))
                .toArray();
        float[] shares = new float[across.length];
        for (int x = 0; x < shares.length; x++) {
            shares[x] = (float) (across[x] - (int) across[x]);
        }
        Parallel.forEach(
                IntStream.range(0, columns.length == 0 ? 0 : (view.height() + BAND_ROWS - 1) / BAND_ROWS), band -> {
                    Line line = new Line(plane, columns);
                    float[] values = new float[view.width()];
                    boolean[] sparse = new boolean[values.length];
                    for (int y = band * BAND_ROWS; y < Math.min(view.height(), (band + 1) * BAND_ROWS); y++) {
                        if (!Double.isNaN(down[y])) {
                            line.moveTo(down[y]);
                            line.fill(shares, left, right, values, sparse);
                            rows.accept(y, values, sparse);
                        }
                    }
                });
    }

    /** Returns the rows or columns on either side of each place, in rising order. */
    private static int[] around(double[] places, IntUnaryOperator within) {
        BitSet used = new BitSet();
        for (double place : places) {
            if (!Double.isNaN(place)) {
                used.set(within.applyAsInt((int) place));
                used.set(within.applyAsInt((int) place + 1));
            }
        }
        return used.stream().toArray();
    }

    /** Some columns of a grid, blended between two of its rows. */
    private static final class Line {
        private final SurfaceRaster plane;
        private final int[] columns;
        private final float[][] stored;
        private final boolean[][] marked;
        private final float[] sums;
        private final float[] weights;
        private int row = -1;
        private int nearer;
        // Whether both rows have every value and no mark, as nearly all do.
        private boolean whole;

        Line(SurfaceRaster plane, int[] columns) {
            this.plane = plane;
            this.columns = columns;
            stored = new float[2][columns.length];
            marked = new boolean[2][columns.length];
            sums = new float[columns.length];
            weights = new float[columns.length];
        }

        void moveTo(double place) {
            whole |= row != (int) place;
            for (int side = 0; side < 2 && row != (int) place; side++) {
                int own = Math.min((int) place + side, plane.grid().rows() - 1);
                for (int i = 0; i < columns.length; i++) {
                    stored[side][i] = plane.value(own, columns[i]);
                    marked[side][i] = plane.sparse(own, columns[i]);
                    whole &= !Float.isNaN(stored[side][i]) && !marked[side][i];
                }
            }
            row = (int) place;
            float share = (float) (place - row);
            nearer = share > 0.5f ? 1 : 0;
            for (int i = 0; i < columns.length; i++) {
                boolean upper = !Float.isNaN(stored[0][i]);
                boolean lower = !Float.isNaN(stored[1][i]);
                sums[i] = (upper ? (1 - share) * stored[0][i] : 0) + (lower ? share * stored[1][i] : 0);
                weights[i] = (upper ? 1 - share : 0) + (lower ? share : 0);
            }
        }

        void fill(float[] shares, int[] left, int[] right, float[] values, boolean[] sparse) {
            if (whole) {
                for (int x = 0; x < values.length; x++) {
                    values[x] = left[x] < 0 ? Float.NaN : sums[left[x]] + shares[x] * (sums[right[x]] - sums[left[x]]);
                }
                Arrays.fill(sparse, false);
                return;
            }
            float[] nearest = stored[nearer];
            for (int x = 0; x < values.length; x++) {
                float share = shares[x];
                int own = share > 0.5f ? right[x] : left[x];
                if (left[x] < 0 || Float.isNaN(nearest[own])) {
                    values[x] = Float.NaN;
                } else {
                    values[x] = (sums[left[x]] + share * (sums[right[x]] - sums[left[x]]))
                            / (weights[left[x]] + share * (weights[right[x]] - weights[left[x]]));
                    sparse[x] = marked[nearer][own];
                }
            }
        }
    }
}
