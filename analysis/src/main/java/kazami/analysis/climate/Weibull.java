package kazami.analysis.climate;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/**
 * A Weibull distribution as WAsP fits it, keeping the mean cube and the share of records above the mean.
 *
 * @param a scale, m/s; NaN where no distribution fits, as for a constant speed
 * @param k shape
 */
public record Weibull(double a, double k) {
    private static final double LEAST_K = 0.2;
    private static final double MOST_K = 100;

    /** Fits the distribution to a mean, a mean cube, and the fraction of records that are above the mean. */
    public static Weibull ofMoments(double mean, double meanCube, double aboveMean) {
        UnivariateFunction error = k -> Math.log(mean * mean * mean / meanCube)
                + Gamma.logGamma(1 + 3 / k)
                - 3 / k * Math.log(-Math.log(aboveMean));
        if (!(error.value(LEAST_K) > 0 && error.value(MOST_K) < 0)) {
            return new Weibull(Double.NaN, Double.NaN);
        }
        double k = new BrentSolver(1e-12).solve(500, error, LEAST_K, MOST_K);
        return new Weibull(Math.cbrt(meanCube / Math.exp(Gamma.logGamma(1 + 3 / k))), k);
    }

    /** Returns the probability density at a speed, per m/s. */
    public double density(double speed) {
        return k / a * Math.pow(speed / a, k - 1) * Math.exp(-Math.pow(speed / a, k));
    }
}
