package kazami.ingest.query.point;

import static kazami.ingest.TestGrib.msm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Random;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import org.junit.jupiter.api.Test;

/** Expected values are worked out on paper from the rules in docs/methods.md. */
class PointsTest extends HomeFixture {
    private static final String RUN = "2024-01-01T00:00";
    private static final double UNKNOWN = Double.NaN;

    private PointWind at(
            double lat, double lon, double height, double elevation, Interpolation interpolation, Position pin)
            throws IOException {
        PointQuery.Method method = new PointQuery.Method(new HeightCorrection(null, null), interpolation);
        return ask(new PointQuery(
                "msm", new Position(lat, lon), Level.ofMetres(height), elevation, pin, method, Period.ALL));
    }

    /** From the sea at 139 E to inland Akita at 140.5 E. U is 1 to 4 along the northern row and 5 to 8 along the southern. */
    private static TestGrib coast() {
        return new TestGrib(RUN).grid(2, 4, 39.6, 139, 39.5, 140.5, 0).wind(i -> i + 1, i -> 0);
    }

    @Test
    void theDefaultExponentFollowsTheCoastline() throws IOException {
        ingest(coast());
        PointWind inland = at(39.6, 140.5, 320, UNKNOWN, Interpolation.NEAREST, null);
        assertThat(speeds(inland)).as("4 × 32^0.2").containsExactly(8);
        assertThat(inland.account().correction().source()).isEqualTo("land");
        assertThat(inland.account().correction().description()).contains("coastline", "elevation is unknown");
        assertThat(inland.series().direction(0)).isEqualTo(270);
        assertThat(speeds(at(39.6, 139, 320, UNKNOWN, Interpolation.NEAREST, null)))
                .containsExactly(1.414214);
    }

    @Test
    void aSiteAboveTheModelTerrainAddsTheDifference() throws IOException {
        ingest(coast());
        assertThat(at(39.6, 140.5, 36, 484, Interpolation.NEAREST, null)
                        .account()
                        .correction())
                .satisfies(
                        correction -> assertThat(correction.effectiveHeight()).isEqualTo(36))
                .satisfies(correction -> assertThat(correction.description()).contains("TOPO"));
        ingest(coast().terrain(i -> 200));
        PointWind wind = at(39.6, 140.5, 36, 484, Interpolation.NEAREST, null);
        assertThat(wind.account().correction().effectiveHeight()).isEqualTo(320);
        assertThat(speeds(wind)).containsExactly(8);
    }

    @Test
    void twoHeightsGiveEachStepItsOwnExponentAndDirection() throws IOException {
        ingest(msm(RUN).wind(4, 0)
                .height(160)
                .wind(0, 9)
                .lead(1)
                .wind(0, 4)
                .height(10)
                .wind(1, 0));
        PointWind wind = point("msm", 40, 139.5, Level.ofMetres(80));
        assertThat(speeds(wind)).as("4 × 2.25^0.75, and 4^0.75").containsExactly(7.348469, 2.828427);
        assertThat(wind.series().direction(0)).isEqualTo(180);
        assertThat(wind.account().correction()).extracting("source", "base").containsExactly("model", 160.0);
    }

    @Test
    void bilinearSeaAndPinnedPoints() throws IOException {
        ingest(coast());
        assertThat(speeds(at(39.575, 140.25, 10, UNKNOWN, Interpolation.BILINEAR, null)))
                .containsExactly(4.5);
        assertThat(speeds(at(39.59, 140.45, 10, UNKNOWN, Interpolation.SEA, null)))
                .containsExactly(3);
        Position site = new Position(39.59, 140.45);
        assertThat(speeds(at(site.lat(), site.lon(), 10, UNKNOWN, Interpolation.NEAREST, new Position(39.5, 140))))
                .containsExactly(7);
        assertThatThrownBy(() -> Points.requireNeighbour(home.archive().model("msm"), site, new Position(39.5, 139)))
                .hasMessageContainingAll("pin", "39.6, 140.5");
    }

    @Test
    void aProfileLeavesOutLevelsUnderTheGround() throws IOException {
        ingest(msm(RUN).terrain(i -> 400).wind(2, 0).lead(1).wind(2, 0));
        ingest(new TestGrib(RUN)
                .grid(2, 2, 40.1, 139.5, 40, 139.625, 0)
                .pressure(975)
                .wind(50, 50)
                .levelHeight(320)
                .pressure(850)
                .wind(4, 8)
                .levelHeight(1400));
        // 100 m above the terrain is half way, in log height, from 10 m to 1000 m.
        assertThat(speeds(at(40, 139.5, 40, 460, Interpolation.PROFILE, null))).containsExactly(5);
        assertThat(point("msm", 40, 139.5, Level.ofHectopascals(975)).account().warnings())
                .singleElement()
                .asString()
                .contains("under the model terrain");
    }

    @Test
    void oneSeriesRunsAcrossGridsAndSaysWhichServed() throws IOException {
        ingest(new TestGrib(RUN)
                .grid(2, 2, 40.2, 139.5, 40.1, 139.625, 0)
                .wind(1, 0)
                .lead(1)
                .wind(2, 0)
                .lead(2)
                .wind(9, 0));
        ingest(msm("2024-01-01T02:00").wind(3, 0));
        PointWind wind = point("msm", 40.06, 139.56, Level.ofMetres(10));
        assertThat(speeds(wind)).containsExactly(1, 2, 3);
        assertThat(wind.account().gridPoints())
                .extracting(part -> part.gridPoint().lon(), PointWind.Served::steps)
                .containsExactly(tuple(139.5, 2), tuple(139.5625, 1));
    }

    @Test
    void scatteredTimesStayHourly() throws IOException {
        ingest(msm(RUN).wind(1, 0).lead(48).wind(2, 0));
        assertThat(point("msm", 40, 139.5, Level.ofMetres(10))
                        .series()
                        .timeline()
                        .step())
                .isEqualTo(3600);
    }

    @Test
    void whatTheDataCannotAnswerIsRefusedWithItsCause() throws IOException {
        ingest(msm(RUN).wind(i -> i == 0 ? Double.NaN : 1, i -> i == 0 ? Double.NaN : 1));
        assertThatThrownBy(() -> speeds("msm", 40.1, 139.5)).hasMessageContaining("masked");
        assertThatThrownBy(() -> speeds("msm", 35, 135)).hasMessageContainingAll("off the grid", "40 to 40.1");
        assertThatThrownBy(() -> point("msm", 40, 139.5, Level.ofHectopascals(850)))
                .hasMessageContainingAll("850 hPa", "10 m");
        assertThatThrownBy(() -> speeds("gsm", 40, 139.5)).hasMessageContainingAll("gsm", "Stored: msm");
    }

    @Test
    void aMapGivesTheNumbersThatPointsGive() throws IOException {
        ingest(coast());
        Random random = new Random(1);
        double[] lats = random.doubles(40, 39.46, 39.64).toArray();
        double[] lons = random.doubles(40, 138.8, 140.7).toArray();
        float[] map = mapped("msm", Level.ofMetres(90), lats, lons);
        for (int i = 0; i < map.length; i++) {
            assertThat((double) map[i])
                    .isCloseTo(
                            point("msm", lats[i], lons[i], Level.ofMetres(90))
                                    .series()
                                    .speed(0),
                            within(1e-5));
        }
    }
}
