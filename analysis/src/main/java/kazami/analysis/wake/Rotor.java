package kazami.analysis.wake;

import kazami.analysis.climate.PowerCurve;

/**
 * One turbine on the farm's plane. Its curve must have a diameter and a thrust.
 *
 * @param x metres to the true east
 * @param y metres to the true north
 */
public record Rotor(double x, double y, double hubHeight, PowerCurve curve) {
    double radius() {
        return curve.diameter() / 2;
    }
}
