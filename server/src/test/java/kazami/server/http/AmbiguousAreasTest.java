package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests whose plain reading would give a part or another place, with no sign of it. SmallGrib has 2, 3 and 4 m/s. */
class AmbiguousAreasTest extends ServerFixture {
    @BeforeEach
    void fill() throws IOException {
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T00:00:00Z")).ok();
    }

    @Test
    void aSubsetNeverDropsTheTimesOfAnotherGrid() throws Exception {
        cli.run("ingest --bbox 139.6,39.9,140.2,40.1", SmallGrib.write(folder, "2024-01-02T00:00:00Z"))
                .ok();
        String cube = "/edr/collections/msm/cube?bbox=139.7,39.9,139.9,40";
        assertThat(http.get(cube).text()).contains("changes its grid", "2024-01-02T00:00:00Z/2024-01-02T02:00:00Z");
        assertThat(http.get(cube + "&datetime=2024-01-02/..").ok().json().at("/domain/axes/t/values"))
                .hasSize(3);
    }

    @Test
    void anEdgeThatCouldRunEitherWayRoundIsRefused() throws Exception {
        assertThat(http.send(
                                "POST",
                                "/api/v1/screening?model=msm",
                                "{\"type\": \"Polygon\", \"coordinates\": [[[176, 39], [-176, 39], [-176, 41], [176, 41]]]}")
                        .text())
                .contains("write 184");
    }

    @Test
    void aDateAloneIsAWholeDayOfClimateButAnInstantOfSpeed() throws Exception {
        String at = "/value.json?lat=40.2&lon=139.5&height=10&time=2024-01-01";
        assertThat(http.get("/tiles/msm_mean_speed" + at)
                        .ok()
                        .json()
                        .get("value")
                        .asDouble())
                .isEqualTo(3);
        assertThat(http.get("/tiles/msm_speed" + at).ok().json().get("value").asDouble())
                .isEqualTo(2);
    }
}
