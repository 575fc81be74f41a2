package kazami.ingest.query.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.gis.GroundScale;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.ReducedGrid;
import kazami.ingest.grid.Sphere;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The ground that a grid's points stand for. A cell's corner is the middle of the four points around it. */
record CellOutlines(Grid grid) {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    double km2(int cell) {
        Coordinate[] c = corners(cell);
        double degrees = Math.abs((c[2].x - c[0].x) * (c[3].y - c[1].y) - (c[2].y - c[0].y) * (c[3].x - c[1].x)) / 2;
        GroundScale scale = GroundScale.at((c[0].y + c[2].y) / 2);
        return degrees * scale.east() * scale.north() / 1e6;
    }

    /** Returns the north-west corner first, then the north-east, the south-east and the south-west. */
    private Coordinate[] corners(int cell) {
        double lon = grid.lon(cell);
        double lat = grid.lat(cell);
        if (grid instanceof ReducedGrid || grid.rows() == 1 || grid.columns() == 1) {
            double half = width(cell) / 2;
            double north = Math.min(90, lat + grid.spacing() / 2);
            double south = Math.max(-90, lat - grid.spacing() / 2);
            return new Coordinate[] {
                new Coordinate(lon - half, north),
                new Coordinate(lon + half, north),
                new Coordinate(lon + half, south),
                new Coordinate(lon - half, south)
            };
        }
        int row = cell / grid.columns();
        int column = cell % grid.columns();
        return new Coordinate[] {
            corner(row, column, lon),
            corner(row, column + 1, lon),
            corner(row + 1, column + 1, lon),
            corner(row + 1, column, lon)
        };
    }

    /** Returns the degrees of longitude to the next point of the cell's row. */
    private double width(int cell) {
        int first = cell - cell % grid.columns();
        return IntStream.concat(
                        IntStream.range(cell + 1, first + grid.columns()),
                        IntStream.range(first, cell).map(before -> first + cell - 1 - before))
                .mapToDouble(other -> Math.abs(Sphere.longitude(grid.lon(other) - grid.lon(cell))))
                .filter(gap -> gap > 0)
                .findFirst()
                .orElse(grid.cover().width());
    }

    /** Past the grid's edge, the nearest four points are extrapolated. Longitudes stay on the side of {@code lon}. */
    private Coordinate corner(int row, int column, double lon) {
        int top = Math.max(0, Math.min(grid.rows() - 2, row - 1));
        int left = Math.max(0, Math.min(grid.columns() - 2, column - 1));
        double down = row - 0.5 - top;
        double across = column - 0.5 - left;
        double x = lon;
        double y = 0;
        for (int point = 0; point < 4; point++) {
            int cell = (top + point / 2) * grid.columns() + left + point % 2;
            double weight = (point / 2 == 0 ? 1 - down : down) * (point % 2 == 0 ? 1 - across : across);
            x += weight * Sphere.longitude(grid.lon(cell) - lon);
            y += weight * grid.lat(cell);
        }
        return new Coordinate(x, Math.max(-90, Math.min(90, y)));
    }

    /** Returns a polygon for each run of neighbours in a row. The cells must be rising. */
    List<Geometry> runs(int[] cells) {
        List<Geometry> runs = new ArrayList<>();
        for (int first = 0, last = 0; first < cells.length; first = ++last) {
            while (grid instanceof AxisGrid
                    && last + 1 < cells.length
                    && cells[last + 1] == cells[last] + 1
                    && cells[last + 1] % grid.columns() != 0
                    && grid.lon(cells[last + 1]) > grid.lon(cells[last])) {
                last++;
            }
            Coordinate[] west = corners(cells[first]);
            Coordinate[] east = corners(cells[last]);
            // Rounding makes the edges of neighbouring runs the very same line.
            runs.add(SHAPES.createPolygon(Stream.of(west[0], east[1], east[2], west[3], west[0])
                    .map(corner -> new Coordinate(Math.rint(corner.x * 1e7) / 1e7, Math.rint(corner.y * 1e7) / 1e7))
                    .toArray(Coordinate[]::new)));
        }
        return runs;
    }

    /** Joins polygons, and returns the coordinates of a GeoJSON MultiPolygon, whose shells run anticlockwise. */
    static List<List<List<List<Double>>>> joined(List<Geometry> runs) {
        List<?> polygons = runs.isEmpty()
                ? List.of()
                : PolygonExtracter.getPolygons(
                        OverlayNGRobust.union(runs).norm().reverse());
        return polygons.stream()
                .map(Polygon.class::cast)
                .map(polygon -> Stream.concat(
                                Stream.of(polygon.getExteriorRing()),
                                IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                        .map(ring -> Arrays.stream(ring.getCoordinates())
                                .map(corner -> List.of(corner.x, corner.y))
                                .toList())
                        .toList())
                .toList();
    }
}
