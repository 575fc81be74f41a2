package kazami.ingest.load.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.grid.Sphere;
import kazami.ingest.read.gis.GisAccount;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Turns a file's features into valid polygons, lines and points in longitude and latitude. */
final class FeatureCleaner {
    // Along this many metres, a line that is straight on a plane stays within 10 cm of straight in degrees.
    private static final double STRAIGHT_METRES = 2000;
    // No projection of the earth reaches this far, in metres or in feet.
    private static final double FURTHEST = 2e8;
    private static final double SAME_AREA = 1e-6;

    private final boolean mendsAll;
    private final List<String> mended = new ArrayList<>();
    private String firstFault = "";

    /** Unless it {@code mendsAll}, it refuses a polygon whose mending would change what it encloses. */
    FeatureCleaner(boolean mendsAll) {
        this.mendsAll = mendsAll;
    }

    /** Returns the feature's single parts, and refuses it by its number. */
    List<Geometry> clean(int number, CoordinateSystem crs, Geometry shape) {
        try {
            Limit.FEATURE_VERTICES.check(shape.getNumPoints());
            List<Geometry> parts = new ArrayList<>();
            for (Geometry part : singles(shape)) {
                Geometry placed = inDegrees(part, crs);
                parts.addAll(placed instanceof Polygon polygon ? valid(number, polygon) : List.of(placed));
            }
            return parts;
        } catch (Refusal refusal) {
            throw refusal.about("feature " + number);
        }
    }

    static List<Geometry> singles(Geometry shape) {
        return shape instanceof GeometryCollection
                ? IntStream.range(0, shape.getNumGeometries())
                        .mapToObj(shape::getGeometryN)
                        .flatMap(part -> singles(part).stream())
                        .toList()
                : shape.isEmpty() ? List.of() : List.of(shape);
    }

    private static Geometry inDegrees(Geometry part, CoordinateSystem crs) {
        Envelope own = part.getEnvelopeInternal();
        if (!(crs.inDegrees()
                ? own.getMinY() >= -90 && own.getMaxY() <= 90 && own.getMinX() >= -540 && own.getMaxX() <= 540
                : Math.abs(own.getMinX()) + Math.abs(own.getMinY()) + own.getDiameter() < FURTHEST)) {
            throw offTheEarth();
        }
        Geometry placed = part;
        if (!crs.inDegrees() && own.getDiameter() > STRAIGHT_METRES) {
            Limit.FEATURE_VERTICES.check((long) (part.getLength() / STRAIGHT_METRES));
            Densifier densifier = new Densifier(part);
            densifier.setDistanceTolerance(STRAIGHT_METRES);
            densifier.setValidate(false);
            placed = densifier.getResultGeometry();
        }
        placed.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence points, int i) {
                double[] point = {points.getX(i), points.getY(i)};
                crs.toLonLat(point);
                if (!(Math.abs(point[0]) <= 540 && Math.abs(point[1]) <= 90)) {
                    throw offTheEarth();
                }
                points.setOrdinate(i, 0, point[0]);
                points.setOrdinate(i, 1, point[1]);
                if (i > 0) {
                    Sphere.requireShortWay(points.getX(i - 1), point[0]);
                }
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return placed;
    }

    private static Refusal offTheEarth() {
        return Refusal.unusable(
                        "it is not on the earth. Give longitude and then latitude in degrees, or name its coordinate system with crs.")
                .mendedBy("crs");
    }

    private List<Geometry> valid(int number, Polygon polygon) {
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error == null) {
            return List.of(polygon);
        }
        String fault = error.getMessage().toLowerCase(Locale.ROOT) + " near "
                + Numbers.plain(error.getCoordinate().x, 4) + ", " + Numbers.plain(error.getCoordinate().y, 4);
        Geometry fixed;
        try {
            fixed = GeometryFixer.fix(polygon);
        } catch (TopologyException e) {
            throw invalid(fault);
        }
        if (!mendsAll && !(Math.abs(fixed.getArea() - polygon.getArea()) < SAME_AREA * fixed.getArea())) {
            throw invalid(fault);
        }
        firstFault = mended.isEmpty() ? fault : firstFault;
        if (mended.isEmpty() || !mended.get(mended.size() - 1).equals(String.valueOf(number))) {
            mended.add(String.valueOf(number));
        }
        return singles(fixed);
    }

    private static Refusal invalid(String fault) {
        return Refusal.unusable("A polygon is not valid: " + fault + ".");
    }

    void report(GisAccount account) {
        if (!mended.isEmpty()) {
            account.warn("Polygons that were not valid were mended, in feature " + Names.some(mended, 10)
                    + ". The first fault is " + firstFault + ".");
        }
    }
}
