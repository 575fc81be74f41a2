package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a GIS asks beyond a plain map, on {@link SmallGrib}: westerlies of 2, 3 and 4 m/s. Values are worked out on paper. */
class GisServicesTest extends ServerFixture {
    private static final String VALUE = "/value.json?lat=40&lon=139.6&height=10&";
    private static final String MAP =
            "/wms?VERSION=1.3.0&REQUEST=GetMap&CRS=CRS:84&BBOX=139.5,39.8,140.5,40.2&WIDTH=500&HEIGHT=200&FORMAT=image/png&ELEVATION=10&LAYERS=";
    private static final String EDR = "/edr/collections/msm/";

    @BeforeEach
    void fill() throws IOException {
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T00:00:00Z")).ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        speed      | time=2024-01-01T01:20:00Z&nearest=true                 | 3
        speed      | time=2024-01-01T01:40:00Z&nearest=true                 | 4
        speed      | time=2024-01-01T01:00:00Z,2024-01-01T00:00:00Z         | 3
        mean_speed | time=2024-01-01T01:00:00Z,2024-01-01T02:00:00Z         | 3.5
        mean_speed | minusTime=2024-01-01T00:00:00Z/2024-01-01T01:00:00Z    | 0.5
        direction  | time=2024                                              | 270
        """)
    void aTimeMayBeNearAListOrADifference(String kind, String query, double value) throws Exception {
        assertValues(http.get("/tiles/msm_" + kind + VALUE + query).ok().json(), 1e-3, "value " + value);
    }

    @Test
    void aBrokenListMakesNoClimateAndANearTimeIsOwnedUp() throws Exception {
        assertThat(http.get("/tiles/msm_mean_speed" + VALUE + "time=2024-01-01T00:00:00Z,2024-01-01T02:00:00Z")
                        .status())
                .isEqualTo(400);
        assertThat(http.get(MAP + "msm_speed&TIME=2024-01-01T01:20:00Z&NEAREST=true")
                        .ok()
                        .header("Warning"))
                .contains("2024-01-01T01:00:00Z");
    }

    @Test
    void fittedColoursFollowTheView() throws Exception {
        JsonNode legend = http.get("/tiles/msm_mean_speed/legend.json?height=10&range=auto&bbox=139.5,39.8,139.7,40")
                .ok()
                .json();
        // The wind is 3 m/s all over this view, so the range is its narrowest.
        assertValues(legend, 0.06, "min 2.7, max 3.3");
        assertThat(http.get("/tiles/msm_mean_speed/legend.json?height=10&range=auto&bbox=139.95,40,140.05,40.1")
                        .ok()
                        .json()
                        .get("max")
                        .asDouble())
                .isBetween(18.0, 25.0);
        assertThat(http.get(MAP + "msm_mean_speed&COLORSCALERANGE=auto").ok().body())
                .isNotEqualTo(http.get(MAP + "msm_mean_speed").body());
    }

    /** From 3 to 24 m/s over the 31 pixels to the mark, the line of 10 m/s lies a third of the way. */
    @Test
    void anIsolineLiesAtItsValue() throws Exception {
        String map = MAP + "msm_mean_speed&COLORSCALERANGE=-30,10&STYLES=";
        BufferedImage plain =
                ImageIO.read(new ByteArrayInputStream(http.get(map).ok().body()));
        BufferedImage lined = ImageIO.read(
                new ByteArrayInputStream(http.get(map + "contours").ok().body()));
        assertThat(IntStream.range(200, 250).filter(x -> plain.getRGB(x, 74) != lined.getRGB(x, 74)))
                .isNotEmpty()
                .contains(229)
                .allMatch(x -> x > 215 && x < 243);
    }

    @ParameterizedTest
    @CsvSource({
        "2.0.1, GetCapabilities, wcs/2.0/wcsAll.xsd",
        "2.0.1, DescribeCoverage, wcs/2.0/wcsAll.xsd",
        "1.0.0, GetCapabilities, wcs/1.0.0/wcsCapabilities.xsd",
        "1.0.0, DescribeCoverage, wcs/1.0.0/describeCoverage.xsd"
    })
    void theDocumentsOfWcsFollowOgcsSchemas(String version, String request, String schema) throws Exception {
        byte[] xml = http.get("/wcs?SERVICE=WCS&COVERAGE=msm_speed&COVERAGEID=msm_speed&VERSION=" + version
                        + "&REQUEST=" + request)
                .ok()
                .body();
        assertThat(OgcSchemas.validate(xml, schema).getDocumentElement().getTextContent())
                .contains("msm_speed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        none                                   | 404 | NoSuchCoverage
        msm_speed&SUBSET=Lat(50,51)            | 404 | InvalidSubsetting
        msm_speed&SUBSET=depth(1)              | 404 | InvalidAxisLabel
        msm_speed&SCALEFACTOR=1000             | 400 | KAZAMI_MAX_IMAGE_PIXELS
        msm_speed&FORMAT=image/png             | 400 | image/tiff
        """)
    void wcsRefusesInItsOwnForm(String query, int status, String cause) throws Exception {
        Client.Reply reply = http.get("/wcs?REQUEST=GetCoverage&COVERAGEID=" + query);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.text()).contains("ExceptionReport", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10,40", "10/40", "R2/10/30"})
    void edrTakesSeveralHeights(String z) throws Exception {
        String query = "&exponent=0.5&datetime=2024-01-01T01:00:00Z&parameter-name=speed&z=" + z;
        JsonNode point =
                http.get(EDR + "position?coords=POINT(139.5+40)" + query).ok().json();
        assertThat(point.at("/domain/axes/z/values").toString() + point.at("/ranges/speed/values"))
                .isEqualTo("[10,40][3,6]");
        assertThat(http.get(EDR + "cube?bbox=139.49,39.99,139.57,40.01&f=csv" + query)
                        .ok()
                        .text()
                        .lines())
                .containsExactly(
                        "time,lat,lon,height,speed",
                        "2024-01-01T01:00:00Z,40,139.5,10,3",
                        "2024-01-01T01:00:00Z,40,139.5625,10,3",
                        "2024-01-01T01:00:00Z,40,139.5,40,6",
                        "2024-01-01T01:00:00Z,40,139.5625,40,6");
    }

    /** The four neighbours are 5.3 and 5.6 km away, and the next 7.7. */
    @Test
    void aRadiusTakesThePointsWithinIt() throws Exception {
        assertThat(http.get(
                                EDR
                                        + "radius?coords=POINT(140+40)&within=6000&within-units=m&datetime=2024-01-01T00:00:00Z&f=csv")
                        .ok()
                        .text()
                        .lines())
                .hasSize(1 + 5);
    }
}
