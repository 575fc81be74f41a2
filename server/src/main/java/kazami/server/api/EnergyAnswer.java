package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.store.Home;

/** {@code /energy} and {@code /point/energy}. */
public record EnergyAnswer(
        @JsonUnwrapped Subject subject, @JsonUnwrapped Energy energy) {
    static EnergyAnswer of(Home home, Subject.Resolved found, Request request) throws IOException {
        PowerCurve curve = home.turbines().get(request.required(Parameter.TURBINE));
        return new EnergyAnswer(
                found.subject(),
                Energy.of(
                        found.series(),
                        curve,
                        found.air(),
                        found.subject().zone(),
                        found.subject().source().warnings()));
    }
}
