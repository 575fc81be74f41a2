package kazami.analysis.mcp;

import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/** Everything that is fitted from one reference to the target. A fit that the pairs could not determine is null. */
record TransferFunction(
        SpeedFit speed, @Nullable VeerFit veer, @Nullable DeviationFit deviation) {
    static TransferFunction of(Method method, ConcurrentPairs overlap, String reference) {
        SpeedFit speed = SpeedFit.of(method, overlap, overlap.all());
        if (speed == null) {
            throw Refusal.unusable(
                    "This method finds no line from " + reference
                            + " to the target: their speeds are unrelated, or take too few values. Try method=linear, or another reference.");
        }
        return new TransferFunction(speed, VeerFit.of(overlap, overlap.all()), DeviationFit.of(overlap, overlap.all()));
    }

    /** Predicts the target on the reference's own slots. */
    Series predict(Series reference) {
        double[] speeds = new double[reference.size()];
        double[] directions = new double[speeds.length];
        double[] stds = new double[speeds.length];
        for (int slot = 0; slot < speeds.length; slot++) {
            double direction = reference.direction(slot);
            speeds[slot] = speed.at(reference.speed(slot), direction);
            directions[slot] = veer == null ? Double.NaN : veer.at(direction);
            stds[slot] = deviation == null ? Double.NaN : deviation.at(reference.std(slot), direction);
        }
        return Series.ofSpeedDirectionStd(reference.name(), reference.timeline(), speeds, directions, stds);
    }
}
