package kazami.server.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A synthetic model that is the same everywhere at sea, and masts whose true ratio to it is known. */
class CorrectedMapTest extends ServerFixture {
    private static final int DAYS = 91;
    private static final double[][] MASTS = {
        {39.6, 137}, {39.6, 137.5}, {39.6, 138}, {40, 137.25}, {40, 137.75}, {40.4, 137}, {40.4, 137.5}, {40.4, 138}
    };
    private static final String MIDDLE = "lat=40.2&lon=137.5&height=10";

    private static double wind(int hour) {
        return 8 + 3 * Math.sin(2 * Math.PI * hour / 24);
    }

    @BeforeEach
    void addModel() throws IOException {
        cli.run("ingest", SmallGrib.writeSea(folder, DAYS, CorrectedMapTest::wind))
                .ok();
    }

    private void addMast(int number, int days, double ratio) throws Exception {
        http.send(
                        "PUT",
                        "/api/v1/sites/m" + number,
                        "{\"lat\": " + MASTS[number][0] + ", \"lon\": " + MASTS[number][1] + "}")
                .ok();
        http.send(
                        "POST",
                        "/api/v1/sites/m" + number + "/datasets/mast",
                        IntStream.range(0, 24 * days)
                                .mapToObj(hour ->
                                        Instant.parse("2023-12-31T23:30:00Z").plusSeconds(3600L * hour) + ","
                                                + Numbers.plain(ratio * wind(hour), 4) + "\n")
                                .collect(Collectors.joining("", "time,Speed 10m (m/s)\n", "")))
                .ok();
    }

    private double mapped(String query) throws Exception {
        return http.get("/tiles/msm_mean_speed/value.json?" + query)
                .ok()
                .json()
                .get("value")
                .asDouble();
    }

    @Test
    void aBiasFieldIsLearned() throws Exception {
        for (int mast = 0; mast < MASTS.length; mast++) {
            addMast(mast, DAYS, 1.1 + 0.06 * (MASTS[mast][1] - 137.5));
        }
        JsonNode answer = both("validation", "/validation", "model=msm");
        // The first mast's ratio is 1.07, and the model's mean is 8 with a mean square of 68.5.
        assertValues(
                answer,
                0.005,
                "rows/0/me -0.56, rows/0/rmse " + 0.07 * Math.sqrt(68.5) + ", rows/0/count 2184, models/0/me -0.8");
        assertThat(answer.at("/models/0/applied").asBoolean()).isTrue();
        assertThat(answer.at("/models/0/leaveOneOut/after").asDouble())
                .isLessThan(answer.at("/models/0/leaveOneOut/before").asDouble() / 3);
        // No mast stands here, where the truth is 8.8 m/s.
        assertThat(mapped(MIDDLE + "&corrected=true"))
                .isCloseTo(8.8, within(0.03))
                .isCloseTo(
                        http.api("/point?model=msm&corrected=true&" + MIDDLE)
                                .get("meanSpeed")
                                .asDouble(),
                        within(1e-3));
        assertThat(mapped(MIDDLE)).isCloseTo(8, within(0.005));
        assertThat(mapped("lat=41&lon=136.5&height=10&corrected=true"))
                .as("85 km from the nearest mast")
                .isBetween(8.1, 8.55);
    }

    @Test
    void noiseIsWithheld() throws Exception {
        Random random = new Random(1);
        for (int mast = 0; mast < MASTS.length; mast++) {
            addMast(mast, DAYS, 1 + 0.05 * random.nextGaussian());
        }
        assertThat(http.api("/validation").at("/models/0/applied").asBoolean(true))
                .isFalse();
        assertThat(mapped(MIDDLE + "&corrected=true")).isEqualTo(mapped(MIDDLE));
        assertThat(http.get("/tiles/msm_mean_speed/legend.json?corrected=true").text())
                .contains("no better than luck");
    }

    @Test
    void aShortMastDoesNotMakeTheThird() throws Exception {
        for (int mast = 0; mast < 3; mast++) {
            addMast(mast, mast == 2 ? 80 : DAYS, 1.1);
        }
        assertThat(http.api("/point?model=msm&corrected=true&" + MIDDLE)
                        .get("warnings")
                        .toString())
                .contains("needs three sites, and has 2");
        addMast(2, DAYS, 1.1);
        assertThat(mapped(MIDDLE + "&corrected=true")).isGreaterThan(8.4);
    }

    @Test
    void modelsAreRankedOnTheHoursThatTheyShare() throws Exception {
        cli.run("ingest --model windy", SmallGrib.writeSea(folder, 10, hour -> wind(hour) + 1))
                .ok();
        addMast(0, 20, 1);
        JsonNode answer = http.api("/validation");
        assertThat(answer.get("models").findValuesAsText("model")).containsExactly("msm", "windy");
        assertValues(
                answer, 0.005, "rows/0/count 240, rows/1/count 240, models/0/rmse 0, models/1/me 1, models/1/rank 2");
        assertThat(http.get("/api/v1/validation?format=html").ok().text()).contains("windy: ME / RMSE", "+1.00 / 1.00");
        assertValues(
                http.get("/tiles/windy_mean_speed/value.json?minus=msm&" + MIDDLE)
                        .ok()
                        .json(),
                0.005,
                "value 1");
    }
}
