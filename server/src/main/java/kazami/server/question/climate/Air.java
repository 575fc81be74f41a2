package kazami.server.question.climate;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.site.WindSource;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/** The air density that a request asks for, and a warning where the default is far from the site's. */
public record Air(AirDensity density, List<String> warnings) {
    // Above this elevation, in m, standard air is over 3 % too dense.
    private static final double HIGH_GROUND = 300;

    /**
     * @param elevation of the ground, m above sea; NaN where it is not known
     * @param measured gives the density from a dataset's own sensors; null where there can be none
     */
    public static Air of(Request request, double elevation, double height, @Nullable Measured measured)
            throws IOException {
        String given = request.text(ClimateParameters.DENSITY).orElse("").strip();
        double standard = AirDensity.standardAt(elevation + height);
        if (given.equalsIgnoreCase("measured") && measured != null) {
            return new Air(measured.density(), List.of());
        }
        if (given.equalsIgnoreCase("elevation")) {
            if (Double.isNaN(standard)) {
                throw Refusal.unusable(
                        "density=elevation needs the ground's elevation and a height above it. Give the site an elevation, or give density as a number.");
            }
            return new Air(AirDensity.constant(standard), List.of());
        }
        return new Air(
                AirDensity.constant(request.number(ClimateParameters.DENSITY, AirDensity.LEAST, AirDensity.MOST)
                        .orElse(AirDensity.STANDARD)),
                given.isEmpty() && elevation > HIGH_GROUND && !Double.isNaN(standard)
                        ? List.of("The air's density was taken as 1.225 kg/m³, but at "
                                + Numbers.plain(elevation + height, 0) + " m above sea it is about "
                                + Numbers.plain(standard, 3)
                                + ". Power density and energy are too high; give density=elevation.")
                        : List.of());
    }

    /** Returns the air at a height of a site's dataset or model. */
    public static Air at(WindSource.At at, Request request, AppliedRules rules) throws IOException {
        return of(
                request,
                Objects.requireNonNullElse(at.source().site().elevation(), Double.NaN),
                at.height(),
                () -> at.measuredDensity(rules));
    }

    public interface Measured {
        AirDensity density() throws IOException;
    }
}
