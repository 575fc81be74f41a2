package kazami.server.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judges are ImageIO for the pixels, and zlib for the stream and its checksum. */
class PngTest {
    /** Widths on either side of deflate's window, and colours from one to all different. */
    @ParameterizedTest
    @CsvSource({
        "1, 1",
        "1, 70000",
        "2, 300",
        "65, 9",
        "256, 256",
        "1024, 200",
        "4096, 40",
        "8191, 20",
        "8192, 20",
        "70000, 3"
    })
    void anyPictureReadsBack(int width, int height) throws IOException {
        Random random = new Random(width);
        for (int colours : new int[] {1, 2, 30, 256, 100_000}) {
            int[] palette = random.ints(colours).toArray();
            int[] argb = new int[width * height];
            double copied = 1 - Math.pow(random.nextDouble(), 4);
            for (int i = 0; i < argb.length; i++) {
                int earlier = i - (random.nextInt(20) > 0 ? 1 : width);
                argb[i] =
                        earlier >= 0 && random.nextDouble() < copied ? argb[earlier] : palette[random.nextInt(colours)];
            }
            byte[] png = Png.of(argb, width);
            assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0, width, height, null, 0, width))
                    .isEqualTo(argb);
            // The stream follows the signature, the header and its own chunk's length and name.
            assertThat(new InflaterInputStream(new ByteArrayInputStream(png, 41, png.length)).readAllBytes())
                    .hasSize(height * (1 + 4 * width));
        }
    }
}
