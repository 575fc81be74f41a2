package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.series.Series;

/**
 * One quantity predicted on the target's slots, each by the first reference that has a value there.
 *
 * @param from for each slot, that reference's position from 1, or 0 where none has a value
 */
record PooledPrediction(double[] values, int[] from) {
    static PooledPrediction of(int size, List<IntToDoubleFunction> predictions) {
        double[] values = Series.missing(size);
        int[] from = new int[size];
        for (int place = 0; place < predictions.size(); place++) {
            for (int slot = 0; slot < size; slot++) {
                if (from[slot] == 0) {
                    values[slot] = predictions.get(place).applyAsDouble(slot);
                    from[slot] = Double.isNaN(values[slot]) ? 0 : place + 1;
                }
            }
        }
        return new PooledPrediction(values, from);
    }

    /** The measurement where it is valid, and the prediction elsewhere. */
    double[] filling(double[] measured) {
        double[] filled = new double[measured.length];
        Arrays.setAll(filled, slot -> Double.isNaN(measured[slot]) ? values[slot] : measured[slot]);
        return filled;
    }

    /** Returns each slot's source, in the code of {@link FilledSeries}. */
    double[] sources(double[] measured) {
        double[] sources = new double[measured.length];
        Arrays.setAll(sources, slot -> !Double.isNaN(measured[slot]) ? 0 : from[slot] == 0 ? Double.NaN : from[slot]);
        return sources;
    }
}
