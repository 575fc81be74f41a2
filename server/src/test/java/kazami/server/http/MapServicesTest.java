package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kazami.ingest.store.Home;
import kazami.server.Client;
import kazami.server.Client.Reply;
import kazami.server.Program;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** WMS, WMTS, EDR and screening on {@link SmallGrib}, whose winds are 2, 3 and 4 m/s but 24 at its mark. Values are worked out on paper. */
class MapServicesTest extends ServerFixture {
    private static final String MAP =
            "/wms?VERSION=1.3.0&REQUEST=GetMap&CRS=CRS:84&BBOX=139.5,39.8,140.5,40.2&WIDTH=100&HEIGHT=40&FORMAT=image/png&LAYERS=";
    private static final String INFO = MAP.replace("GetMap", "GetFeatureInfo") + "sites&I=43&J=15&QUERY_LAYERS=";
    private static final String AREA =
            "{\"type\": \"Polygon\", \"coordinates\": [[[139.4, 39.7], [140.6, 39.7], [140.6, 40.3], [139.4, 40.3]]]}";

    @BeforeEach
    void fill() throws Exception {
        Path terrain = Files.write(folder.resolve("TOPO.MSM_5K"), new byte[4 * 481 * 505]);
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T00:00:00Z"), terrain)
                .ok();
        cli.run("site add oga --lat 40.045 --lon 139.935 --name", "<b>男鹿</b>").ok();
    }

    private static List<Element> all(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Element parent, String name) {
        return all(parent.getElementsByTagName(name)).stream()
                .map(Element::getTextContent)
                .toList();
    }

    private static List<String> formats(Element root, String operation) {
        return texts((Element) root.getElementsByTagName(operation).item(0), "Format");
    }

    private void assertServed(String path, String type) throws Exception {
        assertThat(http.get(path.replace(http.root(), "")).ok().type()).as(path).startsWith(type);
    }

    @ParameterizedTest
    @CsvSource({"1.3.0, CRS, Dimension", "1.1.1, SRS, Extent"})
    void allThatTheCapabilitiesAdvertiseIsServed(String version, String crs, String dimension) throws Exception {
        byte[] xml = http.get("/wms?service=wms&request=getcapabilities&version=" + version)
                .ok()
                .body();
        Element root = (crs.equals("CRS")
                        ? OgcSchemas.validate(xml, "wms/1.3.0/capabilities_1_3_0.xsd")
                        : OgcSchemas.validate(xml))
                .getDocumentElement();
        List<Element> layers =
                all(root.getElementsByTagName("Layer")).stream().skip(1).toList();
        assertThat(layers).hasSize(9);
        // Three of the world, six UTM zones, and JGD2011 and JGD2000 each in degrees, 19 plane zones and 5 UTM zones.
        assertThat(texts(root, crs)).hasSize(3 + 6 + 2 * 25);
        for (Element layer : layers) {
            List<String> names = texts(layer, "Name");
            String map = MAP.replace("1.3.0", version).replace("CRS=", crs + "=")
                    + names.get(0)
                    + all(layer.getElementsByTagName(dimension)).stream()
                            .map(one -> "&" + one.getAttribute("name").replace("turbine", "dim_turbine") + "="
                                    + one.getAttribute("default"))
                            .collect(Collectors.joining());
            for (String style : names.subList(1, names.size())) {
                for (String format : formats(root, "GetMap")) {
                    if (!names.get(0).equals("sites") || !format.contains("tiff")) {
                        assertServed(map + "&STYLES=" + style + "&FORMAT=" + format, format);
                    }
                }
            }
            for (String system : texts(root, crs)) {
                assertServed(map + "&" + crs + "=" + system, "image/png");
            }
            for (String format : formats(root, "GetFeatureInfo")) {
                assertServed(
                        map + "&REQUEST=GetFeatureInfo&I=5&J=5&QUERY_LAYERS=" + names.get(0) + "&INFO_FORMAT=" + format,
                        format);
            }
            for (Element legend : all(layer.getElementsByTagName("OnlineResource"))) {
                assertServed(legend.getAttribute("xlink:href"), "image/png");
            }
        }
        List<String> exceptions = formats(root, "Exception");
        String wrong = MAP.replace("1.3.0", version) + "none&EXCEPTIONS=";
        assertServed(wrong + exceptions.get(1), "image/png");
        assertServed(wrong + exceptions.get(2), "image/png");
        assertThat(http.get(wrong + exceptions.get(0)).status()).isEqualTo(400);
    }

    @Test
    void theOlderVersionHasItsOwnExceptions() throws Exception {
        Reply reply = http.get(MAP.replace("1.3.0", "1.1.1") + "msm_speed&SRS=EPSG:1");
        assertThat(reply.type()).startsWith("application/vnd.ogc.se_xml");
        assertThat(all(OgcSchemas.validate(reply.body()).getElementsByTagName("ServiceException"))
                        .get(0)
                        .getAttribute("code"))
                .isEqualTo("InvalidSRS");
    }

    @ParameterizedTest
    @CsvSource({
        "msm_mean_speed, , 3",
        "msm_mean_speed, &TIME=2024-01-01T01:00:00.000Z/2024-01-01T02:00:00Z, 3.5",
        "msm_mean_speed, &TIME=2024-01&ELEVATION=40&DIM_EXPONENT=0.5, 6",
        "msm_power_density, , 20.2125",
        "msm_speed, &TIME=2024-01-01T01:00Z/2024-01-01T01:00Z, 3",
        "msm_terrain, , 0"
    })
    void aClickAndTheMapGiveOneNumber(String layer, String settings, double value) throws Exception {
        String own = "&ELEVATION=10" + Objects.toString(settings, "");
        assertValues(
                http.get(INFO + layer + own + "&INFO_FORMAT=application/json")
                        .ok()
                        .json(),
                1e-6,
                "features/0/properties/value " + value);
        byte[] tiff = http.get(MAP + layer + own + "&FORMAT=image/geotiff").ok().body();
        assertThat((double)
                        ImageIO.read(new ByteArrayInputStream(tiff)).getRaster().getSampleFloat(43, 15, 0))
                .isCloseTo(value, within(1e-5));
    }

    @Test
    void aSiteIsDrawnAndItsNameStaysText() throws Exception {
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(http.get(MAP + "msm_speed,sites").ok().body()));
        assertThat(image.getRGB(43, 15)).isEqualTo(0xffe6550d);
        assertThat(http.get(INFO + "sites&INFO_FORMAT=text/html").ok().text())
                .contains("&lt;b&gt;男鹿")
                .doesNotContain("<b>");
        assertThat(http.get(INFO + "sites&I=0").ok().text()).contains("No data");
    }

    @Test
    void anyPageMayReadTheModelsButNoneTheSites() throws Exception {
        assertThat(http.get(MAP + "msm_speed").header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
        assertThat(http.send("OPTIONS", "/wms", "", "Origin", "https://elsewhere.example")
                        .ok()
                        .header("Access-Control-Allow-Headers"))
                .contains("Authorization");
        List<String> secret = List.of(
                MAP + "msm_speed,sites",
                INFO + "sites",
                "/tiles/sites/0/0/0.png",
                "/wmts?REQUEST=GetTile&LAYER=sites&TILEMATRIX=0&TILEROW=0&TILECOL=0",
                "/api/v1/sites");
        ServerSettings settings =
                new ServerSettings("127.0.0.1", 0, URI.create("https://wind.example"), "secret", true);
        try (Server server = Server.start(Home.open(cli.home()), settings, ModelSources.NONE)) {
            Client open = new Client(server.url());
            for (String path : secret) {
                assertThat(http.get(path).ok().header("Access-Control-Allow-Origin"))
                        .as(path)
                        .isEmpty();
                assertThat(open.get(path).status()).as(path).isEqualTo(401);
                open.get(path, "Authorization", "Bearer secret").ok();
            }
            assertThat(open.get("/wms").ok().text()).doesNotContain(">sites<");
            open.get("/edr/collections").ok();
            open.get("/wmts").ok();
        }
    }

    @Test
    void theAddressCarriesSettingsAndFollowsAProxy() throws Exception {
        assertThat(http.get(
                                "/wms?elevation=140",
                                "X-Forwarded-Proto",
                                "https",
                                "X-Forwarded-Host",
                                "gis.example",
                                "X-Forwarded-Prefix",
                                "/wind")
                        .text())
                .contains("\"https://gis.example/wind/wms?ELEVATION=140&amp;\"", "default=\"140\"");
    }

    @Test
    void wmtsIsValidAndItsTilesAreNeverStale() throws Exception {
        Document capabilities = OgcSchemas.validate(
                http.get("/wmts/1.0.0/WMTSCapabilities.xml").ok().body(), "wmts/1.0/wmtsGetCapabilities_response.xsd");
        for (Element layer : all(capabilities.getElementsByTagName("Layer"))) {
            String url = all(layer.getElementsByTagName("ResourceURL"))
                    .get(0)
                    .getAttribute("template")
                    .replace("{Style}", "default")
                    .replaceAll("\\{Tile\\w+}", "0");
            for (Element dimension : all(layer.getElementsByTagName("Dimension"))) {
                url = url.replace(
                        "{" + texts(dimension, "ows:Identifier").get(0) + "}",
                        texts(dimension, "Default").get(0));
            }
            assertServed(url, "image/png");
        }
        String kvp =
                "/wmts?SERVICE=WMTS&REQUEST=GetTile&LAYER=msm_mean_speed&TILEMATRIXSET=WebMercatorQuad&TILEMATRIX=8&TILECOL=227&TILEROW=96";
        Reply tile = http.get("/tiles/msm_mean_speed/8/227/96.png").ok();
        assertThat(http.get(kvp).body()).isEqualTo(tile.body());
        assertThat(http.get(kvp, "If-None-Match", tile.header("ETag")).status()).isEqualTo(304);
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T01:00:00Z")).ok();
        assertThat(http.get(kvp, "If-None-Match", tile.header("ETag")).ok().body())
                .isNotEqualTo(tile.body());
        Document report =
                OgcSchemas.validate(http.get(kvp + "&TILEROW=256").body(), "ows/1.1.0/owsExceptionReport.xsd");
        assertThat(all(report.getElementsByTagName("Exception")).get(0).getAttribute("exceptionCode"))
                .isEqualTo("TileOutOfRange");
    }

    @Test
    void edrGivesPositionsAndAreas() throws Exception {
        assertThat(http.get("/edr/collections")
                        .ok()
                        .json()
                        .at("/collections/0/id")
                        .asText())
                .isEqualTo("msm");
        JsonNode point = http.get(
                        "/edr/collections/msm/position?coords=POINT(139.93%2040.05)&z=40&exponent=0.5&datetime=2024-01-01T01:00Z/..")
                .ok()
                .json();
        assertThat(point.at("/ranges/u/values")).hasToString("[6,8]");
        assertValues(point, 0, "domain/axes/x/values/0 139.9375, ranges/direction/values/0 270");
        // A triangle that holds the mark, its western neighbour and the point south of it.
        JsonNode area = http.get(
                        "/edr/collections/msm/area?coords=POLYGON((139.9%2040.06,140.01%2040.06,140.01%2039.98,139.9%2040.06))&z=10&datetime=2024-01-01&parameter-name=speed")
                .ok()
                .json();
        assertThat(area.at("/ranges/speed/values")).hasToString("[2,24,null,2]");
        assertThat(area.at("/domain/axes/y/values")).hasToString("[40.05,40]");
        assertThat(http.get("/edr/collections/msm/position?coords=POINT(140+40,141+40)")
                        .status())
                .isEqualTo(400);
        assertThat(http.get("/edr/collections/msm/area?coords=POINT(1%202)").status())
                .isEqualTo(400);
        assertThat(http.get("/edr/collections/msm/cube?bbox=0,0,1,1").status()).isEqualTo(422);
    }

    @Test
    void screeningRanksTheCellsThatMeetItsLimits() throws Exception {
        JsonNode best = http.send("POST", "/api/v1/screening?model=msm&height=10&limit=2", AREA)
                .ok()
                .json();
        // 0.45 of the wind's power at 3 and 4 m/s, and none at 2, over 5,000 kW.
        assertValues(
                best,
                1e-3,
                "pointsInArea 153, features/0/properties/meanSpeed 24, features/0/geometry/coordinates/1 40.05, features/0/properties/capacityFactor 100, features/0/properties/annualMwh 43800, features/1/properties/capacityFactor 2.085");
        Path file = Files.writeString(folder.resolve("area.geojson"), AREA);
        assertThat(cli.run("screen --model msm --height 10 --limit 2 --json", file)
                        .ok()
                        .json())
                .isEqualTo(best);
        assertThat(cli.run("screen --model msm --height 10 --min-speed 5 --format csv", file)
                        .ok()
                        .out())
                .hasLineCount(2)
                .contains("\n1,40.05,140,24,");
        JsonNode offshore = http.send(
                        "POST",
                        "/api/v1/screening?model=msm&surface=sea&minShoreKm=10&maxShoreKm=20&spacingKm=15&limit=99",
                        AREA)
                .ok()
                .json();
        assertThat(offshore.get("features")).isNotEmpty().hasSizeLessThan(10).allSatisfy(cell -> {
            assertThat(cell.at("/properties/shoreKm").asDouble()).isBetween(10.0, 20.0);
            assertThat(cell.at("/properties/lon").asDouble())
                    .as("west of Akita's coast")
                    .isLessThan(139.96);
        });
        String bowTie = "{\"type\": \"Polygon\", \"coordinates\": [[[139, 39], [141, 41], [141, 39], [139, 41]]]}";
        assertThat(http.send("POST", "/api/v1/screening?model=msm", bowTie).text())
                .contains("400", "self-intersection");
        assertThat(http.send(
                                "POST",
                                "/api/v1/screening?model=msm",
                                AREA.replaceAll("(1\\d\\d\\.\\d), (\\d\\d\\.\\d)", "$2, $1"))
                        .text())
                .contains("longitude and then latitude");
    }

    @Test
    void gdalOwslibAndNetcdf4ReadTheServices() throws Exception {
        Program.tool("gdallocationinfo");
        assertThat(Program.start(
                                folder,
                                Program.python(folder, "owslib, netCDF4"),
                                Program.ROOT.resolve("server/src/test/python/gis_clients.py"),
                                http.root(),
                                folder)
                        .ok())
                .contains("The clients agree");
    }
}
