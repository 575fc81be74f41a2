package kazami.server.raw;

import static kazami.server.raw.SyntheticWind.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper from Fujita et al.'s equations, or are the truth of a synthetic wind. */
class CupTest extends RawFixture {
    private static final String SPEEDS = "time,speed";

    private static double[] speeds(Cli.Outcome outcome) {
        return outcome.ok()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[1])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    @Test
    void aStepIsFollowedTo63PercentInOneDistanceConstant() throws Exception {
        // 4.3 m of a 10 m/s wind takes 0.43 s.
        Cli.Outcome outcome = cli.run(
                "cup simulate --distance-constant 4.3", csv(SPEEDS, 1000, i -> i / 1000.0 + "," + (i == 0 ? 0 : 10)));
        assertThat(speeds(outcome)[430]).isCloseTo(6.321, within(0.005));
        assertThat(outcome.out()).contains("\n0.43,");
    }

    @Test
    void theCompensatorLeadsByItsTimeConstant() throws Exception {
        // σ is 1, so T is 2.780 s; at each upward crossing dv/dt is √2 · 2π / 60.
        Path wave = csv(SPEEDS, 6000, i -> row(i / 10.0, 8 + Math.sqrt(2) * Math.sin(2 * Math.PI * i / 600)));
        assertValues(
                json("cup compensate --distance-constant 4.3", wave),
                5e-4,
                "k 0.3996, periods/0/timeConstant 2.780, after/mean 8, before/gust 9.4084");
        assertThat(speeds(cli.run("cup compensate --distance-constant 4.3", wave))[600])
                .isCloseTo(8 + 2.780 * 0.14810, within(1e-3));
    }

    @Test
    void steadyWindAndGapsAreLeftAlone() throws Exception {
        Path steps = csv(
                SPEEDS,
                IntStream.range(0, 300)
                        .filter(t -> t / 50 != 2)
                        .mapToObj(t ->
                                t == 200 ? SyntheticWind.time(t) + ",9999" : row(t, t < 100 ? 5 : t < 200 ? 9 : 2)));
        assertThat(Arrays.stream(speeds(cli.run("cup compensate --distance-constant 4.3", steps)))
                        .distinct())
                .containsExactly(5.0, 9.0, Double.NaN, 2.0);
        Cli.Outcome constant = cli.run("cup compensate --distance-constant 4.3", csv(SPEEDS, 100, t -> row(t, 7)));
        assertThat(speeds(constant)).containsOnly(7);
        assertThat(constant.err()).contains("held at 10 s");
        assertThat(refusal("cup compensate --distance-constant 4.3", csv(SPEEDS, 100, t -> row(600 * t, 7))))
                .contains("600 s apart");
    }

    /** The equation by Euler's method in steps of 10 ms, apart from Kazami's integration. */
    private Path cupAndSonic(double seconds, int perSecond, double distanceConstant) throws IOException {
        SyntheticWind wind = new SyntheticWind(3, 8, 270, 1.2, 0.5);
        double[] truth = IntStream.rangeClosed(0, (int) (10 * seconds))
                .mapToObj(i -> wind.at(i / 10.0))
                .mapToDouble(at -> Math.hypot(at[0], at[1]))
                .toArray();
        List<String> rows = new ArrayList<>();
        double cup = truth[0];
        for (int i = 0; i < 100 * seconds; i++) {
            double now = truth[i / 10] + (truth[i / 10 + 1] - truth[i / 10]) * (i % 10) / 10;
            if (i % (100 / perSecond) == 0) {
                rows.add(row(i / 100.0, cup, now));
            }
            cup += 0.01 * (Math.E - 1) / distanceConstant * Math.abs(now - cup) * (now - cup);
        }
        return csv("time,cup,sonic", rows.stream());
    }

    @ParameterizedTest
    @CsvSource({"1, measured", "10, measured", "1, fitted"})
    void compensationRemovesAtLeastHalfOfTheShortfall(int perSecond, String sigma) throws Exception {
        Path pair = cupAndSonic(3600, perSecond, 4.3);
        double truth = json("cup simulate --distance-constant 4.3", pair)
                .at("/before/std")
                .asDouble();
        JsonNode answer = json("cup compensate --distance-constant 4.3 --sigma " + sigma, pair);
        double shortfall = truth - answer.at("/before/std").asDouble();
        assertThat(shortfall).isGreaterThan(0.05);
        assertThat(answer.at("/after/std").asDouble()).isCloseTo(truth, within(shortfall / 2));
        assertThat(answer.at("/after/mean").asDouble())
                .isCloseTo(answer.at("/before/mean").asDouble(), within(1e-9));
        assertThat(answer.at("/after/gust").asDouble())
                .isGreaterThan(answer.at("/before/gust").asDouble());
    }

    @Test
    void theDistanceConstantIsFoundAgain() throws Exception {
        Path pair = cupAndSonic(4096, 2, 4.3);
        JsonNode fit = json("cup fit", pair);
        assertValues(fit, 0.15, "simulatedDistanceConstant 4.3");
        assertValues(fit, 1.5, "distanceConstant 4.3");
        assertThat(refusal("cup fit --column sonic --sonic-column cup", pair)).contains("no lag");
        assertThat(refusal("cup fit", csv(SPEEDS, 100, t -> row(t, t % 7)))).contains("sonic is missing");
    }

    @Test
    void whiteNoiseIsFlatAndALagIsItsTransferFunction() throws Exception {
        Random random = new Random(4);
        double[] noise = IntStream.range(0, 40_000)
                .mapToDouble(i -> 10 + random.nextGaussian())
                .toArray();
        double[] lagged = {10};
        Path sonic = csv(SPEEDS, noise.length, i -> row(i / 4.0, noise[i]));
        // A first-order lag of 2.780 s, which at σ = 1 is a distance constant of 4.3 m.
        Path cup = csv(
                SPEEDS,
                noise.length,
                i -> row(i / 4.0, lagged[0] += (1 - Math.exp(-0.25 / 2.78)) * (noise[i] - lagged[0])));
        JsonNode spectra =
                upload("/cup/spectrum", "cup", cup, "sonic", sonic).ok().json();
        assertValues(spectra, 0.2, "samples 32768, binsInBand 100, distanceConstant 4.3");
        // A variance of 1 over 2 Hz.
        assertThat(spectra.get("sonic")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.02));
        assertThat(spectra.at("/ratio/10").asDouble() / spectra.at("/model/10").asDouble())
                .isCloseTo(1, within(0.1));
        assertThat(cli.run("cup spectrum", cup).ok().out()).contains("Hz").doesNotContain("sonic");
    }

    @Test
    void compensatedPeriodsBecomeADataset() throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        Path samples = csv(
                "日時,風速,風向",
                1500,
                t -> row(t, 8 + Math.sin(2 * Math.PI * t / 20), t % 2 == 0 ? 350 : 30)
                        .replace("Z", ""));
        assertThat(cli.run("cup compensate --distance-constant 2 --into s/cup", samples)
                        .status())
                .isEqualTo(2);
        assertThat(cli.run("cup compensate --distance-constant 2 --into s/cup --height 58", samples)
                        .ok()
                        .err())
                .contains("read as Asia/Tokyo");
        JsonNode series = http.api("/sites/s/series?of=cup@58");
        assertThat(series.at("/time/0").asText()).isEqualTo("2023-12-31T15:00:00Z");
        assertValues(series, 1e-4, "speed/1 8, direction/1 10");
        assertThat(series.at("/speed/2").isNull()).as("half a period").isTrue();
    }
}
