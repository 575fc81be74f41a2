package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.Test;

/** The expected values are the cells of the small list here, or of JMA's own among the shared samples. */
class StationsTest extends ServerFixture {
    private static final String LIST = """
            都府県振興局,観測所番号,観測所名,緯度(度),緯度(分),経度(度),経度(分),海面上の高さ(ｍ),風速計の高さ(ｍ)
            甲,90001,浜,40,0,140,0,5,－
            甲,90001,浜,40,6,140,3,7,12.5
            甲,90002,浜崎,40,12,140,0,20,6.5
            甲,90003,雨山,40,3,140,0,300,－
            甲,90004,中,40,18,140,0,30,10.1
            乙,90005,中,35,0,135,0,40,21
            """;

    private Path download(String... stations) throws IOException {
        Function<String, String> each = cells ->
                Arrays.stream(stations)
                                .map(station -> cells.replace("#", station))
                                .collect(Collectors.joining()) + "\n";
        String text = "ダウンロードした時刻：2024/04/01 10:00:00\n\n" + each.apply(",#,#,#") + "年月日時"
                + each.apply(",風速(m/s),風速(m/s),風速(m/s)") + each.apply(",,,風向") + each.apply(",,品質情報,")
                + "2024/1/1 1:00:00" + each.apply(",3.5,8,北") + "2024/1/1 2:00:00" + each.apply(",4.5,8,西");
        return Files.writeString(
                folder.resolve(String.join("", stations).hashCode() + ".csv"), text, Charset.forName("windows-31j"));
    }

    @Test
    void eachStationOfADownloadFindsItsSitePositionAndHeight() throws Exception {
        assertValues(http.send("PUT", "/api/v1/stations", LIST).ok().json(), 0, "count 4");
        assertThat(cli.run("stations --json", download("浜", "浜崎")).ok().json().findValuesAsText("series"))
                .containsExactly("amedas-90001/station@12.5", "amedas-90002/station@6.5");
        assertValues(http.api("/sites/amedas-90001"), 1e-9, "lat 40.1, lon 140.05, elevation 7, datasets/0/records 2");

        JsonNode near = http.api("/sites/amedas-90001/mcp/candidates?target=station@12.5");
        assertThat(near.get("candidates").findValuesAsText("name")).containsExactly("amedas-90002/station@6.5");
        assertThat(near.get("stations").findValuesAsText("number"))
                .as("within 100 km, and not stored")
                .containsExactly("90004");
    }

    @Test
    void aSharedNameIsAskedAboutOrSettledByTheSite() throws Exception {
        assertThat(cli.run("stations", download("中")).err()).contains("not stored yet");
        http.send("PUT", "/api/v1/stations", LIST).ok();
        assertThat(cli.run("stations", download("中")).err()).contains("90004 (甲), 90005 (乙)");
        assertThat(cli.run("stations --station 90005", download("中")).ok().out())
                .contains("amedas-90005/station@21");

        cli.run("site add s --lat 40 --lon 140").ok();
        JsonNode imported =
                cli.run("import s station --json", download("中")).ok().json();
        assertValues(imported, 0, "heights/0 10.1");
        assertThat(imported.get("assumed").toString()).contains("height");
    }

    @Test
    void aBadListLeavesTheStoredOne() throws Exception {
        http.send("PUT", "/api/v1/stations", LIST).ok();
        assertThat(http.send("PUT", "/api/v1/stations", LIST.replace("40,12", "x,12"))
                        .json()
                        .get("detail")
                        .asText())
                .contains("line 4");
        assertThat(http.send("PUT", "/api/v1/stations", "a,b\n1,2\n").status()).isEqualTo(422);
        assertValues(http.api("/stations"), 0, "count 4");
    }

    @Test
    void aRealDownloadMakesItsSiteAndItsVaneIsNotCalledStuck() throws Exception {
        assertValues(
                cli.run("stations --json", Samples.get("japan/ame_master_20230323.csv"))
                        .ok()
                        .json(),
                0,
                "count 916");
        cli.run("import tsujido station", Samples.get("mast/jma_amedas_tsujido.csv"))
                .ok();
        assertValues(http.api("/sites/tsujido"), 1e-9, "lat 35.32, lon 139.45, elevation 5, datasets/0/heights/0 9.9");
        assertThat(http.api("/sites/tsujido/quality?of=station").get("proposals"))
                .isEmpty();
    }
}
