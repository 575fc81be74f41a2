package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import org.hipparchus.stat.StatUtils;

/**
 * The target's own records, each with the reference's record in which it falls. They are not averaged as the pairs of a fit
 * are, so their scatter includes what a coarser reference cannot show.
 */
record MeasuredRecords(long[] seconds, double[] speed, double[] referenceSpeed, double[] referenceDirection) {
    // More records than this add nothing but time.
    private static final int MOST = 120_000;
    private static final int BLOCKS = 10;

    /** The error of a mean, in percent, in blocks that the fit did not see: that of all together, and its standard error. */
    record HiddenError(double bias, double standardError) {}

    static MeasuredRecords of(Series target, Series reference) {
        Timeline own = target.timeline();
        Timeline other = reference.timeline();
        // An instant stands for the half step on either side of it.
        long opens = other.start() - (other.instants() ? other.step() / 2 : 0);
        // A midpoint that lies between two of the reference's records goes to the one that its file stamped.
        long middle = own.period() / 2 - (own.instants() || own.stamp() == Stamp.END ? 0 : 1);
        IntUnaryOperator partner = slot -> (int) Math.max(
                -1, Math.min(other.size(), Math.floorDiv(own.second(slot) + middle - opens, other.step())));
        int[] all = target.validSlots()
                .filter(slot -> partner.applyAsInt(slot) >= 0
                        && partner.applyAsInt(slot) < other.size()
                        && !Double.isNaN(reference.speed(partner.applyAsInt(slot))))
                .toArray();
        int[] slots = all.length <= MOST
                ? all
                : IntStream.range(0, MOST)
                        .map(i -> all[(int) ((long) i * all.length / MOST)])
                        .toArray();
        return new MeasuredRecords(
                Arrays.stream(slots).mapToLong(own::second).toArray(),
                Arrays.stream(slots).mapToDouble(target::speed).toArray(),
                Arrays.stream(slots).map(partner).mapToDouble(reference::speed).toArray(),
                Arrays.stream(slots)
                        .map(partner)
                        .mapToDouble(reference::direction)
                        .toArray());
    }

    double[] predicted(SpeedFit fit) {
        double[] predicted = new double[speed.length];
        Arrays.setAll(predicted, i -> fit.at(referenceSpeed[i], referenceDirection[i]));
        return predicted;
    }

    /** Returns the error in percent of the predicted energy, on all the records. */
    double error(double[] predicted, DoubleUnaryOperator ofPrediction, DoubleUnaryOperator kw) {
        return 100
                * (Arrays.stream(predicted).map(ofPrediction).sum()
                                / Arrays.stream(speed).map(kw).sum()
                        - 1);
    }

    /** Predicts the energy of each of ten blocks from a fit, and a scatter, of the other nine. */
    HiddenError crossValidate(Method method, ConcurrentPairs overlap, boolean scattered, DoubleUnaryOperator kw) {
        double total = Arrays.stream(speed).map(kw).sum();
        double[] errors = IntStream.range(0, BLOCKS)
                .parallel()
                .mapToDouble(block -> {
                    int from = block * speed.length / BLOCKS;
                    int to = (block + 1) * speed.length / BLOCKS;
                    SpeedFit fit = from == to
                            ? null
                            : SpeedFit.of(
                                    method,
                                    overlap,
                                    IntStream.range(0, overlap.size())
                                            .filter(row -> overlap.seconds()[row] < seconds[from]
                                                    || overlap.seconds()[row] > seconds[to - 1])
                                            .toArray());
                    if (fit == null) {
                        return Double.NaN;
                    }
                    double[] predicted = predicted(fit);
                    DoubleUnaryOperator expected = scattered
                            ? new Scatter(without(predicted, from, to), without(speed, from, to)).meanOf(kw)
                            : kw;
                    return 100
                            * BLOCKS
                            * (Arrays.stream(predicted, from, to).map(expected).sum()
                                    - Arrays.stream(speed, from, to).map(kw).sum())
                            / total;
                })
                .filter(Double::isFinite)
                .toArray();
        return errors.length < 2
                ? new HiddenError(0, 0)
                : new HiddenError(StatUtils.mean(errors), Math.sqrt(StatUtils.variance(errors) / errors.length));
    }

    private static double[] without(double[] values, int from, int to) {
        return DoubleStream.concat(Arrays.stream(values, 0, from), Arrays.stream(values, to, values.length))
                .toArray();
    }
}
