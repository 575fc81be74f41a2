package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;
import static kazami.server.question.catalogue.ImportParameters.CURVE;
import static kazami.server.question.catalogue.ImportParameters.CURVE_DENSITY;
import static kazami.server.question.catalogue.ImportParameters.CURVE_SHEET;
import static kazami.server.question.catalogue.ImportParameters.POWER_UNIT;
import static kazami.server.question.catalogue.ImportParameters.ROTOR;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.curves.CurveOptions;
import kazami.ingest.read.logger.curves.CurveReader;
import kazami.ingest.read.logger.curves.PowerUnit;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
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
        @Message List<String> warnings)
        implements Answer {
    public static final List<Parameter> PARAMETERS = List.of(ROTOR, CURVE, CURVE_DENSITY, CURVE_SHEET, POWER_UNIT);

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
                request.number(ROTOR, 0.1, 500).orElse(Double.NaN),
                request.number(CURVE_DENSITY, AirDensity.LEAST, AirDensity.MOST).orElse(Double.NaN),
                request.text(CURVE).orElse(null),
                request.text(CURVE_SHEET).orElse(null),
                request.choice(POWER_UNIT, PowerUnit.class).orElse(null));
        PowerCurve curve;
        try {
            file.requireReadable();
            curve = CurveReader.read(file.path(), options);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
        return home.turbines().put(curve);
    }

    public static void list(Document doc, List<TurbineAnswer> turbines) {

        doc.table(MAIN, "Turbines", turbines)
                .column("Turbine", TurbineAnswer::id)
                .number("Rated", "kW", 0, TurbineAnswer::ratedKw)
                .number("Rotor", "m", 1, TurbineAnswer::diameter)
                .number("Peak Cp", "", 3, TurbineAnswer::peakPowerCoefficient)
                .number("Air density", "kg/m³", 3, TurbineAnswer::density, "air kg/m³")
                .column("Thrust", one -> label(one.thrust == null ? "No" : "Yes"));
    }

    @Override
    public void layOut(Document doc) {
        list(doc, List.of(this));
        Table<Integer> curve = doc.table(MAIN, "Power curve", speed.length)
                .number("Speed", "m/s", 2, i -> speed[i], "m/s")
                .number("Power", "kW", 1, i -> power[i], "kW");
        Optional.ofNullable(thrust).ifPresent(ct -> curve.number(Value.of("Ct"), "", 3, i -> ct[i]));
        doc.warn(warnings);
    }
}
