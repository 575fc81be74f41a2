package kazami.ingest.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper, or found by trying every cell. */
class AxisGridTest {
    private static final Grid WORLD = grid(90, -90, 19, 0, 350, 36);
    private static final Grid JAPAN = grid(41, 39, 5, 139, 142, 4);

    private static Grid grid(double north, double south, int rows, double west, double east, int columns) {
        return AxisGrid.ofLatitudesLongitudes(
                AxisGrid.evenAxis(north, south, rows), AxisGrid.evenAxis(west, east, columns));
    }

    @Test
    void theNearestPointIsNearestByGreatCircle() {
        Random random = new Random(7);
        for (int i = 0; i < 4000; i++) {
            Position at = new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 360));
            double least = IntStream.range(0, WORLD.cells())
                    .mapToDouble(cell -> at.kmTo(WORLD, cell))
                    .min()
                    .orElseThrow();
            assertThat(at.kmTo(WORLD, WORLD.nearest(at.lat(), at.lon())))
                    .as("%s", at)
                    .isCloseTo(least, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "41.25, 138.5, 0",
        "38.75, 142.5, 19",
        "41.26, 140, -1",
        "38.74, 140, -1",
        "40, 138.49, -1",
        "40, 142.51, -1",
        "40, -40, -1"
    })
    void aGridReachesHalfACellPastItsPoints(double lat, double lon, int cell) {
        assertThat(JAPAN.nearest(lat, lon)).isEqualTo(cell);
    }

    @Test
    void aWorldGridBlendsAcrossItsSeam() {
        assertThat(WORLD.around(90, -2.5)).contains(new Grid.Corner(35, 0.25), new Grid.Corner(0, 0.75));
    }

    @Test
    void aCutMayCrossTheSeamOrTheDateLine() {
        Grid.Cut greenwich = WORLD.cut(new Box(-12, 48, 12, 52));
        assertThat(greenwich.columns()).containsExactly(35, 0, 1);
        assertThat(greenwich.grid().bounds()).isEqualTo(new Box(-10, 50, 10, 50));
        assertThat(WORLD.cut(new Box(170, 0, -170, 0)).grid().bounds()).isEqualTo(new Box(170, 0, -170, 0));
        assertThat(JAPAN.cut(new Box(0, 39, 10, 41))).isNull();
    }

    @Test
    void aDegreeOfLatitudeIs111Km() {
        assertThat(Sphere.distanceKm(40, 140, 41, 140)).isCloseTo(6371.229 * Math.PI / 180, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "35.36, 138.73, true", // Mount Fuji
        "40.0, 138.0, false", // Sea of Japan
        "38.0, 138.35, true", // Sado
        "66.5, 179.99, true", // Chukotka, on both sides of the date line
        "66.8, -179.99, true",
        "0, 180, false",
        "-85, 10, true", // Antarctica
        "-85, 179.999, true",
        "55.53, 7.91, false", // Horns Rev
        "39, 260, true" // Kansas
    })
    void theCoastlineAgreesWithAnAtlas(double lat, double lon, boolean land) {
        assertThat(Coastline.shipped().isLand(lat, lon)).isEqualTo(land);
    }
}
