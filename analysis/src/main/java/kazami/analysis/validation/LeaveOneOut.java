package kazami.analysis.validation;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How well a field of ratios foretells the mean speed at a site that it was not given.
 *
 * @param before the root mean square of the sites' mean errors with no correction, m/s
 * @param after the same, with each site corrected by the others alone
 * @param chance the share of draws in which ratios of pure noise gain as much
 * @param errors each site's own error after, m/s
 */
public record LeaveOneOut(double before, double after, double chance, double[] errors) {
    public static final int LEAST_SITES = 3;
    // With a few sites, noise alone lowers the error one time in four, so a lower error is not enough.
    private static final double LUCK = 0.05;
    private static final int DRAWS = 1999;

    /** The means are in m/s. {@code km} holds the distance from each site to each. */
    public static LeaveOneOut of(double[] modelled, double[] measured, double[][] km) {
        int sites = modelled.length;
        double[][] weights = new double[sites][];
        for (int site = 0; site < sites; site++) {
            double[] others = km[site].clone();
            others[site] = RatioWeights.REACH_KM;
            weights[site] = RatioWeights.at(others);
        }
        double[] excess = IntStream.range(0, sites)
                .mapToDouble(site -> measured[site] / modelled[site] - 1)
                .toArray();
        double[] errors = errors(modelled, excess, weights);
        double before = size(modelled, excess);
        double after = size(errors);
        Random random = new Random(1);
        int asGood = 1;
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] noise =
                    DoubleStream.generate(random::nextGaussian).limit(sites).toArray();
            asGood += size(errors(modelled, noise, weights)) * before <= after * size(modelled, noise) ? 1 : 0;
        }
        return new LeaveOneOut(before, after, asGood / (DRAWS + 1.0), errors);
    }

    private static double[] errors(double[] modelled, double[] excess, double[][] weights) {
        double[] errors = new double[modelled.length];
        for (int site = 0; site < errors.length; site++) {
            double foretold = 0;
            for (int other = 0; other < errors.length; other++) {
                foretold += weights[site][other] * excess[other];
            }
            errors[site] = modelled[site] * (foretold - excess[site]);
        }
        return errors;
    }

    private static double size(double[] modelled, double[] excess) {
        return size(IntStream.range(0, excess.length)
                .mapToDouble(site -> modelled[site] * excess[site])
                .toArray());
    }

    /** Returns the root mean square. */
    public static double size(double[] errors) {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElse(Double.NaN));
    }

    public boolean wins() {
        return errors.length >= LEAST_SITES && after < before && chance <= LUCK;
    }
}
