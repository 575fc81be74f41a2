package kazami.ingest.read.logger.curves;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a power curve's file.
 *
 * @param name of the turbine, under which the curve is stored
 * @param diameter of the rotor, m; NaN takes the file's
 * @param density of the air for which the curve is wanted, kg/m³; NaN when not given
 * @param curve the name or the number of one of the file's curves
 */
public record CurveOptions(
        String name,
        double diameter,
        double density,
        @Nullable String curve,
        @Nullable String sheet,
        @Nullable PowerUnit unit) {
    /** Makes options that leave everything but the name to the file. */
    public static CurveOptions named(String name) {
        return new CurveOptions(name, Double.NaN, Double.NaN, null, null, null);
    }
}
