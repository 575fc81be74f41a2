package kazami.server.raw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/**
 * A WindCube v1's .rtd, with the titles that public readers of it expect. The wind is from the west, 10 m/s at 40 m and
 * 12 m/s at 135 m, so by geometry the west beam of a 30° cone has half of that toward the lidar.
 */
class WindCubeV1Test extends RawFixture {
    private static final String HEADER =
            "HeaderLength=5\nID System=WLS7-0\nScanAngle(°)=30.00\nAltitudes(m)=\t40\t135\nCNRThreshold=-21\nDirectionOffset(°)=0.000\n";
    private static final String WEST =
            "points/0/height 40, points/0/speed/0 10, points/0/direction/0 270, points/1/height 135, points/1/speed/0 12";

    /** Packed as the lidar packs it. */
    private Path rtd(String header) throws IOException {
        StringBuilder text = new StringBuilder(header + "Date\tPosition\tTemperature (°C)\tWiper");
        for (String gate : new String[] {"1", "2"}) {
            text.append("\tCNR-#\tRWS-#\tRWSD-#\tVh-#\tAzi (°)-#\tu-#\tv-#\tw-#\t".replace("#", gate));
        }
        int[] towardSign = {0, -1, 0, 1};
        for (int i = 0; i < 120; i++) {
            text.append(String.format(
                    Locale.ROOT, "\r\n06/12/2016 00:%02d:%02d.72\t%d\t20.5\tOff", i / 60, i % 60, i % 4 * 90));
            for (int speed : new int[] {10, 12}) {
                text.append("\t-5.1\t" + towardSign[i % 4] * speed / 2 + "\t0.3\t" + speed + "\t270\t0\t-" + speed
                        + "\t0\t");
            }
        }
        Path file = folder.resolve("beams.rtd.7z");
        try (OutputStream out = new LZMAOutputStream(Files.newOutputStream(file), new LZMA2Options(0), -1)) {
            out.write((text + "\r\n").getBytes(ISO_8859_1));
        }
        return file;
    }

    @Test
    void numberedGatesTakeTheHeadersHeightsAndTheDayComesFirst() throws Exception {
        JsonNode fixed = json("lidar ppi --zone UTC", rtd(HEADER));
        assertValues(fixed, 1e-3, WEST + ", formats/0/minCnr -21");
        assertThat(fixed.at("/points/0/time/0").asText()).isEqualTo("2016-12-06T00:00:00Z");
        assertThat(fixed.get("warnings").toString()).doesNotContain("own Azi");
        // 1480982400 is 2016-12-06T00:00Z.
        Path still = csv(MOTION, 125, second -> (1_480_982_400 + second) + ",0,0,0,0,0,0");
        assertValues(json("lidar floating --zone UTC", rtd(HEADER), still), 1e-3, WEST);
    }

    @Test
    void aWindThatIsNotTheFilesOwnIsWarnedOf() throws Exception {
        assertThat(json("lidar ppi --sign away", rtd(HEADER)).get("warnings").toString())
                .contains("180° from the file's own Azi", "other sign");
        assertThat(json("lidar ppi", rtd(HEADER.replace("=0.000", "=40")))
                        .get("warnings")
                        .toString())
                .contains("40° from the file's own Azi");
        // sin 30° / sin 15° is 1.93.
        assertThat(json("lidar ppi", rtd(HEADER.replace("30.00", "15")))
                        .get("warnings")
                        .toString())
                .contains("1.9 times its Vh");
    }

    @Test
    void aPackedFileThatIsCutOffIsLeftOutAndNamed() throws Exception {
        Path whole = rtd(HEADER);
        Path cut = Files.write(folder.resolve("cut.rtd.7z"), Arrays.copyOf(Files.readAllBytes(whole), 99));
        JsonNode answer = cli.run("lidar ppi --json", cut, whole).json();
        assertValues(answer, 1e-3, WEST);
        assertThat(answer.at("/refused/0").asText()).contains("cut.rtd.7z", "cut off");
    }

    @Test
    void aGateWithNoHeightIsRefused() throws Exception {
        assertThat(refusal("lidar ppi", rtd(HEADER.replace("\t135", "")))).contains("Altitudes(m)", "RWS-2");
    }
}
