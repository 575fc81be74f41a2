package kazami.ingest.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/** A grid given point by point, as on a Lambert or polar projection. Its rows and columns must bend smoothly. */
public final class CurvedGrid implements Grid {
    private static final int MOST_JUMPS = 24;
    // A wide grid is divided into this many parts each way, and a search starts at the nearest of their corners.
    private static final int SPANS = 8;

    /** A position in rows and columns, and the cell from which that was measured. */
    private record Index(int cell, double row, double column) {}

    private final int rows;
    private final int columns;
    private final double[] lats;
    private final double[] lons;
    // Each point on the unit sphere, where neither a pole nor the date line is special.
    private final double[][] xyz;
    private final int centre;
    private final double leastCosine;
    private final String id;

    private CurvedGrid(int rows, int columns, double[] lats, double[] lons) {
        this.rows = rows;
        this.columns = columns;
        this.lats = lats;
        this.lons = lons;
        xyz = new double[3][lats.length];
        for (int cell = 0; cell < lats.length; cell++) {
            double[] point = unit(lats[cell], lons[cell]);
            for (int axis = 0; axis < 3; axis++) {
                xyz[axis][cell] = point[axis];
            }
        }
        centre = rows / 2 * columns + columns / 2;
        double[] middle = unit(lats[centre], lons[centre]);
        double radius = Math.acos(Math.min(
                1,
                IntStream.range(0, lats.length)
                        .mapToDouble(cell -> dot(middle, cell))
                        .min()
                        .orElseThrow()));
        leastCosine = Math.cos(Math.min(Math.PI, 2 * radius));
        id = Grid.idOf(rows, columns, lats, lons);
    }

    /** Makes a grid from one latitude and one longitude for each cell, row by row. */
    public static CurvedGrid ofPoints(int rows, int columns, double[] lats, double[] lons) {
        boolean onEarth = Arrays.stream(lats).allMatch(lat -> Math.abs(lat) <= 90)
                && Arrays.stream(lons).allMatch(lon -> Math.abs(lon) <= 720);
        if (rows < 2 || columns < 2 || !onEarth) {
            throw Refusal.unusable(
                    "its latitudes and longitudes are not a grid of at least 2 x 2 points on the earth.");
        }
        return new CurvedGrid(
                rows,
                columns,
                Arrays.stream(lats).map(Sphere::micro).toArray(),
                Arrays.stream(lons)
                        .map(lon -> Sphere.longitude(Sphere.micro(lon)))
                        .toArray());
    }

    private static double[] unit(double lat, double lon) {
        double cosine = Math.cos(Math.toRadians(lat));
        return new double[] {
            cosine * Math.cos(Math.toRadians(lon)),
            cosine * Math.sin(Math.toRadians(lon)),
            Math.sin(Math.toRadians(lat))
        };
    }

    private double dot(double[] point, int cell) {
        return point[0] * xyz[0][cell] + point[1] * xyz[1][cell] + point[2] * xyz[2][cell];
    }

    /** The step from a point to the next along its row ({@code stride} 1) or its column, by central difference. */
    private double[] tangent(int cell, int stride) {
        int index = stride == 1 ? cell % columns : cell / columns;
        int before = index > 0 ? 1 : 0;
        int after = index < (stride == 1 ? columns : rows) - 1 ? 1 : 0;
        double[] step = new double[3];
        Arrays.setAll(
                step,
                axis -> (xyz[axis][cell + after * stride] - xyz[axis][cell - before * stride]) / (before + after));
        return step;
    }

    /** The angle from true east to the way that the cell's row runs, anticlockwise, in radians. */
    public double rowAngle(int cell) {
        double[] along = tangent(cell, 1);
        return Math.atan2(inner(along, unit(lats[cell] + 90, lons[cell])), inner(along, unit(0, lons[cell] + 90)));
    }

    /** On a grid wider than a hemisphere, a search from the centre could lose its way, so it starts close by. */
    private Index locate(double[] point) {
        if (leastCosine > -1) {
            return search(point, centre);
        }
        int start = centre;
        for (int down = 0; down <= SPANS; down++) {
            for (int right = 0; right <= SPANS; right++) {
                int cell = (rows - 1) * down / SPANS * columns + (columns - 1) * right / SPANS;
                start = dot(point, cell) > dot(point, start) ? cell : start;
            }
        }
        return search(point, start);
    }

    /** Newton's method on the grid's own axes: each jump goes to where the local steps say that the point lies. */
    private Index search(double[] point, int start) {
        Index found = measure(point, start);
        for (int jump = 0; jump < MOST_JUMPS; jump++) {
            int next =
                    clamp(Math.rint(found.row()), rows - 1) * columns + clamp(Math.rint(found.column()), columns - 1);
            if (next == found.cell()) {
                break;
            }
            found = measure(point, next);
        }
        return found;
    }

    private Index measure(double[] point, int cell) {
        double[] across = tangent(cell, 1);
        double[] down = tangent(cell, columns);
        double[] offset = {point[0] - xyz[0][cell], point[1] - xyz[1][cell], point[2] - xyz[2][cell]};
        double aa = inner(across, across);
        double ad = inner(across, down);
        double dd = inner(down, down);
        double determinant = aa * dd - ad * ad;
        int row = cell / columns;
        return new Index(
                cell,
                row + (aa * inner(offset, down) - ad * inner(offset, across)) / determinant,
                cell % columns + (dd * inner(offset, across) - ad * inner(offset, down)) / determinant);
    }

    private static double inner(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static int clamp(double index, int most) {
        return (int) Math.max(0, Math.min(most, index));
    }

    @Override
    public int nearest(double lat, double lon) {
        double[] point = unit(lat, lon);
        if (dot(point, centre) < leastCosine) {
            return -1;
        }
        Index at = locate(point);
        boolean inside =
                at.row() >= -0.5 && at.row() <= rows - 0.5 && at.column() >= -0.5 && at.column() <= columns - 0.5;
        if (!inside || dot(point, at.cell()) <= 0) {
            return -1;
        }
        int best = at.cell();
        for (int row = clamp(at.row(), rows - 2), down = 0; down < 2; down++) {
            for (int column = clamp(at.column(), columns - 2), right = 0; right < 2; right++) {
                int cell = (row + down) * columns + column + right;
                best = dot(point, cell) > dot(point, best) ? cell : best;
            }
        }
        return best;
    }

    @Override
    public List<Corner> around(double lat, double lon) {
        Index at = locate(unit(lat, lon));
        List<Corner> corners = new ArrayList<>();
        for (Corner row : between(at.row(), rows)) {
            for (Corner column : between(at.column(), columns)) {
                corners.add(new Corner(row.cell() * columns + column.cell(), row.weight() * column.weight()));
            }
        }
        return corners;
    }

    private static List<Corner> between(double index, int count) {
        int before = clamp(index, count - 2);
        double share = Math.max(0, Math.min(1, index - before));
        return List.of(new Corner(before, 1 - share), new Corner(before + 1, share));
    }

    @Override
    public @Nullable Cut cut(Box box) {
        IntSummaryStatistics rowSpan = new IntSummaryStatistics();
        IntSummaryStatistics columnSpan = new IntSummaryStatistics();
        double margin = spacing();
        for (int cell = 0; cell < lats.length; cell++) {
            if (box.nearLatitude(lats[cell], margin)
                    && box.nearLongitude(lons[cell], margin / Math.cos(Math.toRadians(lats[cell])))) {
                rowSpan.accept(cell / columns);
                columnSpan.accept(cell % columns);
            }
        }
        if (rowSpan.getCount() == 0) {
            return null;
        }
        int[] keptRows = atLeastTwo(rowSpan, rows);
        int[] keptColumns = atLeastTwo(columnSpan, columns);
        int[] cells = Arrays.stream(keptRows)
                .flatMap(row -> Arrays.stream(keptColumns).map(column -> row * columns + column))
                .toArray();
        Grid part = new CurvedGrid(
                keptRows.length,
                keptColumns.length,
                Arrays.stream(cells).mapToDouble(this::lat).toArray(),
                Arrays.stream(cells).mapToDouble(this::lon).toArray());
        return new Cut(part, keptRows, keptColumns);
    }

    private static int[] atLeastTwo(IntSummaryStatistics span, int count) {
        int first = Math.min(span.getMin(), count - 2);
        return IntStream.rangeClosed(first, Math.max(first + 1, span.getMax())).toArray();
    }

    @Override
    public Box bounds() {
        return widened(0);
    }

    @Override
    public Box cover() {
        return widened(spacing());
    }

    private Box widened(double margin) {
        DoubleSummaryStatistics north = Arrays.stream(lats).summaryStatistics();
        DoubleSummaryStatistics east = Arrays.stream(lons)
                .map(lon -> Sphere.longitude(lon - lons[centre]))
                .summaryStatistics();
        boolean overNorthPole = nearest(90, 0) >= 0;
        boolean overSouthPole = nearest(-90, 0) >= 0;
        double side = margin / Math.cos(Math.toRadians(lats[centre]));
        return Box.ofWestWidth(
                Sphere.micro(lons[centre] + east.getMin() - side),
                overNorthPole || overSouthPole ? 360 : east.getMax() - east.getMin() + 2 * side,
                overSouthPole ? -90 : Math.max(-90, north.getMin() - margin),
                overNorthPole ? 90 : Math.min(90, north.getMax() + margin));
    }

    @Override
    public double spacing() {
        double[] down = tangent(centre, columns);
        return Math.toDegrees(Math.sqrt(inner(down, down)));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public double lat(int cell) {
        return lats[cell];
    }

    @Override
    public double lon(int cell) {
        return lons[cell];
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
        return other instanceof CurvedGrid grid && id.equals(grid.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
