package kazami.ingest.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import org.jspecify.annotations.Nullable;

/** A grid of parallels from north to south and meridians from west to east, evenly spaced or not. */
public final class AxisGrid implements Grid {
    /** A cell's size in degrees of latitude and of longitude. */
    public record Cell(double height, double width) {}

    // A lone point says nothing of its cell's size. This is ERA5's, the usual source of such files.
    private static final double LONE_POINT_SPACING = 0.25;
    private static final double SLACK = 1e-9;

    private final double[] lats;
    private final double[] lons;
    // These hold degrees south of the first row, and east of the first column. Both rise, for binary search.
    private final double[] south;
    private final double[] east;
    private final double halfRow;
    private final double halfColumn;
    private final boolean circles;
    private final String id;
    private final @Nullable Cell givenCell;

    private AxisGrid(double[] lats, double[] lons, @Nullable Cell cell) {
        givenCell = lats.length == 1 || lons.length == 1 ? cell : null;
        this.lats = lats;
        this.lons = lons;
        south = Arrays.stream(lats).map(lat -> lats[0] - lat).toArray();
        east = Arrays.stream(lons).map(lon -> lon - lons[0]).toArray();
        halfRow = meanStep(south, cell != null ? cell.height() : meanStep(east, LONE_POINT_SPACING)) / 2;
        halfColumn = meanStep(east, cell != null ? cell.width() : 2 * halfRow) / 2;
        circles = east[east.length - 1] + 2 * halfColumn > 360 - 1e-3;
        id = Grid.idOf(lats.length, lons.length, lats, lons);
    }

    /** Latitudes fall; longitudes rise, and may pass 180. */
    public static AxisGrid ofLatitudesLongitudes(double[] lats, double[] lons) {
        Limit.GRID_CELLS.check((long) lats.length * lons.length);
        if (lats.length == 0 || lons.length == 0) {
            throw Refusal.unusable("its grid has no points.");
        }
        double turn = 360 * Math.floor((Sphere.micro(lons[0]) + 180) / 360);
        AxisGrid grid = new AxisGrid(
                Arrays.stream(lats).map(Sphere::micro).toArray(),
                Arrays.stream(lons).map(lon -> Sphere.micro(lon - turn)).toArray(),
                null);
        boolean onEarth =
                grid.lats[0] <= 90 && grid.lats[lats.length - 1] >= -90 && grid.east[lons.length - 1] <= 360.001;
        if (!onEarth || !rises(grid.south) || !rises(grid.east)) {
            throw Refusal.unusable("its latitudes and longitudes are not in order, or not on the earth.");
        }
        return grid;
    }

    /** Returns the same grid with a given size of cell, which a single row or column cannot show. */
    public AxisGrid withCell(Cell cell) {
        return new AxisGrid(lats, lons, cell);
    }

    /** Returns the size that {@link #withCell} gave, or null on a grid whose own axes show it. */
    public @Nullable Cell givenCell() {
        return givenCell;
    }

    @Override
    public boolean knowsSpacing() {
        return cells() > 1 || givenCell != null;
    }

    /** {@code count} evenly spaced values from first to last. */
    public static double[] evenAxis(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> count == 1 ? first : first + (last - first) * i / (count - 1))
                .toArray();
    }

    private static boolean rises(double[] axis) {
        return IntStream.range(1, axis.length).allMatch(i -> axis[i] > axis[i - 1]);
    }

    private static double meanStep(double[] axis, double otherwise) {
        return axis.length > 1 ? axis[axis.length - 1] / (axis.length - 1) : otherwise;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public int rows() {
        return lats.length;
    }

    @Override
    public int columns() {
        return lons.length;
    }

    @Override
    public double lat(int cell) {
        return lats[cell / lons.length];
    }

    @Override
    public double lon(int cell) {
        return Sphere.longitude(lons[cell % lons.length]);
    }

    @Override
    public double spacing() {
        return 2 * halfRow;
    }

    @Override
    public Box bounds() {
        return Box.ofWestWidth(lons[0], circles ? 360 : east[east.length - 1], lats[lats.length - 1], lats[0]);
    }

    @Override
    public Box cover() {
        return Box.ofWestWidth(
                lons[0] - halfColumn,
                circles ? 360 : east[east.length - 1] + 2 * halfColumn,
                Math.max(-90, lats[lats.length - 1] - halfRow),
                Math.min(90, lats[0] + halfRow));
    }

    @Override
    public int nearest(double lat, double lon) {
        double x = eastward(lon);
        double y = lats[0] - lat;
        boolean inside = y >= -halfRow - SLACK
                && y <= south[south.length - 1] + halfRow + SLACK
                && (circles || x <= east[east.length - 1] + halfColumn + SLACK);
        if (!inside) {
            return -1;
        }
        int column = nearestIndex(east, x);
        // The point of a meridian that is nearest to a position lies a little poleward of it: by
        // tan(lat)·cos²(lat)·d²/2.
        double across = Math.toRadians(x - east[column]);
        int row = nearestIndex(south, y);
        if (Math.abs(y - south[row]) + Math.toDegrees(across * across) > 0.9 * halfRow) {
            double foot = Math.toDegrees(Math.atan(Math.tan(Math.toRadians(lat)) / Math.cos(across)));
            row = nearestIndex(south, lats[0] - foot);
        }
        return row * lons.length + column;
    }

    /**
     * Returns a latitude's fractional row: the number of the row before it plus the weight of the row after. It is NaN
     * off the grid.
     */
    public double row(double lat) {
        double y = lats[0] - lat;
        return y >= -halfRow - SLACK && y <= south[south.length - 1] + halfRow + SLACK ? place(south, y) : Double.NaN;
    }

    /**
     * Returns a longitude's fractional column, as {@link #row} does. On a global grid the column after the last is the
     * first.
     */
    public double column(double lon) {
        double x = eastward(lon);
        double last = east[east.length - 1];
        if (circles && last < 360 && (x < 0 || x > last)) {
            return east.length - 1 + Sphere.eastOf(last, x) / (360 - last);
        }
        return circles || x <= last + halfColumn + SLACK ? place(east, x) : Double.NaN;
    }

    private static double place(double[] axis, double value) {
        List<Corner> two = between(axis, value);
        return two.get(0).cell() + 1 - two.get(0).weight();
    }

    /** Returns the degrees east of the first column. The range starts half a cell west of that column. */
    private double eastward(double lon) {
        double margin = halfColumn + SLACK;
        return Sphere.eastOf(lons[0] - margin, lon) - margin;
    }

    private static int nearestIndex(double[] axis, double value) {
        int before = before(axis, value);
        return before + 1 < axis.length && axis[before + 1] - value < value - axis[before] - SLACK
                ? before + 1
                : before;
    }

    /** The first of the two indices around a value, or of the two at the nearer end. */
    private static int before(double[] axis, double value) {
        int found = Arrays.binarySearch(axis, value);
        return Math.max(0, Math.min(axis.length - 2, found >= 0 ? found : -found - 2));
    }

    @Override
    public List<Corner> around(double lat, double lon) {
        double x = eastward(lon);
        double last = east[east.length - 1];
        List<Corner> columns = between(east, x);
        if (circles && last < 360 && (x < 0 || x > last)) {
            double share = Sphere.eastOf(last, x) / (360 - last);
            columns = List.of(new Corner(east.length - 1, 1 - share), new Corner(0, share));
        }
        List<Corner> corners = new ArrayList<>();
        for (Corner row : between(south, lats[0] - lat)) {
            for (Corner column : columns) {
                corners.add(new Corner(row.cell() * lons.length + column.cell(), row.weight() * column.weight()));
            }
        }
        return corners;
    }

    private static List<Corner> between(double[] axis, double value) {
        if (axis.length == 1) {
            return List.of(new Corner(0, 1));
        }
        int i = before(axis, value);
        double share = Math.rint(1e8 * Math.max(0, Math.min(1, (value - axis[i]) / (axis[i + 1] - axis[i])))) / 1e8;
        return List.of(new Corner(i, 1 - share), new Corner(i + 1, share));
    }

    @Override
    public @Nullable Cut cut(Box box) {
        int[] rows = IntStream.range(0, lats.length)
                .filter(row -> box.nearLatitude(lats[row], halfRow))
                .toArray();
        // A world grid is cut from the box's west edge, which may lie before or after the grid's own seam.
        double origin = circles ? box.west() - halfColumn : lons[0];
        int[] columns = IntStream.range(0, lons.length)
                .filter(column -> east[column] < 360 && box.nearLongitude(lons[column], halfColumn))
                .boxed()
                .sorted(Comparator.comparingDouble(column -> Sphere.eastOf(origin, lons[column])))
                .mapToInt(column -> column)
                .toArray();
        if (rows.length == 0 || columns.length == 0) {
            return null;
        }
        if (!circles) {
            columns = IntStream.rangeClosed(columns[0], columns[columns.length - 1])
                    .toArray();
        }
        AxisGrid part = ofLatitudesLongitudes(
                Arrays.stream(rows).mapToDouble(row -> lats[row]).toArray(),
                Arrays.stream(columns)
                        .mapToDouble(column -> origin + Sphere.eastOf(origin, lons[column]))
                        .toArray());
        return new Cut(knowsSpacing() ? part.withCell(new Cell(2 * halfRow, 2 * halfColumn)) : part, rows, columns);
    }

    @Override
    public double[] latitudes() {
        return lats.clone();
    }

    @Override
    public double[] longitudes() {
        return lons.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AxisGrid grid && id.equals(grid.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
