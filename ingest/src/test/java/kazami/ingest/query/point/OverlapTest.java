package kazami.ingest.query.point;

import static kazami.ingest.TestNetcdf.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestNetcdf;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.IngestOptions;
import org.junit.jupiter.api.Test;

/** Small cuts of one model. Expected values are worked out on paper from the order of choice in docs/grids.md. */
class OverlapTest extends HomeFixture {
    private static final String CUBE = "time lat lon";
    private static final double[] LATS = {40.5, 40.25, 40};
    private static final double[] LONS = {10, 10.25, 10.5};
    private int count;

    /** {@code winds} are pairs of a height and its speed. */
    private TestNetcdf cut(double[] lats, double[] lons, int... winds) throws IOException {
        TestNetcdf file = new TestNetcdf(folder.resolve(count++ + ".nc"))
                .axis("lat", lats)
                .axis("lon", lons)
                .axis("time", values(0), "units=hours since 2024-01-01");
        for (int i = 0; i < winds.length; i += 2) {
            file.variable("u" + winds[i], CUBE, values(winds[i + 1])).variable("v" + winds[i], CUBE, values(0));
        }
        return file;
    }

    private void add(double[] lats, double[] lons, int... winds) throws Exception {
        ingest(as("m"), cut(lats, lons, winds).write());
    }

    private void assertPointAndMap(double lat, double lon, double height, double speed) throws IOException {
        Level level = Level.ofMetres(height);
        assertThat(point("m", lat, lon, level).series().speed(0)).isCloseTo(speed, within(1e-9));
        assertThat((double) mapped("m", level, values(lat), values(lon))[0]).isCloseTo(speed, within(1e-5));
    }

    private double[] at(Position site, double elevation, Position pin, Interpolation interpolation) throws IOException {
        PointQuery.Method method = new PointQuery.Method(new HeightCorrection(0.0, null), interpolation);
        return speeds(ask(new PointQuery("m", site, Level.ofMetres(10), elevation, pin, method, Period.ALL)));
    }

    @Test
    void theCutThatHoldsTheHeightOrItsOwnExponentWins() throws Exception {
        add(LATS, LONS, 10, 4, 160, 9);
        add(values(40.5, 40.25), values(10, 10.25), 10, 4);
        assertPointAndMap(40.5, 10, 160, 9);
        // 4 × (9/4)^0.25, a quarter of the way from 10 m to 160 m in log height.
        assertPointAndMap(40.5, 10, 20, 4 * Math.sqrt(1.5));
    }

    @Test
    void cutsOfOneHeightEachServeTheirOwn() throws Exception {
        add(LATS, LONS, 10, 4);
        add(LATS, values(10, 10.25), 100, 7);
        assertPointAndMap(40, 10, 10, 4);
        assertPointAndMap(40, 10, 100, 7);
    }

    @Test
    void theNearestOfEquallyFinePointsWins() throws Exception {
        add(LATS, LONS, 10, 2);
        add(values(40.1), values(10.1), 10, 4);
        add(values(40.2), values(10.1), 10, 9, 100, 12);
        assertPointAndMap(40.1, 10.1, 10, 4);
        assertPointAndMap(40.2, 10.1, 10, 9);
        assertPointAndMap(40, 10, 10, 2);
        Position site = new Position(40.11, 10.1);
        assertThat(at(site, Double.NaN, new Position(40.2, 10.1), Interpolation.NEAREST))
                .containsExactly(9);
        assertThat(at(site, Double.NaN, null, Interpolation.BILINEAR)).containsExactly(2);
    }

    @Test
    void aFinerGridBeatsANearerPointButALonePointIsNoFiner() throws Exception {
        add(values(41, 40), values(10, 11), 10, 2);
        add(values(40.7, 40.2), values(10.2, 10.7), 10, 4);
        add(values(40.3), values(10.3), 10, 9);
        assertPointAndMap(40, 10, 10, 4);
        assertPointAndMap(40.2, 10.2, 10, 4);
        assertPointAndMap(40.3, 10.3, 10, 9);
    }

    @Test
    void terrainDoesNotSwayTheChoiceAndEachGridsIsReported() throws Exception {
        Path low = cut(values(40.1), values(10), 10, 4)
                .variable("orog", "lat lon", values(0))
                .write();
        Path high = cut(values(40.2), values(10), 10, 9)
                .variable("orog", "lat lon", values(300))
                .write();
        assertThat(ingest(as("m"), low, high).terrain()).hasSize(2);
        assertThat(at(new Position(40.1, 10), 300, null, Interpolation.NEAREST)).containsExactly(4);
    }

    @Test
    void aLonePointOfMerra2CoversItsCellOfHalfByFiveEighthsOfADegree() throws Exception {
        ingest(as("merra2"), cut(values(35), values(135), 10, 4).write());
        assertThat(speeds("merra2", 35.24, 135.31)).containsExactly(4);
        assertThatThrownBy(() -> speeds("merra2", 35.26, 135)).hasMessageContaining("off the grid");
        assertThatThrownBy(() -> speeds("merra2", 35, 135.32)).hasMessageContaining("off the grid");
    }

    @Test
    void aCutOfOnePointKeepsItsCell() throws Exception {
        ingest(
                new IngestOptions("m", new Box(10.1, 40.1, 10.2, 40.2), IngestOptions.LeadRange.ALL, false),
                cut(values(41, 40), values(10, 12), 10, 4).write());
        assertPointAndMap(40.4, 10.9, 10, 4);
    }

    @Test
    void offTheGridNamesTheNearestAndCountsTheRest() throws Exception {
        for (int lat = 1; lat <= 7; lat++) {
            add(values(lat), values(10), 10, 4);
        }
        assertThatThrownBy(() -> speeds("m", 9, 10))
                .hasMessageContainingAll("covers latitudes 7 to 7", "3 to 3", "2 more")
                .hasMessageNotContaining("2 to 2");
    }
}
