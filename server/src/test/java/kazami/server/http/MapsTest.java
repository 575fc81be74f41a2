package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.IntSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;
import kazami.server.Client.Reply;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Tiles and WMS, on a grid with one marked point. Its projected coordinates are from GDAL 3.6's gdaltransform. */
class MapsTest extends ServerFixture {
    private static final String GET_MAP =
            "/wms?service=WMS&version=1.3.0&request=GetMap&layers=msm_speed&styles=&format=image/png&transparent=TRUE&elevation=10";
    private static final String WHOLE = GET_MAP + "&crs=CRS:84&bbox=139.5,39.8,140.5,40.2&width=40&height=20";

    @BeforeEach
    void fill() throws Exception {
        cli.run(
                        "ingest",
                        SmallGrib.write(folder, "2024-01-01T00:00:00Z"),
                        SmallGrib.write(folder, "2024-01-01T06:00:00Z"))
                .ok();
    }

    private BufferedImage image(String path) throws Exception {
        Reply reply = http.get(path).ok();
        assertThat(reply.type()).isEqualTo("image/png");
        return ImageIO.read(new ByteArrayInputStream(reply.body()));
    }

    /** 24 m/s is pale yellow, and the rest dark violet. */
    private static void assertMarkAt(BufferedImage image, double x, double y) {
        IntSummaryStatistics xs = new IntSummaryStatistics();
        IntSummaryStatistics ys = new IntSummaryStatistics();
        for (int row = 0; row < image.getHeight(); row++) {
            for (int column = 0; column < image.getWidth(); column++) {
                if (((image.getRGB(column, row) >> 8) & 0xff) > 170) {
                    xs.accept(column);
                    ys.accept(row);
                }
            }
        }
        assertThat(xs.getAverage() + 0.5).isCloseTo(x, within(0.6));
        assertThat(ys.getAverage() + 0.5).isCloseTo(y, within(0.6));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/marked-point.csv")
    void theMarkLandsOnItsPixelInALopsidedBox(String crs, double east, double north, boolean northFirst)
            throws Exception {
        double pixel = Math.abs(east) == 140 ? 0.004 : 400;
        double[] x = {east - 30 * pixel, east + 170 * pixel};
        double[] y = {north - 20 * pixel, north + 70 * pixel};
        String eastward = x[0] + "," + y[0] + "," + x[1] + "," + y[1];
        String modern = GET_MAP + "&crs=" + crs + "&bbox="
                + (northFirst ? y[0] + "," + x[0] + "," + y[1] + "," + x[1] : eastward);
        for (String map : List.of(modern, GET_MAP.replace("1.3.0", "1.1.1") + "&srs=" + crs + "&bbox=" + eastward)) {
            String sized = map + "&width=200&height=90";
            assertMarkAt(image(sized), 30, 70);
            assertMarkAt(image(sized + "&smooth=false"), 30, 70);
            String click =
                    sized.replace("GetMap", "GetFeatureInfo") + "&query_layers=msm_speed&info_format=application/json"
                            + (map.equals(modern) ? "&i=30&j=70" : "&x=30&y=70");
            assertValues(
                    http.get(click).ok().json(),
                    0,
                    "features/0/properties/value 24, features/0/geometry/coordinates/0 140");
        }
    }

    @Test
    void theMarkLandsOnItsPixelInATile() throws Exception {
        // (20037508.34 + 15584728.71) / 156543.03 = 227.5556, and (20037508.34 - 4873210.81) / 156543.03 = 96.8698.
        BufferedImage tile = image("/tiles/msm_speed/8/227/96.png?height=10");
        assertMarkAt(tile, 0.5556 * 256, 0.8698 * 256);
        assertThat(tile.getRGB(0, 0)).as("off the grid").isZero();
    }

    @Test
    void timeHeightAndExponentChangeTheColourAsTheyChangeTheSpeed() throws Exception {
        int four = image(WHOLE + "&time=2024-01-01T02:00:00.000Z").getRGB(0, 0);
        assertThat(image(WHOLE + "&time=2024-01-01").getRGB(0, 0)).isNotEqualTo(four);
        assertThat(image(WHOLE).getRGB(0, 0)).as("the latest").isEqualTo(four);
        assertThat(image(WHOLE + "&time=2024-01-01T01:30Z/2024-01-01T05:00Z").getRGB(0, 0))
                .as("the last in a range")
                .isEqualTo(four);
        assertThat(image(WHOLE.replace("elevation=10", "elevation=40&dim_exponent=0.5") + "&time=2024-01-01")
                        .getRGB(0, 0))
                .isEqualTo(four);
        assertThat(image(WHOLE + "&time=2024-01-01&colorscalerange=0,10").getRGB(0, 0))
                .isEqualTo(image(WHOLE + "&colorscalerange=0,20").getRGB(0, 0));
    }

    @Test
    void aBoxOffTheDataIsBlank() throws Exception {
        String elsewhere =
                GET_MAP.replace("TRUE", "FALSE") + "&bgcolor=0x102030&crs=CRS:84&bbox=0,0,1,1&width=2&height=2";
        assertThat(image(elsewhere).getRGB(1, 1)).isEqualTo(0xff102030);
    }

    @Test
    void capabilitiesGiveIntervalsAndEachSystemsOwnOrder() throws Exception {
        Document document = OgcSchemas.validate(
                http.get("/wms?SERVICE=WMS&REQUEST=GetCapabilities").ok().body(), "wms/1.3.0/capabilities_1_3_0.xsd");
        Element time = (Element) document.getElementsByTagName("Dimension").item(0);
        assertThat(time.getTextContent())
                .isEqualTo(
                        "2024-01-01T00:00:00Z/2024-01-01T02:00:00Z/PT1H,2024-01-01T06:00:00Z/2024-01-01T08:00:00Z/PT1H");
        Element latitudeFirst =
                (Element) document.getElementsByTagName("BoundingBox").item(1);
        assertThat(latitudeFirst.getAttribute("CRS") + " " + latitudeFirst.getAttribute("minx"))
                .isEqualTo("EPSG:4326 39.775");
    }

    @Test
    void aWrongRequestGetsAValidExceptionReport() throws Exception {
        String cases = """
                layers=msm_speed | layers=%3Cx%3E%00 | LayerNotDefined
                styles= | styles=plaid | StyleNotDefined
                format=image/png | format=image/gif | InvalidFormat
                crs=CRS:84 | crs=EPSG:9999 | InvalidCRS
                elevation=10 | time=2024-01-01T04:00Z | InvalidDimensionValue
                elevation=10 | elevation=-5 | InvalidDimensionValue
                request=GetMap | request=GetStyles | OperationNotSupported
                width=40 | width=4097 | InvalidParameterValue
                width=40 | wide=40 | MissingParameterValue
                bbox=139.5 | bbox=141 | InvalidParameterValue
                bbox=139.5 | bbox=140.5 | InvalidParameterValue
                height=20 | height=20&sld_body=%3Cx/%3E | OperationNotSupported
                height=20 | height=20&layers=msm_mean_speed&styles=barbs | StyleNotDefined
                height=20 | height=20&layers=msm_capacity_factor&dim_turbine=none | InvalidDimensionValue
                height=20 | height=20&layers=sites,,,,,,,, | InvalidParameterValue
                request=GetMap | request=GetFeatureInfo&query_layers=msm_speed&i=40&j=0 | InvalidPoint
                bbox=139.5 | bbox=NaN | InvalidParameterValue
                """;
        for (String line : cases.lines().toList()) {
            String[] parts = line.split(" \\| ", -1);
            Reply reply = http.get(WHOLE.replace(parts[0], parts[1]));
            Document report = OgcSchemas.validate(reply.body(), "wms/1.3.0/exceptions_1_3_0.xsd");
            assertThat(((Element) report.getElementsByTagName("ServiceException")
                                    .item(0))
                            .getAttribute("code"))
                    .as(line)
                    .isEqualTo(parts[2]);
        }
        assertThat(http.get("/tiles/msm_speed/2/4/0.png").status()).isEqualTo(400);
        assertThat(http.get("/tiles/gsm_speed/0/0/0.png").status()).isEqualTo(404);
        assertThat(http.get("/tiles/msm_speed/0/0/0.png?time=2020-01-01").status())
                .isEqualTo(422);
    }

    /** The hours 0 to 2 and 6 to 8 of one day are stored, and the speed is 2, 3 and 4 m/s in each run. */
    @Test
    void aClimateOfMostlyMissingDaysIsHatchedAndSaysItsCoverage() throws Exception {
        String map = WHOLE.replace("msm_speed", "msm_mean_speed");
        String click = map.replace("GetMap", "GetFeatureInfo")
                + "&query_layers=msm_mean_speed&info_format=application/json&i=1&j=1";
        int hatch = 0xffd9d9d9;
        assertThat(image(map + "&time=2024-01-01").getRGB(1, 1)).isNotEqualTo(hatch);
        assertThat(image(map + "&time=2024-01").getRGB(1, 1)).isEqualTo(hatch);
        assertValues(
                http.get(click + "&time=2024-01").ok().json(), 1e-3, "features/0/properties/coverage " + 600.0 / 744);
        assertValues(
                http.get(click + "&from=2024-01-01T06:00Z&to=2024-01-01T08:00Z")
                        .ok()
                        .json(),
                1e-3,
                "features/0/properties/value 2.5, features/0/properties/coverage 100");
        assertValues(
                http.get(click.replace("elevation=10", "elevation=40") + "&n=2")
                        .ok()
                        .json(),
                1e-3,
                "features/0/properties/value 6");
        assertThat(image(map).getRGB(1, 1)).isNotEqualTo(hatch);
        cli.run("ingest", SmallGrib.write(folder, "2024-01-10T00:00:00Z")).ok();
        assertThat(image(map).getRGB(1, 1)).isEqualTo(hatch);
        assertThat(http.send(
                                "POST",
                                "/api/v1/screening?model=msm",
                                "{\"type\": \"Polygon\", \"coordinates\": [[[139, 39], [141, 39], [141, 41], [139, 39]]]}")
                        .ok()
                        .text())
                .contains("Only 20 % of the period's days");
    }
}
