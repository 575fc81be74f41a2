package kazami.server.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.Home;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import kazami.server.http.ModelSources;
import kazami.server.http.Server;
import kazami.server.http.ServerSettings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers on {@link SmallGrib}: 9 x 17 points from 40.2 N 139.5 E, whose mean at 10 m is 3 m/s. Values are worked out on paper. */
class ScreeningLimitsTest extends ServerFixture {
    private static final String ALL = box(139.4, 39.7, 140.6, 40.3);
    private static final String MAP =
            "/wms?VERSION=1.3.0&REQUEST=GetMap&CRS=CRS:84&BBOX=139.5,39.8,140.5,40.2&WIDTH=100&HEIGHT=40&FORMAT=image/png&TRANSPARENT=true&LAYERS=";

    private static String box(double west, double south, double east, double north) {
        return String.format(
                Locale.ROOT,
                "{\"type\": \"Polygon\", \"coordinates\": [[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}",
                west,
                south,
                east,
                north);
    }

    /** One cell around each grid point of the first columns, with the column's value. */
    private static String columns(int count, IntUnaryOperator value) {
        return "ncols " + count + "\nnrows 9\nxllcenter 139.5\nyllcenter 39.8\ndx 0.0625\ndy 0.05\n"
                + (IntStream.range(0, count)
                                        .map(value)
                                        .mapToObj(String::valueOf)
                                        .collect(Collectors.joining(" ")) + "\n")
                        .repeat(9);
    }

    private Client.Reply put(String query, String body) throws Exception {
        return http.send("PUT", "/api/v1/layers/" + query, body);
    }

    private JsonNode screen(String query, String area) throws Exception {
        return http.send("POST", "/api/v1/screening?model=msm&limit=200&" + query, area)
                .ok()
                .json();
    }

    private static List<String> removed(JsonNode answer) {
        return answer.get("excluded")
                .valueStream()
                .map(row -> row.get("reason").asText() + " " + row.get("count"))
                .toList();
    }

    @BeforeEach
    void fill() throws Exception {
        cli.run(
                        "ingest",
                        SmallGrib.write(folder, "2024-01-01T00:00:00Z"),
                        Files.write(folder.resolve("TOPO.MSM_5K"), new byte[4 * 481 * 505]))
                .ok();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void eachLimitSaysWhatItRemovedWhateverTheSignOfTheDepth(int sign) throws Exception {
        put("sea?role=depth&crs=EPSG:6668", columns(3, column -> sign * (90 - 30 * column)))
                .ok();
        put("park?role=exclusion", box(139.4, 40.14, 141, 41)).ok();
        put("lane?buffer=500", "{\"type\": \"LineString\", \"coordinates\": [[139, 39.904], [141, 39.904]]}")
                .ok();
        JsonNode answer = screen("exclude=park&exclude=lane&depth=sea&maxDepth=60&outline=true", ALL);
        // The park takes two rows and the lane, 444 m from a row, one. Of six rows, one column is too deep and 14 have
        // no depth.
        assertThat(removed(answer))
                .containsExactly("exclude:park 34", "exclude:lane 17", "depth 6", "depth-unknown 84");
        assertThat(answer.findValues("properties"))
                .hasSize(12)
                .allMatch(cell -> List.of(30, 60).contains(cell.get("depth").asInt()));
        // A cell at 40° N is 5.337 by 5.552 km.
        assertThat(answer.get("areaKm2").asDouble()).isCloseTo(12 * 5.337 * 5.552, within(0.5));
        assertThat(answer.at("/remaining/coordinates")).hasSize(2);
    }

    @Test
    void aZoneServesAsTheAreaAndSoDoesKml() throws Exception {
        put("zone?role=zone", box(139.5, 40, 139.625, 40.05)).ok();
        assertThat(screen("within=zone", "").get("pointsLeft").asInt()).isEqualTo(6);
        assertThat(screen(
                                "",
                                "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>139.5,40 139.625,40 139.625, 40.05,0 139.5,40.05</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>")
                        .get("pointsInArea")
                        .asInt())
                .isEqualTo(6);
    }

    @Test
    void aFinerTerrainRaisesThePointThePixelAndTheScreening() throws Exception {
        put("hills?role=elevation&crs=4326", columns(17, column -> 50 * column)).ok();
        // In column 12 the ground is 600 m over the model's, and rises 50 m in 5,337.
        double expected = 3 * Math.pow((100 + 600) / 10.0, 0.2);
        JsonNode point = both("point", "/point", "model=msm&lat=40&lon=140.25&height=100&exponent=0.2&dem=hills");
        assertValues(point, 0.005, "meanSpeed " + expected + ", dem/elevation 600, dem/slope 0.537");
        assertThat(point.get("warnings").toString()).contains("no flow model");
        assertValues(
                http.get("/tiles/msm_mean_speed/value.json?lat=40&lon=140.25&exponent=0.2&dem=hills")
                        .ok()
                        .json(),
                0.001,
                "value " + expected);
        JsonNode answer = screen("exponent=0.2&dem=hills&minElevation=600&maxElevation=600&maxSlope=1", ALL);
        assertThat(removed(answer)).containsExactly("elevation 144", "slope 0");
        assertValues(answer, 0.001, "features/0/properties/meanSpeed " + expected);
        double exact = http.api(
                        "/point/energy?model=msm&lat=40&lon=140.25&height=700&exponent=0.2&turbine=generic-5mw&density=1.225")
                .get("capacityFactor")
                .asDouble();
        assertValues(answer, 0.15, "features/0/properties/capacityFactor " + exact);
    }

    @Test
    void aLayerIsDrawnWithItsBufferAndAnswersAClick() throws Exception {
        put(
                        "%E8%88%AA%E8%B7%AF?buffer=5000",
                        "{\"type\": \"Feature\", \"properties\": {\"<i>\": \"<b>\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [140, 40]}}")
                .ok();
        String map = MAP + "layer_%E8%88%AA%E8%B7%AF";
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(http.get(map).ok().body()));
        // A pixel is 854 m wide and 1,110 m high.
        assertThat(Stream.of(image.getRGB(54, 20), image.getRGB(57, 20), image.getRGB(50, 23), image.getRGB(50, 25))
                        .map(argb -> argb >>> 24 > 0))
                .containsExactly(true, false, true, false);
        assertThat(http.get(map.replace("GetMap", "GetFeatureInfo")
                                + "&I=50&J=20&INFO_FORMAT=text/html&QUERY_LAYERS=layer_%E8%88%AA%E8%B7%AF")
                        .ok()
                        .text())
                .contains("&lt;i&gt;", "&lt;b&gt;");
    }

    @Test
    void aBowTieIsMendedWithAWarning() throws Exception {
        JsonNode layer = put(
                        "tie",
                        "{\"type\": \"Polygon\", \"coordinates\": [[[139.4, 39.7], [140.6, 40.3], [140.6, 39.7], [139.4, 40.3]]]}")
                .ok()
                .json();
        assertThat(layer.get("warnings").toString()).contains("feature 1", "self-intersection");
        assertThat(screen("within=tie", "").findValues("lon").stream().map(JsonNode::asDouble))
                .contains(139.5, 140.5);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        role=depth | 422 | Give crs       | ncols 1 nrows 1 xllcorner 139 yllcorner 40 cellsize 1 5
        crs=4326   | 422 | cut off        | ncols 2 nrows 2 xllcorner 139 yllcorner 40 cellsize 1 5 6 7
        crs=4326   | 413 | LAYER_CELLS    | ncols 400000 nrows 400000 xllcorner 139 yllcorner 40 cellsize 0.00001 5
        crs=4326&role=depth | 422 | Give positive | ncols 2 nrows 2 xllcorner 137 yllcorner 39 cellsize 0.5 5 -6 7 -8
        crs=99999  | 400 | is not known   | {}
        role=zone  | 422 | Give buffer    | {"type": "Point", "coordinates": [140, 40]}
        role=depth | 422 | is a raster    | {"type": "Point", "coordinates": [140, 40]}
        buffer=9   | 422 | feature 2: it is not on the earth | {"features": [{}, {"type": "Point", "coordinates": [40, 140]}]}
        buffer=9   | 422 | not valid JSON | {"features": [{"type": "Point", "coordinates": [140, 40]}
        role=zone  | 422 | DOCTYPE        | <!DOCTYPE kml [<!ENTITY a SYSTEM "none.txt">]><kml><Placemark><name>&a;</name></Placemark></kml>
        role=zone  | 422 | holds none     | time,speed
        """)
    void aBadFileIsRefusedAndTheOldLayerStays(String query, int status, String cause, String body) throws Exception {
        put("x", ALL).ok();
        Client.Reply reply = put("x?" + query, body);
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.text()).contains(cause);
        assertThat(http.api("/layers/x").get("features").asInt()).isEqualTo(1);
    }

    @Test
    void aBackupHasTheLayersAndACheckNamesADamagedOne() throws Exception {
        put("park", ALL).ok();
        cli.run("backup", folder.resolve("copy")).ok();
        Path file = FileReads.children(cli.home().resolve("layers")).get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 100] ^= 1;
        Files.write(file, bytes);
        assertThat(cli.run("check").out())
                .contains("1 damaged", file.getFileName().toString());
        assertThat(new Cli(folder.resolve("copy"))
                        .run("layer show park --json")
                        .ok()
                        .json())
                .isEqualTo(http.api("/layers/park"));
        assertThat(http.send("DELETE", "/api/v1/layers/park", "").status()).isEqualTo(204);
        assertThat(http.get("/api/v1/layers/park").status()).isEqualTo(404);
    }

    @Test
    void layersAreAsSecretAsSites() throws Exception {
        put("hills?role=elevation&crs=4326", columns(17, column -> 50 * column)).ok();
        assertThat(http.get("/wms").text()).contains("layer_hills");
        assertThat(http.get("/wms", "Origin", "https://elsewhere.example").text())
                .doesNotContain("hills");
        try (Server server = Server.start(
                Home.open(cli.home()),
                new ServerSettings("127.0.0.1", 0, URI.create("https://wind.example/"), "secret", true),
                ModelSources.NONE)) {
            Client open = new Client(server.url());
            assertThat(open.get("/wms").ok().text()
                            + open.get("/tiles").ok().text()
                            + open.get("/wcs").ok().text())
                    .doesNotContain("hills");
            for (String path : List.of(
                    "/api/v1/layers",
                    "/api/v1/validation",
                    "/api/v1/point?model=msm&lat=40&lon=140&dem=hills",
                    "/api/v1/point/climate?model=msm&lat=40&lon=140&corrected=true",
                    "/tiles/layer_hills/0/0/0.png",
                    "/tiles/layer_hills/legend.json",
                    "/tiles/msm_speed/0/0/0.png?dem=hills",
                    "/tiles/msm_speed/legend.json?corrected=true",
                    "/tiles/msm_speed/value.json?lat=40&lon=140&dem=hills",
                    MAP + "layer_hills",
                    MAP + "msm_speed&dim_dem=hills",
                    "/wms?REQUEST=GetLegendGraphic&LAYER=layer_hills",
                    "/wcs?REQUEST=GetCoverage&COVERAGEID=msm_speed&DIM_CORRECTED=true",
                    "/wmts?REQUEST=GetTile&LAYER=layer_hills&TILEMATRIX=0&TILEROW=0&TILECOL=0")) {
                assertThat(open.get(path).status()).as(path).isEqualTo(401);
                assertThat(open.get(path.replace("hills", "unknown")).text())
                        .as(path)
                        .doesNotContain("hills");
                assertThat(http.get(path).ok().header("Access-Control-Allow-Origin"))
                        .as(path)
                        .isEmpty();
            }
        }
    }
}
