package kazami.server.api;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.curves.CurveOptions;
import kazami.ingest.read.logger.curves.CurveReader;
import kazami.ingest.read.logger.curves.PowerUnit;
import kazami.ingest.store.Home;
import org.jspecify.annotations.Nullable;

/**
 * A power curve: {@code speed} in m/s and {@code power} in kW, in air of {@code density} kg/m³.
 *
 * @param thrust the thrust coefficient at each speed; null when the curve has none
 */
public record TurbineAnswer(
        String id,
        double ratedKw,
        double diameter,
        double density,
        double peakPowerCoefficient,
        double[] speed,
        double[] power,
        double @Nullable [] thrust,
        List<String> warnings) {
    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.ROTOR, Parameter.CURVE, Parameter.CURVE_DENSITY, Parameter.CURVE_SHEET, Parameter.POWER_UNIT);

    public static TurbineAnswer of(PowerCurve curve) {
        return new TurbineAnswer(
                curve.name(),
                curve.ratedKw(),
                curve.diameter(),
                curve.density(),
                curve.peakPowerCoefficient(),
                curve.speeds(),
                curve.power(),
                curve.thrust(),
                curve.warnings());
    }

    public static List<TurbineAnswer> all(Home home) throws IOException {
        return home.turbines().all().stream().map(TurbineAnswer::of).toList();
    }

    /** Stores the curve in a file. True when it is new. */
    public static boolean save(Home home, String name, NamedFile file, Request request) throws IOException {
        CurveOptions options = new CurveOptions(
                name,
                request.number(Parameter.ROTOR, 0.1, 500).orElse(Double.NaN),
                request.number(Parameter.CURVE_DENSITY, AirDensity.LEAST, AirDensity.MOST)
                        .orElse(Double.NaN),
                request.text(Parameter.CURVE).orElse(null),
                request.text(Parameter.CURVE_SHEET).orElse(null),
                request.choice(Parameter.POWER_UNIT, PowerUnit.class).orElse(null));
        PowerCurve curve;
        try {
            file.requireReadable();
            curve = CurveReader.read(file.path(), options);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
        return home.turbines().put(curve);
    }
}
