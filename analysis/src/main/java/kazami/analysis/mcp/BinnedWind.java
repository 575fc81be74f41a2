package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;

/**
 * A long reference gathered into cells of 0.5 m/s by 11.25°, each at the mean of its records. A fit is then applied to a
 * thousand cells, not to years of records; only ratios between fits are taken from it.
 */
record BinnedWind(double[] count, double[] speed, double[] direction) {
    private static final int DIRECTIONS = 32;
    private static final int SPEEDS = 200;

    /** Sums over the records. */
    record Totals(double speed, double kw) {}

    static BinnedWind of(Series reference) {
        double[] count = new double[(DIRECTIONS + 1) * SPEEDS];
        double[] speed = new double[count.length];
        double[] direction = new double[count.length];
        for (int slot = 0; slot < reference.size(); slot++) {
            if (!Double.isNaN(reference.speed(slot))) {
                double from = reference.direction(slot);
                int row = Double.isNaN(from) ? DIRECTIONS : Math.min(DIRECTIONS - 1, (int) (from * DIRECTIONS / 360));
                int cell = row * SPEEDS + Math.min(SPEEDS - 1, (int) (2 * reference.speed(slot)));
                count[cell]++;
                speed[cell] += reference.speed(slot);
                direction[cell] += from;
            }
        }
        int[] used =
                IntStream.range(0, count.length).filter(cell -> count[cell] > 0).toArray();
        return new BinnedWind(
                Arrays.stream(used).mapToDouble(cell -> count[cell]).toArray(),
                Arrays.stream(used)
                        .mapToDouble(cell -> speed[cell] / count[cell])
                        .toArray(),
                Arrays.stream(used)
                        .mapToDouble(cell -> direction[cell] / count[cell])
                        .toArray());
    }

    Totals predict(SpeedFit fit, DoubleUnaryOperator power) {
        double sum = 0;
        double kw = 0;
        for (int cell = 0; cell < count.length; cell++) {
            double predicted = fit.at(speed[cell], direction[cell]);
            sum += count[cell] * predicted;
            kw += count[cell] * power.applyAsDouble(predicted);
        }
        return new Totals(sum, kw);
    }
}
