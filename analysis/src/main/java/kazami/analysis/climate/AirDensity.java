package kazami.analysis.climate;

import java.util.Arrays;
import kazami.analysis.Refusal;
import kazami.analysis.series.Timeline;

/** The density of the air through time, kg/m³. */
public interface AirDensity {
    double STANDARD = 1.225;

    // The range of densities that a user or a file may state.
    double LEAST = 0.5;
    double MOST = 1.7;

    /** Returns the density of the slot that starts at this time, in seconds since 1970 UTC. */
    double at(long second);

    /**
     * A thermometer's (°C) or a barometer's (hPa) values, one a slot.
     *
     * @param below how far it stands under the height in question, m
     */
    record Sensor(double[] values, double below) {}

    /** Returns the density of the International Standard Atmosphere (ISO 2533) at a height above sea, in m. */
    static double standardAt(double altitude) {
        return STANDARD * Math.pow(1 - 0.0065 * altitude / 288.15, 4.2559);
    }

    static AirDensity constant(double density) {
        return second -> density;
    }

    /**
     * Computes the density of dry air, carried up to the height through the standard atmosphere. A slot that lacks its
     * temperature or its pressure takes the mean density.
     */
    static AirDensity measured(Timeline timeline, Sensor temperature, Sensor pressure) {
        // The three constants are in J/(kg K), K/m and m/s².
        double gasConstant = 287.05;
        double lapseRate = 0.0065;
        double gravity = 9.80665;
        double[] density = new double[timeline.size()];
        Arrays.setAll(density, slot -> {
            double kelvin = temperature.values()[slot] + 273.15 - lapseRate * temperature.below();
            double pascals =
                    100 * pressure.values()[slot] * Math.exp(-gravity * pressure.below() / (gasConstant * kelvin));
            return pascals / (gasConstant * kelvin);
        });
        double mean = Arrays.stream(density)
                .filter(Double::isFinite)
                .average()
                .orElseThrow(() -> Refusal.unusable(
                        "No record has both a valid temperature and a valid pressure. Give density as a number."));
        return second -> {
            double value = density[timeline.slotAtOrAfter(second)];
            return Double.isNaN(value) ? mean : value;
        };
    }
}
