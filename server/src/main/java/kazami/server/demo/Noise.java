package kazami.server.demo;

import java.util.Random;

/** Seeded random series that wander as weather does. They are the same on every machine. */
final class Noise {
    private Noise() {}

    /** Mean 0 and deviation 1, forgetting its past over about {@code memory} samples. */
    static double[] wander(Random random, int size, double memory) {
        double keep = StrictMath.exp(-1 / memory);
        double[] values = new double[size];
        double value = random.nextGaussian();
        for (int i = 0; i < size; i++) {
            value = keep * value + Math.sqrt(1 - keep * keep) * random.nextGaussian();
            values[i] = value;
        }
        return values;
    }

    /** As {@link #wander}, without the jitter from one sample to the next. */
    static double[] swell(Random random, int size, double memory) {
        double[] values = wander(random, size, memory);
        for (int i = 1; i < size; i++) {
            values[i] = 0.75 * values[i - 1] + 0.25 * values[i];
        }
        return values;
    }

    /** Interpolates linearly between samples. */
    static double at(double[] values, double index) {
        int before = (int) index;
        return values[before] + (index - before) * (values[before + 1] - values[before]);
    }
}
