package kazami.analysis.wake;

import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** How much of a wake a rotor's disc takes in. */
final class Discs {
    // The table has this many entries to a standard deviation, which makes it good to 2e-5.
    private static final int STEPS = 128;
    private static final int OFFSETS = 8 * STEPS;
    private static final int RADII = 5 * STEPS / 2;
    private static final int WIDTH = RADII + 1;
    private static final float[] MEANS = table();

    private Discs() {}

    /** Returns the share of a disc that lies within a circle, whose centre is so far from its own. */
    static double overlap(double circle, double disc, double apart) {
        if (apart >= circle + disc) {
            return 0;
        } else if (apart <= Math.abs(circle - disc)) {
            return Math.min(1, circle * circle / (disc * disc));
        }
        double toChord = (apart * apart + disc * disc - circle * circle) / (2 * apart);
        return (segment(disc, toChord) + segment(circle, apart - toChord)) / (Math.PI * disc * disc);
    }

    private static double segment(double radius, double toChord) {
        double cosine = Math.max(-1, Math.min(1, toChord / radius));
        return radius * radius * (FastMath.acos(cosine) - cosine * Math.sqrt(1 - cosine * cosine));
    }

    /** Returns the mean of exp(-r² / 2) over a disc. Its offset and its radius are in standard deviations. */
    static double gaussianMean(double offset, double radius) {
        double across = offset * STEPS;
        double along = radius * STEPS;
        if (along >= RADII) {
            return exactMean(offset, terms(radius));
        } else if (across >= OFFSETS) {
            return 0;
        }
        int row = (int) across;
        int column = (int) along;
        int at = row * WIDTH + column;
        double share = along - column;
        double near = MEANS[at] + share * (MEANS[at + 1] - MEANS[at]);
        return near + (across - row) * (MEANS[at + WIDTH] + share * (MEANS[at + WIDTH + 1] - MEANS[at + WIDTH]) - near);
    }

    private static float[] table() {
        float[] means = new float[(OFFSETS + 1) * WIDTH];
        // Other threads must not help: they would wait for this class to load, while it waits for them.
        for (int column = 0; column < WIDTH; column++) {
            double[] terms = terms(Math.max(1e-6, (double) column / STEPS));
            for (int row = 0; row <= OFFSETS; row++) {
                means[row * WIDTH + column] = (float) exactMean((double) row / STEPS, terms);
            }
        }
        return means;
    }

    /** The mean is a non-central chi-squared probability over b = radius² / 2. These are its terms P(n + 1, b) / b. */
    private static double[] terms(double radius) {
        double b = radius * radius / 2;
        return IntStream.iterate(1, n -> n + 1)
                .mapToDouble(n -> Gamma.regularizedGammaP(n, b) / b)
                .takeWhile(term -> term > 1e-9)
                .toArray();
    }

    private static double exactMean(double offset, double[] terms) {
        double a = offset * offset / 2;
        double poisson = Math.exp(-a);
        double sum = 0;
        for (int n = 0; n < terms.length; poisson *= a / ++n) {
            sum += poisson * terms[n];
        }
        return sum;
    }
}
