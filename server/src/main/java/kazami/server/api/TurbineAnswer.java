package kazami.server.api;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Datasets;
import kazami.ingest.turbine.CurveReader;

/** A power curve: {@code speed} in m/s and {@code power} in kW. */
public record TurbineAnswer(
        String id, double ratedKw, double diameter, double peakPowerCoefficient, double[] speed, double[] power) {
    public static final List<Parameter> PARAMETERS = List.of(Parameter.ROTOR);

    public static TurbineAnswer of(PowerCurve curve) {
        return new TurbineAnswer(
                curve.name(),
                curve.ratedKw(),
                curve.diameter(),
                curve.peakPowerCoefficient(),
                curve.speeds(),
                curve.power());
    }

    public static List<TurbineAnswer> all(Home home) throws IOException {
        return home.turbines().all().stream().map(TurbineAnswer::of).toList();
    }

    /** Stores the curve in a file. True when it is new. */
    public static boolean save(Home home, String name, Datasets.NamedFile file, Request request) throws IOException {
        double diameter = request.number(Parameter.ROTOR, 0.1, 500).orElse(Double.NaN);
        PowerCurve curve;
        try {
            file.requireReadable();
            curve = CurveReader.read(file.path(), name, diameter);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
        return home.turbines().put(curve);
    }
}
