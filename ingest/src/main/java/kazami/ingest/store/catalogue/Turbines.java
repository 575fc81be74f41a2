package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Names;

/** The power curves: the generic ones, and those that users stored. */
public final class Turbines {
    private final Database database;

    public Turbines(Database database) {
        this.database = database;
    }

    public List<PowerCurve> all() throws IOException {
        List<PowerCurve> stored = database.read(
                "turbines",
                handle -> handle.createQuery("SELECT * FROM turbine ORDER BY name")
                        .map((row, context) -> new PowerCurve(
                                row.getString("name"),
                                Objects.requireNonNullElse(row.getObject("diameter", Double.class), Double.NaN),
                                row.getDouble("density"),
                                numbers(RuleRows.list(row, "speeds", Double.class)),
                                numbers(RuleRows.list(row, "power_kw", Double.class)),
                                row.getArray("thrust") == null
                                        ? null
                                        : numbers(RuleRows.list(row, "thrust", Double.class)),
                                RuleRows.list(row, "warnings", String.class)))
                        .list());
        return Stream.concat(PowerCurve.GENERIC.stream(), stored.stream()).toList();
    }

    private static double[] numbers(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Double[] boxed(double[] values) {
        return Arrays.stream(values).boxed().toArray(Double[]::new);
    }

    public PowerCurve get(String name) throws IOException {
        List<PowerCurve> all = all();
        return all.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.unknownName("There is no turbine '" + name + "'. Turbines: "
                        + Names.some(all.stream().map(PowerCurve::name).toList()) + "."));
    }

    /** Adds a curve or replaces it. Returns true when it is new. */
    public boolean put(PowerCurve curve) throws IOException {
        requireOwn(Names.checked("turbine", curve.name()));
        double[] thrust = curve.thrust();
        return database.write(handle -> {
            boolean fresh = handle.execute("DELETE FROM turbine WHERE name = ?", curve.name()) == 0;
            handle.execute(
                    "INSERT INTO turbine (name, diameter, density, speeds, power_kw, thrust, warnings)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                    curve.name(),
                    Double.isNaN(curve.diameter()) ? null : curve.diameter(),
                    curve.density(),
                    boxed(curve.speeds()),
                    boxed(curve.power()),
                    thrust == null ? null : boxed(thrust),
                    curve.warnings().toArray(String[]::new));
            return fresh;
        });
    }

    public void delete(String name) throws IOException {
        requireOwn(get(name).name());
        database.write(handle -> handle.execute("DELETE FROM turbine WHERE name = ?", name));
    }

    private static void requireOwn(String name) {
        if (name.startsWith("generic-")) {
            throw Refusal.badParameter(
                    "turbine: names that start with generic- are Kazami's own, and cannot be changed.");
        }
    }
}
