package kazami.ingest.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An octahedral grid of 36 rows, 5° apart, against trying every one of its listed points. */
class ReducedGridTest {
    private static final List<Position> POINTS = IntStream.range(0, 36)
            .boxed()
            .flatMap(row -> {
                int count = 20 + 4 * Math.min(row, 35 - row);
                return IntStream.range(0, count).mapToObj(i -> new Position(87.5 - 5 * row, 360.0 * i / count));
            })
            .toList();
    private static final ListedGrid LISTED = Objects.requireNonNull(listed(POINTS));
    private static final Grid GRID = LISTED.grid();

    private static @Nullable ListedGrid listed(List<Position> points) {
        return ListedGrid.ofPoints(
                points.stream().mapToDouble(Position::lat).toArray(),
                points.stream().mapToDouble(Position::lon).toArray());
    }

    @Test
    void everyCellIsAtItsPointAndEveryPointHasOneOwnCell() {
        for (int cell = 0; cell < GRID.cells(); cell++) {
            assertThat(POINTS.get(LISTED.points()[cell]).kmTo(GRID, cell)).isLessThan(0.001);
        }
        assertThat(IntStream.range(0, GRID.cells())
                        .filter(cell -> !GRID.repeats(cell))
                        .map(cell -> LISTED.points()[cell])
                        .toArray())
                .isEqualTo(IntStream.range(0, POINTS.size()).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "-180, -90, 180, 90",
        "139, 39, 142, 42",
        "-20, 30, 15, 70",
        "170, -60, -170, -10",
        "10, 80, 11, 90",
        "20, -10, 10, 10"
    })
    void aCutServesItsBoxAsTheWholeListDoes(double west, double south, double east, double north) {
        Box box = new Box(west, south, east, north);
        Grid cut = Objects.requireNonNull(GRID.cut(box)).grid();
        Random random = new Random(4);
        for (int i = 0; i < 300; i++) {
            Position at = new Position(
                    south + (north - south) * random.nextDouble(),
                    Sphere.longitude(west + box.width() * random.nextDouble()));
            double leastKm = POINTS.stream()
                    .mapToDouble(point -> Sphere.distanceKm(at.lat(), at.lon(), point.lat(), point.lon()))
                    .min()
                    .orElseThrow();
            assertThat(at.kmTo(cut, cut.nearest(at.lat(), at.lon()))).isCloseTo(leastKm, within(0.001));
            // Bilinear weights give back the position itself.
            List<Grid.Corner> corners = cut.around(at.lat(), at.lon());
            assertThat(corners.stream()
                            .mapToDouble(
                                    corner -> corner.weight() * Sphere.longitude(cut.lon(corner.cell()) - at.lon()))
                            .sum())
                    .isCloseTo(0, within(0.002));
            assertThat(corners.stream()
                            .mapToDouble(corner -> corner.weight() * cut.lat(corner.cell()))
                            .sum())
                    .isCloseTo(Math.max(-87.5, Math.min(87.5, at.lat())), within(0.002));
        }
    }

    @Test
    void aCutEndsNearItsBox() {
        Grid cut = Objects.requireNonNull(GRID.cut(new Box(-10, 30, 10, 50))).grid();
        assertThat(cut.bounds().width()).isLessThan(50);
        assertThat(new int[] {cut.nearest(40, 40), cut.nearest(40, -40), cut.nearest(65, 0), cut.nearest(-40, 180)})
                .containsOnly(-1);
    }

    @Test
    void onlyAListThatIsAGridIsTakenForOne() {
        List<Position> part = POINTS.stream()
                .filter(point -> point.lat() > 20 && point.lon() > 100 && point.lon() < 170)
                .toList();
        assertThat(listed(part)).isNotNull();
        assertThat(listed(part.stream()
                        .filter(point -> !point.equals(part.get(30)))
                        .toList()))
                .as("a hole")
                .isNull();
        assertThat(listed(List.of(new Position(28, 100), new Position(29, 101), new Position(30, 102))))
                .isNull();
        assertThat(listed(List.of(
                        new Position(28, 100), new Position(28, 101), new Position(29, 130), new Position(29, 131))))
                .isNull();
        ListedGrid square = Objects.requireNonNull(listed(
                List.of(new Position(28, 100), new Position(28, 101), new Position(29, 100), new Position(29, 101))));
        assertThat(square.grid())
                .isEqualTo(AxisGrid.ofLatitudesLongitudes(new double[] {29, 28}, new double[] {100, 101}));
        assertThat(square.take(new float[] {1, 2, 3, 4})).containsExactly(3, 4, 1, 2);
    }
}
