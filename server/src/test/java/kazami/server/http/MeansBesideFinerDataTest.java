package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Cases k1 and k2. By the cases' README, ERA5 has monthly means of 5 m/s in 2020's first three months, and hours in 2024. */
class MeansBesideFinerDataTest extends ServerFixture {
    private static final String PLACE = "model=era5&lat=34.25&lon=139.25&height=10";
    private static final String HIDDEN = "Monthly means from 2020-01-01 to 2020-03-01 are hidden by finer data.";
    private static final String INFO = "/wms?SERVICE=WMS&VERSION=1.3.0&REQUEST=GetFeatureInfo&CRS=CRS:84"
            + "&BBOX=139.2,34.2,139.3,34.3&WIDTH=1&HEIGHT=1&I=0&J=0&INFO_FORMAT=application/json&ELEVATION=10"
            + "&LAYERS=era5_speed&QUERY_LAYERS=era5_speed&TIME=";

    @BeforeEach
    void ingestBoth() {
        cli.run(
                        "ingest --model era5",
                        Samples.get("../cases/grids/k1_era5_monthly_2020.nc"),
                        Samples.get("../cases/grids/k2_era5_hourly_2024_same_place.nc"))
                .ok();
    }

    @Test
    void aPointGivesWhatItsPeriodHasAndSaysWhatIsHidden() throws Exception {
        JsonNode means = both("point", "/point", PLACE + "&from=2020-01-01&to=2020-04-01");
        assertThat(means.get("speed"))
                .filteredOn(JsonNode::isNumber)
                .hasSize(3)
                .allMatch(speed -> speed.asDouble() == 5);
        assertThat(means.toString()).contains("These are monthly means").doesNotContain("hidden");

        JsonNode all = both("point", "/point", PLACE);
        assertThat(all.at("/time/0").asText()).startsWith("2024");
        assertThat(all.toString()).contains(HIDDEN).doesNotContain("These are");
        assertThat(http.api("/point?" + PLACE + "&from=2024-01-01").toString()).doesNotContain("hidden");
        assertThat(http.get("/api/v1/point?" + PLACE + "&from=2022-01-01&to=2023-01-01")
                        .text())
                .contains("no time step", "Monthly means from 2020-01-01 to 2020-03-01 are stored too.");
    }

    @Test
    void aSiteSaysWhyItsSeriesLacksThem() {
        cli.run("site add s --lat 34.25 --lon 139.25").ok();
        assertThat(cli.run("series s --of era5@10 --json").ok().out()).contains(HIDDEN);
        assertThat(cli.run("series s --of era5@10 --to 2021-01-01").err()).contains("holds monthly means");
    }

    @Test
    void modelsListsBoth() throws Exception {
        JsonNode model = http.api("/models").get(0);
        assertThat(model.get("first").asText()).startsWith("2024");
        assertThat(model.at("/means/0/first").asText()).isEqualTo("2020-01-01T00:00:00Z");
        assertValues(model, 0, "means/0/steps 3, means/0/hidden 0");
        assertThat(cli.run("models").ok().out()).contains("2020-03-01", "2024-01-01");
    }

    @Test
    void theSpeedMapHasBothAndTheClimateNoMonthlyMean() throws Exception {
        String capabilities =
                http.get("/wms?SERVICE=WMS&REQUEST=GetCapabilities").ok().text();
        assertThat(Pattern.compile("<Dimension[^>]*name=\"time\"[^>]*>([^<]*)")
                        .matcher(capabilities)
                        .results()
                        .map(times -> times.group(1)))
                .hasSizeGreaterThan(1)
                .allMatch(times -> times.contains("2024-01-01"))
                .filteredOn(times -> times.contains("2020-02-01"))
                .hasSize(1);
        JsonNode info = http.get(INFO + "2020-02-01T00:00:00Z").ok().json().at("/features/0/properties");
        assertValues(info, 1e-6, "value 5");
        assertThat(info.get("warning").asText()).contains("These are monthly means");
        http.get(INFO.replace("GetFeatureInfo", "GetMap") + "2020-02-01T00:00:00Z&FORMAT=image/png")
                .ok();

        JsonNode cube = http.get(
                        "/edr/collections/era5/cube?bbox=139.2,34.2,139.3,34.3&z=10&datetime=2020-02-01T00:00:00Z")
                .ok()
                .json();
        assertValues(cube, 1e-6, "ranges/speed/values/0 5");
        assertThat(cube.at("/description/en").asText()).contains("These are monthly means");
    }
}
