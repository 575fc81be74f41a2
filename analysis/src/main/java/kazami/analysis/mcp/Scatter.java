package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Series;
import org.hipparchus.stat.StatUtils;

/**
 * How the target's measured speeds scatter about their prediction, in each band of predicted speed. A fit keeps the mean
 * but narrows the distribution, and putting this scatter back restores it whatever its shape. This is Kazami's own method.
 */
final class Scatter {
    private static final int MOST_BANDS = 40;
    private static final int FEWEST_IN_A_BAND = 100;
    /** Multiples of this, less their whole part, fill the range from 0 to 1 evenly. */
    static final double GOLDEN = 0.6180339887498949;

    // A function of speed is tabulated at this step in m/s, each time over this many quantiles of the scatter.
    private static final double TABLE_STEP = 0.25;
    private static final int TABLE_SIZE = 241;
    private static final int QUANTILES = 48;

    // A method that keeps the variance overshoots, so the residuals are taken about a line through its predictions.
    private final double slope;
    private final double offset;
    private final double[] edges;
    private final double[][] residuals;

    /** The arrays hold the predicted and the measured speed of the same records. */
    Scatter(double[] predicted, double[] measured) {
        LinearFit line =
                LinearFit.ofXY(IntStream.range(0, predicted.length).toArray(), i -> predicted[i], i -> measured[i]);
        slope = Double.isNaN(line.slope()) ? 0 : line.slope();
        offset = Double.isNaN(line.slope()) ? StatUtils.mean(measured) : line.offset();
        double[] sorted = predicted.clone();
        Arrays.sort(sorted);
        int bands = Math.max(1, Math.min(MOST_BANDS, sorted.length / FEWEST_IN_A_BAND));
        edges = IntStream.range(1, bands)
                .mapToDouble(band -> sorted[band * sorted.length / bands])
                .filter(edge -> edge > sorted[0])
                .distinct()
                .toArray();
        List<DoubleStream.Builder> groups =
                Stream.generate(DoubleStream::builder).limit(edges.length + 1L).toList();
        for (int i = 0; i < predicted.length; i++) {
            groups.get(band(predicted[i])).add(measured[i] - slope * predicted[i] - offset);
        }
        residuals =
                groups.stream().map(group -> group.build().sorted().toArray()).toArray(double[][]::new);
    }

    private int band(double predicted) {
        int found = Arrays.binarySearch(edges, predicted);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private double at(double predicted, double[] band, double quantile) {
        return Math.max(0, slope * predicted + offset + band[(int) (quantile * band.length)]);
    }

    /**
     * Returns the prediction with scatter in every record and its mean unchanged. Each band takes its residuals in an even
     * sequence, so the result depends on no seed. It is right as a distribution, and not record by record.
     */
    Series addedTo(Series prediction) {
        int[] taken = new int[residuals.length];
        double[] speeds = Series.missing(prediction.size());
        double before = 0;
        double after = 0;
        for (int slot = 0; slot < speeds.length; slot++) {
            double predicted = prediction.speed(slot);
            if (!Double.isNaN(predicted)) {
                int band = band(predicted);
                double turns = 0.5 + GOLDEN * (taken[band]++ + 13 * band);
                speeds[slot] = at(predicted, residuals[band], turns - Math.floor(turns));
                before += predicted;
                after += speeds[slot];
            }
        }
        double factor = after > 0 ? before / after : 1;
        return Series.ofSpeedDirection(
                prediction.name(),
                prediction.timeline(),
                prediction.column(slot -> factor * speeds[slot]),
                prediction.column(prediction::direction));
    }

    /** Returns a function's mean over the scatter, for any predicted speed. */
    DoubleUnaryOperator meanOf(DoubleUnaryOperator function) {
        double[] table = new double[TABLE_SIZE];
        for (int i = 0; i < TABLE_SIZE; i++) {
            double[] band = residuals[band(i * TABLE_STEP)];
            for (int quantile = 0; quantile < QUANTILES; quantile++) {
                table[i] += function.applyAsDouble(at(i * TABLE_STEP, band, (quantile + 0.5) / QUANTILES)) / QUANTILES;
            }
        }
        return predicted -> {
            double place = Math.min(TABLE_SIZE - 1.001, predicted / TABLE_STEP);
            int below = (int) place;
            return table[below] + (place - below) * (table[below + 1] - table[below]);
        };
    }
}
