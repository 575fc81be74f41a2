package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import kazami.analysis.climate.Climate;

/** {@code /climate} and {@code /point/climate}. */
public record ClimateAnswer(
        @JsonUnwrapped Subject subject, @JsonUnwrapped Climate climate, double betzLimit) {
    static ClimateAnswer of(Subject.Resolved found, Request request) {
        return new ClimateAnswer(
                found.subject(),
                Climate.of(
                        found.series(),
                        found.subject().zone(),
                        request.sectors(),
                        found.air(),
                        found.subject().source().warnings()),
                Climate.BETZ_LIMIT);
    }
}
