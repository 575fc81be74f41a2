package kazami.analysis.climate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's power and thrust by wind speed.
 *
 * @param diameter the rotor's diameter in m, or NaN when it is not known
 * @param density the air density at which the points are stated, kg/m³
 * @param speeds the wind speeds of the points in m/s, rising
 * @param power the power at each speed, kW
 * @param thrust the thrust coefficient at each speed, or null when it is not known
 * @param warnings what was assumed or left out when its file was read
 */
public record PowerCurve(
        String name,
        double diameter,
        double density,
        double[] speeds,
        double[] power,
        double @Nullable [] thrust,
        @Message List<String> warnings) {
    public static final List<PowerCurve> GENERIC =
            List.of(generic("generic-5mw", 5000, 126), generic("generic-15mw", 15_000, 240));

    /** A curve at standard density, with no thrust. */
    public PowerCurve(String name, double diameter, double[] speeds, double[] power) {
        this(name, diameter, AirDensity.STANDARD, speeds, power, null, List.of());
    }

    public PowerCurve withWarnings(List<String> others) {
        return new PowerCurve(name, diameter, density, speeds, power, thrust, List.copyOf(others));
    }

    /**
     * Makes a generic curve. Its power coefficient is 0.45 from 3 m/s until it reaches the rated power, which holds to
     * 25 m/s.
     */
    private static PowerCurve generic(String name, double ratedKw, double diameter) {
        double[] speeds = IntStream.rangeClosed(12, 100)
                .mapToDouble(quarter -> quarter / 4.0)
                .toArray();
        return new PowerCurve(
                        name,
                        diameter,
                        speeds,
                        Arrays.stream(speeds)
                                .map(speed -> Math.min(ratedKw, 0.45 * windKw(AirDensity.STANDARD, diameter, speed)))
                                .toArray())
                .withThrustOfItsPower();
    }

    /**
     * Returns the curve with a thrust that agrees with its power by momentum theory. The rotor has a thrust coefficient of
     * 0.8 up to its best power coefficient, and above that speed it sheds thrust as it sheds power. It needs the diameter.
     */
    public PowerCurve withThrustOfItsPower() {
        double peak = peakPowerCoefficient();
        double best = (1 - Math.sqrt(1 - 0.8)) / 2;
        double[] made = new double[speeds.length];
        boolean pastPeak = false;
        for (int i = 0; i < made.length; i++) {
            double share = power[i] > 0 && speeds[i] > 0 ? power[i] / windKw(density, diameter, speeds[i]) / peak : 0;
            pastPeak |= share >= 1 - 1e-9;
            double induction = share > 0 ? best : 0;
            // The power coefficient is 4a(1 - a)², which this solves for a.
            for (int step = 0; pastPeak && step < 200; step++) {
                induction = share * best * (1 - best) * (1 - best) / ((1 - induction) * (1 - induction));
            }
            made[i] = Math.rint(4e4 * induction * (1 - induction)) / 1e4;
        }
        return new PowerCurve(name, diameter, density, speeds, power, made, warnings);
    }

    private static double windKw(double density, double diameter, double speed) {
        return density / 2 * Math.PI * diameter * diameter / 4 * speed * speed * speed / 1000;
    }

    public double ratedKw() {
        return Arrays.stream(power).max().orElseThrow();
    }

    /**
     * Returns the greatest share of the wind's power that the turbine takes, as a fraction. It is NaN when the diameter
     * is not known.
     */
    public double peakPowerCoefficient() {
        return IntStream.range(0, speeds.length)
                .filter(i -> speeds[i] > 0)
                .mapToDouble(i -> power[i] / windKw(density, diameter, speeds[i]))
                .max()
                .orElse(Double.NaN);
    }

    /** The power in air of standard density. */
    public double kw(double speed) {
        return kw(speed, AirDensity.STANDARD);
    }

    /** Air of another density than the curve's scales the speed by the cube root of their ratio, as IEC 61400-12-1 does. */
    public double kw(double speed, double airDensity) {
        return statedKw(speed * speedScale(airDensity));
    }

    /** Returns the factor from a speed in this air to the speed at which the curve is read. */
    public double speedScale(double airDensity) {
        return airDensity == density ? 1 : Math.cbrt(airDensity / density);
    }

    /** Reads the thrust coefficient at the curve's own density. It is 0 outside the curve, and for a curve with none. */
    public double statedThrust(double speed) {
        return thrust == null ? 0 : interpolate(thrust, speed);
    }

    /** Reads the power at the curve's own density. */
    public double statedKw(double speed) {
        return interpolate(power, speed);
    }

    /** Interpolates linearly between the curve's points. Outside them it gives 0. */
    private double interpolate(double[] values, double speed) {
        int last = speeds.length - 1;
        if (!(speed >= speeds[0] && speed <= speeds[last])) {
            return 0;
        }
        // Curves are about evenly spaced, so this guess is a step from the answer, and quicker than a search.
        int below = Math.min(last - 1, (int) ((speed - speeds[0]) * last / (speeds[last] - speeds[0])));
        while (speeds[below] > speed) {
            below--;
        }
        while (below < last - 1 && speeds[below + 1] <= speed) {
            below++;
        }
        return values[below]
                + (values[below + 1] - values[below]) * (speed - speeds[below]) / (speeds[below + 1] - speeds[below]);
    }
}
