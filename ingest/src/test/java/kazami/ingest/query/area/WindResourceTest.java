package kazami.ingest.query.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.store.BlockCaches;
import kazami.ingest.store.disk.PartLock;
import kazami.ingest.store.sums.MonthlySums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps of the climate against each point's own series, which is read and summed by other code. The wind is seeded and synthetic. */
class WindResourceTest extends HomeFixture {
    private static final PowerCurve TURBINE = PowerCurve.GENERIC.get(0);
    private static final Period JANUARY =
            Period.between(Instant.parse("2024-01-01T00:00:00Z"), Instant.parse("2024-02-01T00:00:00Z"));

    private final Random random = new Random(1);

    /** Sums are made however small the grid is. */
    private Areas summed() {
        return new Areas(
                home.archive(),
                new MonthlySums(folder.resolve("sums"), new PartLock(folder.resolve("sums.lock")), 0),
                new BlockCaches());
    }

    /** Hourly, on two rows of 70 columns over Akita's coast, and so in two blocks. */
    private TestGrib hours(String run, int count, double north, IntPredicate masked, int... heights) {
        TestGrib grib = new TestGrib(run).grid(2, 70, north, 136, north - 0.05, 140.3125, 0);
        for (int hour = 0; hour < count; hour++) {
            double[] u = random.doubles(140)
                    .map(unused -> 2 + 4 * random.nextGaussian())
                    .toArray();
            boolean gone = masked.test(hour);
            for (int height : heights) {
                grib.lead(hour)
                        .height(height)
                        .wind(
                                cell -> gone && cell == 0
                                        ? Double.NaN
                                        : u[cell] * (height > 10 ? 1 + cell % 3 * 0.2 : 1),
                                cell -> 4 * Math.sin(50 * u[cell]));
            }
        }
        return grib;
    }

    private SurfaceRaster plane(Areas areas, Statistic statistic, double height, Double exponent, Period period)
            throws IOException {
        ModelView view = areas.view(
                home.archive().model("msm"), Level.ofMetres(height), new HeightCorrection(exponent, null), Period.ALL);
        SurfaceRaster plane = areas.planes(areas.resource(view, period).surface(statistic, TURBINE))
                .get(0);
        IntStream.range(0, plane.grid().cells()).forEach(plane::want);
        plane.load();
        return plane;
    }

    private void assertAgrees(Areas areas, double height, Double exponent, Period period, double binned)
            throws IOException {
        for (Statistic statistic : Statistic.values()) {
            SurfaceRaster plane = plane(areas, statistic, height, exponent, period);
            double share = statistic == Statistic.MEAN_SPEED || statistic == Statistic.POWER_DENSITY ? 1e-6 : binned;
            for (int cell : new int[] {0, 31, 63, 64, 69, 70, 139}) {
                PointQuery query = new PointQuery(
                        "msm",
                        new Position(plane.grid().lat(cell), plane.grid().lon(cell)),
                        Level.ofMetres(height),
                        Double.NaN,
                        null,
                        new PointQuery.Method(new HeightCorrection(exponent, null), Interpolation.NEAREST),
                        period);
                double own = statistic.of(ask(query).series(), TURBINE);
                assertThat((double) plane.value(cell))
                        .as("%s at %d", statistic, cell)
                        .isCloseTo(own, within(share * own));
            }
        }
    }

    @Test
    void wholeMonthsAndOddDaysGiveThePointsClimate() throws IOException {
        ingest(hours("2023-12-29T00:00", 900, 40.1, hour -> false, 10));
        assertAgrees(Areas.of(home), 130, null, Period.ALL, 1e-6);
        assertThat(home.folder().resolve("sums")).doesNotExist();
        assertAgrees(summed(), 130, null, Period.ALL, 0.03);
        assertAgrees(summed(), 60, 0.14, JANUARY, 0.03);
        try (Stream<Path> files = Files.walk(folder.resolve("sums"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .containsExactly("2023-12", "2024-01");
        }
    }

    @Test
    void aHeightBetweenTheModelsOwnTakesEachStepsExponent() throws IOException {
        ingest(hours("2024-01-01T00:00", 750, 40.1, hour -> false, 10, 100));
        assertAgrees(summed(), 40, null, Period.ALL, 0.03);
        assertAgrees(summed(), 100, null, Period.ALL, 0.03);
        assertAgrees(Areas.of(home), 150, null, Period.ALL, 1e-6);
    }

    @Test
    void aSeriesRunsOnAcrossGridsWithNoTimeTwice() throws IOException {
        ingest(hours("2024-01-01T00:00", 30, 40.1, hour -> false, 10));
        ingest(hours("2024-01-01T20:00", 30, 40.11, hour -> false, 10));
        assertAgrees(Areas.of(home), 100, null, Period.ALL, 1e-6);
    }

    @Test
    void outdatedAndDamagedSumsAreNeverBelieved() throws IOException {
        ingest(hours("2024-01-01T00:00", 750, 40.1, hour -> false, 10));
        Areas areas = summed();
        float before = plane(areas, Statistic.MEAN_SPEED, 10, null, JANUARY).value(0);
        ingest(hours("2024-01-10T00:00", 200, 40.1, hour -> false, 10));
        assertThat(plane(areas, Statistic.MEAN_SPEED, 10, null, JANUARY).value(0))
                .isNotEqualTo(before);
        assertAgrees(areas, 10, null, JANUARY, 0.03);
        Path file = folder.resolve("sums/msm")
                .resolve(home.archive().model("msm").windGrids().get(0).id())
                .resolve("10m/2024-01");
        byte[] bytes = Files.readAllBytes(file);
        bytes[70] ^= 1;
        Files.write(file, bytes);
        assertAgrees(summed(), 10, null, JANUARY, 0.03);
    }

    @Test
    void aCellWithLittleDataIsMarkedAndKeepsItsMean() throws IOException {
        ingest(hours("2024-01-01T00:00", 30, 40.1, hour -> hour > 10, 10));
        SurfaceRaster plane = plane(Areas.of(home), Statistic.MEAN_SPEED, 10, null, Period.ALL);
        assertThat(IntStream.range(0, 140).filter(plane::sparse)).containsExactly(0);
        assertAgrees(Areas.of(home), 10, null, Period.ALL, 1e-6);
    }

    /** Against trying every piece of coast at a hundred points along it. */
    @ParameterizedTest
    @CsvSource({"40.2, 139.5", "39.7, 141.1", "38.2, 138.0", "37.0, 146.0"})
    void theShoreIsAsFarAsItsNearestPoint(double lat, double lon) {
        double[] least = {Double.POSITIVE_INFINITY};
        Coastline.shipped()
                .forSegments(
                        new Box(135, 33, 150, 44),
                        (lon1, lat1, lon2, lat2) -> IntStream.rangeClosed(0, 100)
                                .forEach(i -> least[0] = Math.min(
                                        least[0],
                                        Sphere.distanceKm(
                                                lat,
                                                lon,
                                                lat1 + (lat2 - lat1) * i / 100,
                                                lon1 + (lon2 - lon1) * i / 100))));
        assertThat(Coastline.shipped().distanceKm(lat, lon, 20_000)).isCloseTo(least[0], within(0.05));
        assertThat(Coastline.shipped().distanceKm(lat, lon, least[0] - 1)).isInfinite();
    }
}
