package kazami.ingest.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

class ShapeIndexTest {
    /** JTS's own locator is the plain path. The ring is a star of 3,000 corners with a square hole. */
    @Test
    void agreesWithJtsOnAJaggedPolygon() {
        Random random = new Random(3);
        GeometryFactory factory = new GeometryFactory();
        Coordinate[] shell = IntStream.rangeClosed(0, 3000)
                .mapToObj(i -> {
                    double reach = 5000 + 4000 * new Random(i % 3000 * 7919L).nextDouble();
                    return new Coordinate(
                            Math.rint(reach * Math.cos(i % 3000 * Math.PI / 1500)),
                            Math.rint(reach * Math.sin(i % 3000 * Math.PI / 1500)));
                })
                .toArray(Coordinate[]::new);
        LinearRing hole = ((Polygon) factory.toGeometry(new Envelope(-2000, 2000, -2000, 2000))).getExteriorRing();
        Polygon polygon = factory.createPolygon(factory.createLinearRing(shell), new LinearRing[] {hole});
        int[] xy = Arrays.stream(polygon.getCoordinates())
                .flatMapToInt(corner -> IntStream.of((int) corner.x, (int) corner.y))
                .toArray();
        ShapeIndex index =
                new ShapeIndex(new Shapes(xy, new int[] {0, 3001, 3006}, new int[] {0, 2}, new int[] {0}), 0);
        IndexedPointInAreaLocator plain = new IndexedPointInAreaLocator(polygon);
        for (int i = 0; i < 20_000; i++) {
            // Round places often lie on an edge, or level with a corner.
            Coordinate at = i < 3006
                    ? polygon.getCoordinates()[i]
                    : new Coordinate(100 * random.nextInt(200) - 10_000, 100 * random.nextInt(200) - 10_000);
            assertThat(index.featureAt(at.y / 1e6, at.x / 1e6) == 0)
                    .as("%s", at)
                    .isEqualTo(plain.locate(at) != Location.EXTERIOR);
        }
    }

    /** At 40° N a degree is 111,035 m northward and 85,394 m eastward, by the usual tables of WGS 84. */
    @Test
    void aBufferIsMeasuredOnTheGround() {
        ShapeIndex point = new ShapeIndex(
                new Shapes(new int[] {140_000_000, 40_000_000}, new int[] {0, 1}, new int[] {0, 1}, new int[] {~0}),
                1000);
        assertThat(point.featureAt(40 + 999 / 111_035.0, 140)).isZero();
        assertThat(point.featureAt(40 + 1001 / 111_035.0, 140)).isNegative();
        assertThat(point.featureAt(40, 140 - 999 / 85_394.0)).isZero();
        assertThat(point.featureAt(40, 140 - 1001 / 85_394.0)).isNegative();
    }
}
