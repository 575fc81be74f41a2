package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import kazami.ingest.grid.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An octahedral grid from the file to the answers. Positions and values are ecCodes', by way of judged_grib.py. */
class ReducedGridServingTest extends ServerFixture {
    private record Point(double lat, double lon, double speed) {}

    /** Ingests the file, and returns its points within 30° of Greenwich from 20° N to 60° N. */
    private List<Point> ingest(String flags) throws Exception {
        Path script = Program.ROOT.resolve("server/src/test/python/judged_grib.py");
        Program.start(folder, Program.python(folder, "eccodes, pyproj"), script, folder, "octahedral")
                .ok();
        cli.run("ingest --model m" + flags, folder.resolve("octahedral.grib2")).ok();
        JsonNode judged = new ObjectMapper()
                .readTree(folder.resolve("octahedral.grib2.json").toFile());
        return IntStream.range(0, judged.at("/0/lat").size())
                .mapToObj(i -> new Point(
                        judged.at("/0/lat/" + i).asDouble(),
                        Sphere.longitude(judged.at("/0/lon/" + i).asDouble()),
                        Math.hypot(
                                judged.at("/0/value/" + i).asDouble(),
                                judged.at("/1/value/" + i).asDouble())))
                .filter(point -> point.lat >= 20 && point.lat <= 60 && Math.abs(point.lon) <= 29.9)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --bbox=-30,20,30,60"})
    void pointsAndSubsetsKeepTheTruePositions(String flags) throws Exception {
        List<Point> points = ingest(flags);
        assertThat(points).hasSizeGreaterThan(100);
        for (Point point : points) {
            JsonNode answer =
                    http.api("/point?model=m&height=10&lat=" + (point.lat + 0.4) + "&lon=" + (point.lon - 0.4));
            assertThat(answer.at("/gridPoint/lat").asDouble()).isCloseTo(point.lat, within(1e-4));
            assertThat(answer.at("/gridPoint/lon").asDouble()).isCloseTo(point.lon, within(1e-4));
            assertThat(answer.at("/speed/0").asDouble()).isCloseTo(point.speed, within(0.015));
        }
        String cube = "/edr/collections/m/cube?z=10&bbox=-29.9,20,29.9,60";
        JsonNode speeds = http.get(cube).ok().json().at("/ranges/speed/values");
        assertThat(IntStream.range(0, speeds.size()).filter(i -> speeds.get(i).isNumber()))
                .hasSameSizeAs(points);
        assertThat(http.get(cube + "&f=netcdf").ok().text()).startsWith("CDF");
    }

    @Test
    void aMapCoversTheWorldAndHasEachPointInItsPlace() throws Exception {
        Point point = ingest("").get(7);
        String map = "/wms?service=WMS&version=1.3.0&request=GetMap&layers=m_speed&styles=&crs=CRS:84&format=image/png"
                + "&elevation=10&transparent=true&width=90&height=45&bbox=";
        for (String box : List.of("-180,-90,180,90", "95,84,96,85", "-1,-86,1,-85")) {
            BufferedImage image = ImageIO.read(
                    new ByteArrayInputStream(http.get(map + box).ok().body()));
            assertThat(IntStream.of(image.getRGB(0, 0, 90, 45, null, 0, 90)).filter(pixel -> pixel >>> 24 == 0))
                    .isEmpty();
        }
        String around =
                (point.lon - 0.01) + "," + (point.lat - 0.01) + "," + (point.lon + 0.01) + "," + (point.lat + 0.01);
        JsonNode info = http.get(map.replace("GetMap", "GetFeatureInfo") + around
                        + "&query_layers=m_speed&i=45&j=22&info_format=application/json")
                .ok()
                .json();
        assertThat(info.findValue("value").asDouble()).isCloseTo(point.speed, within(0.015));
    }
}
