package kazami.ingest.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Parallels from north to south that each have their own number of evenly spaced points, as on a reduced Gaussian grid.
 * So that it fits the archive's rectangles, a short row gives each point to several cells in turn, with the point's
 * true position and its values. {@link #nearest} and {@link #around} name the first of them.
 */
public final class ReducedGrid implements Grid {
    private static final double SLACK = 1e-6;

    /** The points of one parallel: the first one's longitude, the degrees between two, and each one's cell. */
    private record Row(double west, double step, int[] cells) {
        double width() {
            return step * (cells.length - 1);
        }

        boolean circles() {
            return width() + 1.5 * step > 360;
        }

        /** How many steps east of the first point a meridian lies; below 0 where it is off the row's western end. */
        double place(double lon) {
            double margin = circles() ? 0 : (360 - width()) / 2;
            return (Sphere.eastOf(west - margin, lon) - margin) / step;
        }

        boolean reaches(double lon) {
            return circles() || (place(lon) >= -0.5 - SLACK && place(lon) <= cells.length - 0.5 + SLACK);
        }

        int cell(double place) {
            int index = (int) place;
            return cells[circles() ? index % cells.length : Math.max(0, Math.min(cells.length - 1, index))];
        }
    }

    private final double[] lats;
    private final double[] lons;
    // Degrees south of the first row, which rise for binary search.
    private final double[] south;
    private final Row[] rows;
    private final int columns;
    private final String id;

    private ReducedGrid(double[] lats, double[] lons) {
        this.lats = lats;
        this.lons = lons;
        columns = lons.length / lats.length;
        south = Arrays.stream(lats).map(lat -> lats[0] - lat).toArray();
        rows = new Row[lats.length];
        Arrays.setAll(rows, this::row);
        id = Grid.idOf(lats.length, columns, lats, lons);
    }

    /**
     * Makes a grid from one latitude for each row and one longitude for each cell. {@link ListedGrid} makes one from a
     * list of points.
     */
    public static ReducedGrid ofCells(double[] rowLats, double[] cellLons) {
        double[] lats = Arrays.stream(rowLats).map(Sphere::micro).toArray();
        boolean sound = lats.length >= 2
                && cellLons.length >= lats.length
                && cellLons.length % lats.length == 0
                && lats[0] <= 90
                && lats[lats.length - 1] >= -90
                && IntStream.range(1, lats.length).allMatch(row -> lats[row] < lats[row - 1])
                && Arrays.stream(cellLons).allMatch(lon -> Math.abs(lon) <= 1080);
        if (!sound) {
            throw Refusal.unusable("its latitudes and longitudes are not in order, or not on the earth.");
        }
        return new ReducedGrid(
                lats,
                Arrays.stream(cellLons)
                        .map(lon -> Sphere.longitude(Sphere.micro(lon)))
                        .toArray());
    }

    private Row row(int row) {
        int[] cells = IntStream.range(row * columns, (row + 1) * columns)
                .filter(cell -> !repeats(cell))
                .toArray();
        double width = 0;
        for (int i = 1; i < cells.length; i++) {
            width += Sphere.eastOf(lons[cells[i - 1]], lons[cells[i]]);
        }
        // A lone point's cell is taken to be square.
        double step = cells.length > 1
                ? width / (cells.length - 1)
                : Math.min(360, spacing() / Math.cos(Math.toRadians(lats[row])));
        return new Row(lons[cells[0]], step, cells);
    }

    @Override
    public boolean repeats(int cell) {
        return cell % columns > 0 && lons[cell] == lons[cell - 1];
    }

    /** The first of the two rows around a latitude, or of the two at the nearer end. */
    private int rowBefore(double lat) {
        int found = Arrays.binarySearch(south, lats[0] - lat);
        return Math.max(0, Math.min(lats.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Returns the latitude half a row beyond the first or the last row, or that of the pole if the row circles it. */
    private double edge(int row, int sign) {
        boolean ringsPole = rows[row].circles() && sign * lats[row] + spacing() >= 90;
        return sign * (ringsPole ? 90 : Math.min(90, sign * lats[row] + spacing() / 2));
    }

    @Override
    public int nearest(double lat, double lon) {
        int before = rowBefore(lat);
        if (!(lat <= edge(0, 1) + SLACK && lat >= edge(lats.length - 1, -1) - SLACK)
                || !(rows[before].reaches(lon) || rows[before + 1].reaches(lon))) {
            return -1;
        }
        int best = -1;
        double leastKm = Double.POSITIVE_INFINITY;
        for (int row = Math.max(0, before - 1); row < Math.min(lats.length, before + 3); row++) {
            if (Math.abs(lats[row] - lat) * Sphere.KM_PER_DEGREE < leastKm) {
                int cell = rows[row].cell(Math.rint(rows[row].place(lon)));
                double km = Sphere.distanceKm(lat, lon, lats[row], lons[cell]);
                best = km < leastKm ? cell : best;
                leastKm = Math.min(km, leastKm);
            }
        }
        return best;
    }

    @Override
    public List<Corner> around(double lat, double lon) {
        int before = rowBefore(lat);
        double down = share((lats[before] - lat) / (lats[before] - lats[before + 1]));
        List<Corner> corners = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Row row = rows[before + side];
            double weight = side == 0 ? 1 - down : down;
            if (row.cells.length == 1) {
                corners.add(new Corner(row.cells[0], weight));
                continue;
            }
            double place = row.place(lon);
            double left = Math.floor(row.circles() ? place : Math.max(0, Math.min(row.cells.length - 2, place)));
            corners.add(new Corner(row.cell(left), weight * (1 - share(place - left))));
            corners.add(new Corner(row.cell(left + 1), weight * share(place - left)));
        }
        return corners;
    }

    /**
     * Rounds a weight, since positions are kept to a microdegree and a position on a point should give that point
     * alone.
     */
    private static double share(double value) {
        return Math.rint(1e4 * Math.max(0, Math.min(1, value))) / 1e4;
    }

    /**
     * Cuts the grid to a box. It keeps a whole step beyond the box, because a row of one point could not tell its own
     * step.
     */
    @Override
    public @Nullable Cut cut(Box box) {
        IntSummaryStatistics rowSpan = new IntSummaryStatistics();
        BitSet wanted = new BitSet();
        for (int row = 0; row < lats.length; row++) {
            if (box.nearLatitude(lats[row], 1.01 * spacing())) {
                for (int cell : rows[row].cells) {
                    if (box.nearLongitude(lons[cell], rows[row].step + SLACK)) {
                        rowSpan.accept(row);
                        wanted.set(cell % columns);
                    }
                }
            }
        }
        if (wanted.isEmpty()) {
            return null;
        }
        int top = Math.min(rowSpan.getMin(), lats.length - 2);
        int[] keptRows =
                IntStream.rangeClosed(top, Math.max(top + 1, rowSpan.getMax())).toArray();
        int[] keptColumns =
                span(wanted.stream().toArray(), Arrays.stream(keptRows).allMatch(row -> rows[row].circles()));
        return new Cut(
                new ReducedGrid(
                        Arrays.stream(keptRows).mapToDouble(row -> lats[row]).toArray(),
                        Arrays.stream(keptRows)
                                .flatMap(row -> Arrays.stream(keptColumns).map(column -> row * columns + column))
                                .mapToDouble(this::lon)
                                .toArray()),
                keptRows,
                keptColumns);
    }

    /** The shortest run of columns that holds all these; round the world it may cross the grid's seam. */
    private int[] span(int[] wanted, boolean circles) {
        int first = wanted[0];
        int count = wanted[wanted.length - 1] - first + 1;
        for (int i = 1; circles && i < wanted.length; i++) {
            int across = columns - (wanted[i] - wanted[i - 1]) + 1;
            if (across < count && across < columns * 3 / 4) {
                first = wanted[i];
                count = across;
            }
        }
        return IntStream.range(first, first + count)
                .map(column -> column % columns)
                .toArray();
    }

    @Override
    public Box bounds() {
        return box(0, lats[lats.length - 1], lats[0]);
    }

    @Override
    public Box cover() {
        return box(0.5, edge(lats.length - 1, -1), edge(0, 1));
    }

    private Box box(double marginSteps, double southEdge, double northEdge) {
        double origin = rows[rows.length / 2].west;
        DoubleSummaryStatistics east = new DoubleSummaryStatistics();
        for (Row row : rows) {
            double west = Sphere.longitude(row.west - origin);
            east.accept(west - marginSteps * row.step);
            east.accept(west + (row.circles() ? 360 : row.width() + marginSteps * row.step));
        }
        return Box.ofWestWidth(
                Sphere.micro(origin + east.getMin()), east.getMax() - east.getMin(), southEdge, northEdge);
    }

    @Override
    public double spacing() {
        return south[south.length - 1] / (south.length - 1);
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
        return columns;
    }

    @Override
    public double lat(int cell) {
        return lats[cell / columns];
    }

    @Override
    public double lon(int cell) {
        return lons[cell];
    }

    @Override
    public double[] latitudes() {
        return IntStream.range(0, lons.length).mapToDouble(this::lat).toArray();
    }

    @Override
    public double[] longitudes() {
        return lons.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReducedGrid grid && id.equals(grid.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
