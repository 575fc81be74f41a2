package kazami.analysis.quality;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A cup or a vane, with one value for each slot of its mast's timeline. Values are floats, because all of a mast's
 * sensors are in memory together.
 *
 * @param height m above ground; NaN where it is not known
 * @param values NaN where missing
 * @param motionless the slots whose logged standard deviation is exactly 0
 * @param doubted the slots in which it is no witness against another sensor; each finding adds to them
 */
public record Sensor(double height, float[] values, BitSet motionless, BitSet doubted) {
    private static final int MOST_NEIGHBOURS = 3;

    public static Sensor of(double height, double[] values, BitSet motionless, BitSet doubted) {
        float[] small = new float[values.length];
        for (int slot = 0; slot < small.length; slot++) {
            small[slot] = (float) values[slot];
        }
        return new Sensor(height, small, motionless, doubted);
    }

    /** Returns the value, or NaN where it is missing or doubted. */
    public double trusted(int slot) {
        return doubted.get(slot) ? Double.NaN : values[slot];
    }

    /** Returns ln(this height / the other's), or 0 where either is unknown. */
    double above(Sensor other) {
        double apart = Math.log(height / other.height);
        return Double.isFinite(apart) ? apart : 0;
    }

    /** Returns up to three others of the sensors, the nearest in height first. */
    public List<Sensor> neighbours(List<Sensor> all) {
        return all.stream()
                .filter(other -> other.values != values)
                .sorted(Comparator.comparingDouble(other -> Math.abs(above(other))))
                .limit(MOST_NEIGHBOURS)
                .toList();
    }

    /** Returns the value of the first of the sensors that is trusted in a slot, or NaN. */
    static double firstTrusted(List<Sensor> sensors, int slot) {
        for (Sensor sensor : sensors) {
            double value = sensor.trusted(slot);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Double.NaN;
    }
}
