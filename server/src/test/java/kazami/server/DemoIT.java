package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The finished jar serving the demo, met by outside clients. */
class DemoIT {
    @TempDir
    static Path folder;

    private static Program server;
    private static Client http;

    @BeforeAll
    static void start() throws Exception {
        server = Program.kazami(folder, "512m", "demo", "--port", 0, "--home", folder.resolve("home"));
        http = server.serving();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static double meanAt100m(String where) throws Exception {
        return http.api("/point?model=msm&height=100&" + where).get("meanSpeed").asDouble();
    }

    @Test
    void itsYearIsStrongerAtSeaAndInWinter() throws Exception {
        assertThat(http.api("/models").findValuesAsText("steps"))
                .as("GSM, LFM and MSM")
                .containsExactly("8760", "8760", "8760");
        assertThat(meanAt100m("lat=40.2&lon=139.3"))
                .isBetween(7.0, 9.0)
                .isGreaterThan(meanAt100m("lat=39.7&lon=141.1") + 2);
        assertThat(meanAt100m("lat=40.2&lon=139.3&to=2023-03-01"))
                .isGreaterThan(meanAt100m("lat=40.2&lon=139.3&from=2023-06-01&to=2023-09-01") + 3);
    }

    @Test
    void itsSitesShowWhatTheyWereMadeToShow() throws Exception {
        JsonNode mountain = http.api("/sites/mountain/comparison?test=msm@58&reference=mast@58");
        assertThat(mountain.at("/uncorrected/relativeMe").asDouble()).isLessThan(-40);
        assertThat(mountain.get("relativeError").asDouble()).isLessThan(15);
        assertThat(mountain.get("warnings")).isEmpty();
        assertThat(http.api("/sites/offshore/kpi?test=lidar@80&reference=mast@80")
                        .at("/speed/slope")
                        .asDouble())
                .as("LoggerWriter's gain")
                .isCloseTo(0.993, within(0.001));
        JsonNode lidar = http.api("/sites/offshore/availability?of=lidar@140").get("overall");
        assertThat(lidar.get("system").asDouble()).as("6.5 days off").isCloseTo(100 * (1 - 6.5 / 365), within(0.01));
        assertThat(lidar.get("postProcessed").asDouble()).isLessThan(95);
    }

    @Test
    void itHasALongTermAnIcedMastAndRawSamples() throws Exception {
        assertThat(http.api("/sites/snowy/net-energy?target=mast@58")
                        .get("years")
                        .asDouble())
                .isCloseTo(20, within(0.01));
        assertThat(http.api("/sites/snowy/quality?of=mast").get("proposals").findValuesAsText("type"))
                .contains("icing", "partial-icing");
        assertThat(http.api("/sites/shore").get("datasets").findValuesAsText("id"))
                .containsExactly("cup", "scan");
        assertThat(http.get("/api/v1/samples/README.txt").status()).isEqualTo(404);
        assertThat(http.send("POST", "/api/v1/fetches", "").json().get("detail").asText())
                .contains("does not fetch");
    }

    @Test
    void aZipDroppedOnAnEmptyHomeReachesItsReportInTheBrowser() throws Exception {
        try (Program empty = Program.kazami(
                folder,
                "512m",
                "serve",
                "--port",
                0,
                "--mirror",
                "http://127.0.0.1:1/",
                "--home",
                folder.resolve("empty"))) {
            assertThat(Program.node(
                                    folder,
                                    "journey-assess.js",
                                    empty.serving().root(),
                                    Program.tool("chromium"),
                                    folder.resolve("home/demo/synthetic-files"))
                            .ok())
                    .contains("The journey is right");
        }
    }

    @Test
    void unequalHeightsAndAnAbsurdElevationAreWarnedOf() throws Exception {
        assertThat(http.api("/sites/mountain/comparison?test=msm@100&reference=mast@58")
                        .get("warnings")
                        .toString())
                .contains("The test is at 100 m and the reference at 58 m");
        String ridge = "/point?model=msm&lat=39.99&lon=141.49&height=58&to=2023-01-02&elevation=";
        assertThat(http.api(ridge + 7800).get("warnings").toString()).contains("typing slip");
        assertThat(http.api(ridge + 780).get("warnings")).isEmpty();
    }

    @Test
    void itIsLabelledSyntheticEverywhere() throws Exception {
        assertThat(server.output()).contains("synthetic");
        assertThat(http.get("/wms?REQUEST=GetCapabilities").text()).contains("MSM wind speed (synthetic");
        assertThat(http.get("/api/v1/sites/offshore/series?of=mast@80&format=csv&to=2023-01-01")
                        .text()
                        .lines()
                        .skip(1))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(",synthetic"));
        assertThat(http.api("/sites").findValuesAsText("synthetic")).containsOnly("true");
    }

    @Test
    void aCommandWorksBesideTheServerWhichShowsItsChange() throws Exception {
        Path home = folder.resolve("home/demo");
        http.api("/sites");
        Program.kazami(
                        folder,
                        "128m",
                        "site",
                        "add",
                        "extra",
                        "--lat",
                        40,
                        "--lon",
                        140,
                        "--name",
                        "<img src=x onerror=alert(1)>",
                        "--home",
                        home)
                .ok();
        assertThat(http.api("/sites/extra").at("/gridPoints/msm/lat").asDouble())
                .isEqualTo(40);
    }

    @Test
    void theJarHoldsWhatGeoToolsNeeds() throws Exception {
        String map =
                "/wms?VERSION=1.3.0&REQUEST=GetMap&LAYERS=msm_speed&FORMAT=image/png&WIDTH=64&HEIGHT=64&CRS=EPSG:6678&BBOX=-90000,-90000,90000,90000";
        assertThat(http.get(map).ok().type()).isEqualTo("image/png");
    }

    @Test
    void ecCodesReadsItsGribAsKazamiDoes() throws Exception {
        Path file = folder.resolve(
                "home/demo/synthetic-files/msm/SYNTHETIC_20230301000000_MSM_GPV_Rjp_Lsurf_FH00-02_grib2.bin");
        String[] uv = Program.start(
                        folder, Program.tool("grib_get"), "-w", "step=2", "-F", "%.4f", "-l", "40.5,139.25,1", file)
                .ok()
                .strip()
                .split("\\s+", -1);
        assertThat(http.api("/point?model=msm&lat=40.5&lon=139.25&from=2023-03-01T02:00")
                        .at("/speed/0")
                        .asDouble())
                .isCloseTo(Math.hypot(Double.parseDouble(uv[0]), Double.parseDouble(uv[1])), within(0.01));
    }

    @Test
    void zarritaReadsItsArchiveToTheSameValues() throws Exception {
        Path array = folder.resolve("home/demo/grids/msm")
                .resolve(http.api("/models").at("/2/grids/0/id").asText())
                .resolve("10m_3600s");
        // The last row and column lie in part chunks; the first two slots are before the demo starts.
        JsonNode theirs = new ObjectMapper()
                .readTree(Program.node(folder, "read-archive.js", array, 38.9, 142.5, "2022-12-31T13:00:00Z", 100)
                        .ok());
        JsonNode ours = http.api("/point?model=msm&lat=38.9&lon=142.5").get("speed");
        assertThat(theirs).hasSize(100);
        assertThat(theirs.get(1).isNull()).isTrue();
        for (int i = 2; i < 100; i++) {
            assertThat(theirs.get(i).asDouble()).isCloseTo(ours.get(i - 2).asDouble(), within(1e-6));
        }
    }

    @Test
    void gdalDrawsItsWms() throws Exception {
        Path picture = folder.resolve("map.png");
        String source = "WMS:" + http.root()
                + "/wms?SERVICE=WMS&VERSION=1.3.0&REQUEST=GetMap&LAYERS=msm_speed&CRS=EPSG:4326&BBOX=39,139,41,142&FORMAT=image/png";
        Program.start(folder, Program.tool("gdal_translate"), "-of", "PNG", "-outsize", 300, 200, source, picture)
                .ok();
        assertThat(Files.size(picture)).as("more than a blank picture").isGreaterThan(3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"screening", "kpi", "mcp"})
    void aJourneyInTheBrowserShowsTheRightNumbers(String journey) throws Exception {
        assertThat(Program.node(
                                folder,
                                "journey-" + journey + ".js",
                                http.root(),
                                Program.tool("chromium"),
                                journey.equals("kpi") ? Samples.get("pcwg_dataset_1.dat") : "")
                        .ok())
                .contains("The journey is right");
    }
}
