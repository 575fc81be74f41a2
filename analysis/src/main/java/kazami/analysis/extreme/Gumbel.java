package kazami.analysis.extreme;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kazami.analysis.series.Moments;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.stat.StatUtils;

/** The distribution of a year's highest speed, in m/s. */
public record Gumbel(double location, double scale) {
    private static final double EULER = 0.577216;

    /** The four fits of annual maxima, and the fit of independent storms. */
    public enum Fit {
        PWM,
        MOMENTS,
        GRINGORTEN,
        LIKELIHOOD,
        STORMS
    }

    /** The maxima must rise, and the fit must not be that of storms. */
    static Gumbel of(double[] maxima, Fit fit) {
        int n = maxima.length;
        double mean = StatUtils.mean(maxima);
        if (maxima[0] == maxima[n - 1]) {
            return new Gumbel(mean, 0);
        } else if (fit == Fit.GRINGORTEN) {
            Moments line = new Moments();
            IntStream.range(0, n).forEach(i -> line.add(reduced(i, n), maxima[i]));
            double slope = line.covariance() / line.varianceX();
            return new Gumbel(mean - slope * line.meanX(), slope);
        } else if (fit == Fit.LIKELIHOOD) {
            return likeliest(maxima, mean);
        }
        double scale = fit == Fit.MOMENTS
                ? Math.sqrt(6 * StatUtils.variance(maxima)) / Math.PI
                : (2
                                        * IntStream.range(0, n)
                                                .mapToDouble(i -> maxima[i] * i / (n - 1))
                                                .sum()
                                        / n
                                - mean)
                        / Math.log(2);
        return new Gumbel(mean - EULER * scale, scale);
    }

    private static Gumbel likeliest(double[] maxima, double mean) {
        double range = maxima[maxima.length - 1] - maxima[0];
        DoubleUnaryOperator total = scale -> Arrays.stream(maxima)
                .map(x -> Math.exp((maxima[0] - x) / scale))
                .sum();
        double scale = new BrentSolver(1e-11)
                .solve(
                        500,
                        b -> mean
                                - b
                                - Arrays.stream(maxima)
                                                .map(x -> x * Math.exp((maxima[0] - x) / b))
                                                .sum()
                                        / total.applyAsDouble(b),
                        range * 1e-9,
                        range);
        return new Gumbel(maxima[0] - scale * Math.log(total.applyAsDouble(scale) / maxima.length), scale);
    }

    /** Storms that come at random, and pass a threshold by an exponential excess, give a year's highest a Gumbel distribution. */
    static Gumbel ofStorms(double[] peaks, double threshold, double years) {
        double scale = StatUtils.mean(peaks) - threshold;
        return new Gumbel(threshold + scale * Math.log(peaks.length / years), scale);
    }

    /** Returns Gringorten's plotting position, as a reduced variate, of the value that has this place from 0 among n. */
    public static double reduced(int place, int n) {
        return -Math.log(-Math.log((place + 0.56) / (n + 0.12)));
    }

    public static double reduced(double returnPeriod) {
        return -Math.log(-Math.log(1 - 1 / returnPeriod));
    }

    public double speed(double returnPeriod) {
        return location + scale * reduced(returnPeriod);
    }

    /** Returns the chance that a year's highest is under a speed. */
    double below(double speed) {
        return scale > 0 ? Math.exp(-Math.exp((location - speed) / scale)) : speed >= location ? 1 : 0;
    }
}
