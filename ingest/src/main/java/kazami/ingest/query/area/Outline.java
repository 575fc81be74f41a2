package kazami.ingest.query.area;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.archive.StoredModel;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.locationtech.jts.util.AssertionFailedException;

/** An area of one or more polygons in longitude and latitude. A longitude may run past ±180°. */
public final class Outline {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final int MOST_POLYGONS = 2000;

    private record Part(Envelope box, IndexedPointInAreaLocator inside) {}

    private final List<Part> parts;
    private final Envelope box = new Envelope();

    private Outline(List<Polygon> polygons) {
        if (polygons.isEmpty() || polygons.stream().anyMatch(Geometry::isEmpty)) {
            throw Refusal.badParameter("The area has no polygon. Give a Polygon or a MultiPolygon.");
        }
        if (polygons.size() > MOST_POLYGONS) {
            throw Refusal.tooLarge("The area has more than " + MOST_POLYGONS + " polygons.");
        }
        for (Polygon polygon : polygons) {
            box.expandToInclude(polygon.getEnvelopeInternal());
            if (!(box.getMinY() >= -90 && box.getMaxY() <= 90 && box.getMinX() >= -540 && box.getMaxX() <= 540)) {
                throw Refusal.badParameter(
                        "The area is not on the earth. Give longitude and then latitude, in degrees of WGS 84.");
            }
            TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
            if (fault != null) {
                throw Refusal.badParameter(
                        "A polygon is not valid: " + fault.getMessage().toLowerCase(Locale.ROOT) + " near "
                                + Numbers.plain(fault.getCoordinate().x, 4) + ", "
                                + Numbers.plain(fault.getCoordinate().y, 4) + ".");
            }
        }
        parts = polygons.stream()
                .map(polygon -> new Part(polygon.getEnvelopeInternal(), new IndexedPointInAreaLocator(polygon)))
                .toList();
    }

    /** Makes the outline of a box. {@code west} is greater than {@code east} where it crosses the 180th meridian. */
    public static Outline ofBox(double west, double south, double east, double north) {
        if (south >= north || west == east) {
            throw Refusal.badParameter("bbox is west, south, east and north, and must not be empty.");
        }
        return new Outline(List.of(
                (Polygon) SHAPES.toGeometry(new Envelope(west, east < west ? east + 360 : east, south, north))));
    }

    /** Makes the outline of polygons that a user drew. */
    public static Outline of(List<Polygon> polygons) {
        for (Polygon polygon : polygons) {
            Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                Sphere.requireShortWay(ring[i - 1].x, ring[i].x);
            }
        }
        return new Outline(polygons);
    }

    /** Makes the outline of all that lies within so many kilometres of a position. */
    public static Outline ofCircle(Position centre, double km) {
        double reach = km / Sphere.KM_PER_DEGREE;
        if (Math.abs(centre.lat()) + reach >= 90) {
            throw Refusal.badParameter("The circle reaches a pole. Ask for an area.");
        }
        double lat = Math.toRadians(centre.lat());
        double arc = Math.toRadians(reach);
        return new Outline(List.of(SHAPES.createPolygon(IntStream.rangeClosed(0, 360)
                .mapToObj(degree -> {
                    double bearing = Math.toRadians(degree % 360);
                    double sine = Math.sin(lat) * Math.cos(arc) + Math.cos(lat) * Math.sin(arc) * Math.cos(bearing);
                    double east = Math.atan2(
                            Math.sin(bearing) * Math.sin(arc) * Math.cos(lat), Math.cos(arc) - Math.sin(lat) * sine);
                    return new Coordinate(centre.lon() + Math.toDegrees(east), Math.toDegrees(Math.asin(sine)));
                })
                .toArray(Coordinate[]::new))));
    }

    public static Outline ofWkt(String text) {
        List<?> found =
                PolygonExtracter.getPolygons(wkt(text, "(multi)?polygon", "POLYGON((139 40,140 40,140 41,139 40))"));
        return of(found.stream().map(Polygon.class::cast).toList());
    }

    public static List<Position> pointsOfWkt(String text) {
        return Arrays.stream(wkt(text, "(multi)?point", "POINT(139.9 40.1)").getCoordinates())
                .map(point -> {
                    if (!Double.isNaN(point.getZ())) {
                        throw Refusal.badParameter("coords takes longitude and latitude. Give the height as z.");
                    }
                    return new Position(point.y, point.x);
                })
                .toList();
    }

    private static Geometry wkt(String text, String type, String example) {
        try {
            if (text.matches("(?is)\\s*" + type + "[\\sz]*\\([-+\\d.e,()\\s]*\\)\\s*")) {
                return new WKTReader(SHAPES).read(text);
            }
        } catch (ParseException | IllegalArgumentException e) {
            throw Refusal.badParameter("coords is not like " + example + ": " + e.getMessage());
        } catch (AssertionFailedException e) {
            throw Refusal.badParameter("coords is not like " + example + ": a point has one position.");
        }
        throw Refusal.badParameter("coords is not like " + example + ".");
    }

    /** Whether a position is inside the area or on its edge. */
    public boolean contains(double lat, double lon) {
        for (int turn = -360; turn <= 360; turn += 360) {
            if (box.contains(lon + turn, lat)) {
                Coordinate point = new Coordinate(lon + turn, lat);
                if (parts.stream()
                        .anyMatch(part -> part.box.contains(point) && part.inside.locate(point) != Location.EXTERIOR)) {
                    return true;
                }
            }
        }
        return false;
    }

    int[] cellsOn(Grid grid) {
        return IntStream.range(0, grid.cells())
                .filter(cell -> !grid.repeats(cell) && contains(grid.lat(cell), grid.lon(cell)))
                .toArray();
    }

    public Box box() {
        return box.getWidth() >= 360
                ? new Box(-180, box.getMinY(), 180, box.getMaxY())
                : new Box(
                        Sphere.longitude(box.getMinX()), box.getMinY(), Sphere.longitude(box.getMaxX()), box.getMaxY());
    }

    Refusal holdsNoPoint(StoredModel model) {
        return Refusal.unusable(
                "The area holds no grid point of " + model.id() + " that has wind in the period. The model covers "
                        + model.bounds().describe() + "; a small area may lie between its points.");
    }
}
