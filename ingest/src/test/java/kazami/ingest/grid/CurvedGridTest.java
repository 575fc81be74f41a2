package kazami.ingest.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A polar stereographic grid of 30 rows and 40 columns over the pole, against its own formula and against trying every cell. */
class CurvedGridTest {
    private static final Grid GRID = CurvedGrid.ofPoints(
            30,
            40,
            IntStream.range(0, 1200).mapToDouble(i -> at(i).lat()).toArray(),
            IntStream.range(0, 1200).mapToDouble(i -> at(i).lon()).toArray());

    private static Position at(int cell) {
        int row = cell / 40;
        return at(row, cell % 40);
    }

    private static Position at(double row, double column) {
        double x = 0.01 * (column - 12.3);
        double y = 0.01 * (row - 8.6);
        return new Position(
                90 - 2 * Math.toDegrees(Math.atan(Math.hypot(x, y) / 2)), Math.toDegrees(Math.atan2(x, -y)));
    }

    @Test
    void theNearestPointIsFoundInsideAndNoneOutside() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            Position inside = at(random.nextDouble(-0.45, 29.45), random.nextDouble(-0.45, 39.45));
            double least = IntStream.range(0, GRID.cells())
                    .mapToDouble(cell -> inside.kmTo(GRID, cell))
                    .min()
                    .orElseThrow();
            assertThat(inside.kmTo(GRID, GRID.nearest(inside.lat(), inside.lon())))
                    .isCloseTo(least, within(1e-6));
            Position outside = at(random.nextDouble(29.55, 900), random.nextDouble(-900, 900));
            assertThat(GRID.nearest(outside.lat(), outside.lon())).isEqualTo(-1);
        }
    }

    @Test
    void weightsAreBilinearInRowsAndColumns() {
        Position point = at(20.25, 7.5);
        assertThat(GRID.around(point.lat(), point.lon()))
                .extracting(Grid.Corner::cell)
                .containsExactly(807, 808, 847, 848);
        assertThat(GRID.around(point.lat(), point.lon()).get(0).weight()).isCloseTo(0.375, within(0.002));
    }

    @Test
    void aCutKeepsThePointsOfItsBoxAndTheBoundsHoldThePole() {
        Position point = at(20, 30);
        Grid part = GRID.cut(new Box(point.lon() - 0.1, point.lat() - 0.1, point.lon() + 0.1, point.lat() + 0.1))
                .grid();
        assertThat(part.cells()).isLessThanOrEqualTo(16);
        assertThat(point.kmTo(part, part.nearest(point.lat(), point.lon()))).isLessThan(0.001);
        assertThat(GRID.bounds()).extracting(Box::west, Box::east, Box::north).containsExactly(-180.0, 180.0, 90.0);
    }
}
