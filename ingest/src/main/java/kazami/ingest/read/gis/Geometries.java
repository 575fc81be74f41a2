package kazami.ingest.read.gis;

import java.util.Arrays;
import java.util.List;
import kazami.analysis.Refusal;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Makes shapes of pairs of x and y, however few they are, so that their faults are judged in one place later. */
final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    private Geometries() {}

    private static CoordinateSequence sequence(double[] xy) {
        if (!Arrays.stream(xy).allMatch(Double::isFinite)) {
            throw Refusal.unusable("a coordinate is not a number.");
        }
        return new PackedCoordinateSequence.Double(xy, 2, 0);
    }

    static Geometry points(double[] xy) {
        return FACTORY.createMultiPoint(sequence(xy));
    }

    static Geometry line(double[] xy) {
        return xy.length == 2 ? points(xy) : FACTORY.createLineString(sequence(xy));
    }

    /** Closes a ring that was left open, and repeats the first corner of one that has too few. */
    static LinearRing ring(double[] xy) {
        int count = xy.length;
        boolean closed = count == 0 || (count >= 8 && xy[0] == xy[count - 2] && xy[1] == xy[count - 1]);
        double[] whole = closed ? xy : Arrays.copyOf(xy, Math.max(8, count + 2));
        for (int at = count; at < whole.length; at++) {
            whole[at] = xy[at % 2];
        }
        return FACTORY.createLinearRing(sequence(whole));
    }

    /** The first ring is the shell, and the others are holes. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty() || rings.get(0).isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0),
                        rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
    }

    static Geometry all(List<? extends Geometry> shapes) {
        return FACTORY.createGeometryCollection(shapes.toArray(Geometry[]::new));
    }

    static Refusal ofFeature(int number, Refusal cause) {
        return cause.about("feature " + number);
    }
}
