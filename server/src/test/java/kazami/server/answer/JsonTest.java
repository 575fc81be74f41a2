package kazami.server.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick writers of long series, against the JDK's own. */
class JsonTest {
    @Test
    void numbersAndTimesAreWrittenAsJavaWritesThem() throws IOException {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            double value = Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(12)))
                    / Math.pow(10, random.nextInt(7));
            String text = Json.MAPPER.writeValueAsString(new double[] {value}).replaceAll("[\\[\\]]", "");
            assertThat(Double.parseDouble(text)).isCloseTo(value, within(Math.abs(value) * 1e-15));
            assertThat(text).matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?|.*E.*");
            Instant time =
                    Instant.ofEpochSecond(random.nextLong(-7_000_000_000L, 9_000_000_000L), i % 9 == 0 ? 5_000_000 : 0);
            assertThat(Json.MAPPER.writeValueAsString(time)).isEqualTo("\"" + time + "\"");
        }
    }
}
