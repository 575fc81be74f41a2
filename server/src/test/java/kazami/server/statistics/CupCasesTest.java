package kazami.server.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CupCasesTest extends CasesFixture {
    private JsonNode compensated(String name, String options) throws IOException {
        return cli.run("cup compensate --json " + options, statistics(name))
                .ok()
                .json();
    }

    @Test
    void theInverseBringsBackTheGustThatTheLinearMethodTriples() throws Exception {
        JsonNode linear = compensated("cup_fig22_cup", "--distance-constant 4.3");
        assertValues(linear, 0.1, "after/peak 55.8");
        assertWarns(linear, "method=inverse, first-order");
        JsonNode inverse = compensated("cup_fig22_cup", "--distance-constant 4.3 --method inverse");
        assertValues(inverse, 0.05, "after/peak 18");
        assertThat(inverse.get("warnings")).isEmpty();
    }

    /** The cup's own σ is 1.076. What lies above half the sampling rate cannot be brought back, so 1.128 is not reached. */
    @Test
    void aCupWithTheTextbookLagIsRecognisedAndNotOverCompensated() throws Exception {
        assertThat(compensated("cup_firstorder_L4.3", "--distance-constant 4.3 --method first-order")
                        .at("/after/std")
                        .asDouble())
                .isBetween(1.085, 1.128);
        JsonNode fit = cli.run("cup fit --json", statistics("cup_firstorder_L4.3"), statistics("cup_true_wind"))
                .ok()
                .json();
        assertThat(fit.at("/follows/model").asText()).isEqualTo("first-order");
        assertValues(fit, 0.1, "distanceConstant 4.3, simulatedDistanceConstant 4.3");
        // A first-order lag has a gain of cos(phase).
        assertThat(Math.pow(10, fit.at("/gain/50").asDouble() / 20))
                .isCloseTo(Math.cos(Math.toRadians(fit.at("/phase/50").asDouble())), within(1e-5));
    }

    @Test
    void theTimeConstantMayBeGiven() throws Exception {
        JsonNode given = compensated("cup_firstorder_L4.3", "--time-constant 0.5");
        assertValues(given, 0, "periods/0/timeConstant 0.5, periods/5/timeConstant 0.5");
        // With T = L / U, the linear method is the first-order one at the mean speed.
        assertValues(
                given,
                0.005,
                "after/std "
                        + compensated("cup_firstorder_L4.3", "--distance-constant 4 --method first-order")
                                .at("/after/std"));
    }
}
