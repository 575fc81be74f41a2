package kazami.analysis.cup;

import java.util.Arrays;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;
import org.jspecify.annotations.Nullable;

/**
 * The longest stretch with no gap, cut to a power of two and to 2^15 samples.
 *
 * @param sonic the sonic's sample nearest in time to each of the cup's; empty where there is no sonic
 */
record GaplessStretch(double start, double step, double[] cup, double[] sonic) {
    private static final int MOST = 1 << 15;
    private static final int FEWEST = 64;

    static GaplessStretch of(RawSamples cup, @Nullable RawSamples sonic) {
        double[][] open = new double[3][MOST];
        GaplessStretch best = new GaplessStretch(0, 0, new double[0], new double[0]);
        int size = 0;
        for (long start : cup.periods()) {
            SampleBlock block = SampleBlock.of(cup, start);
            SampleBlock other = sonic == null ? null : SampleBlock.of(sonic, start);
            if (other != null && other.step() > 1.1 * block.step()) {
                throw Refusal.unusable("The sonic has a sample every " + Numbers.plain(other.step(), 3)
                        + " s, and must be as quick as the cup's " + Numbers.plain(block.step(), 3) + " s.");
            }
            for (int i = block.from(); i < block.to() && best.cup.length < MOST; i++) {
                double partner = other == null ? 0 : nearest(other, block.second(i), block.step());
                size = block.joined(i) && !Double.isNaN(partner) ? size : 0;
                if (!Double.isNaN(block.speed(i) + partner)) {
                    open[0][size] = block.second(i);
                    open[1][size] = block.speed(i);
                    open[2][size++] = partner;
                }
                if (size >= FEWEST && size > best.cup.length && Integer.bitCount(size) == 1) {
                    best = new GaplessStretch(
                            open[0][0],
                            (open[0][size - 1] - open[0][0]) / (size - 1),
                            Arrays.copyOf(open[1], size),
                            Arrays.copyOf(open[2], sonic == null ? 0 : size));
                }
            }
            if (best.cup.length == MOST) {
                break;
            }
        }
        if (best.cup.length == 0) {
            throw Refusal.unusable("A spectrum needs " + FEWEST + " samples in a row with no gap"
                    + (sonic == null
                            ? "."
                            : ", in both records. The cup's runs " + cup.span() + ", and the sonic's " + sonic.span()
                                    + "."));
        }
        return best;
    }

    /** Takes the sonic's nearest sample. Interpolating would smooth the wind, as the cup does. */
    private static double nearest(SampleBlock sonic, double second, double step) {
        int i = sonic.run().at(second);
        int nearest = i == sonic.run().size() || (i > 0 && second - sonic.second(i - 1) < sonic.second(i) - second)
                ? i - 1
                : i;
        return Math.abs(sonic.second(nearest) - second) <= 0.6 * step ? sonic.speed(nearest) : Double.NaN;
    }

    /** Returns the mean of the standard deviations of pieces that last about ten minutes each. */
    double sigma(double[] speeds) {
        int parts = (int) Math.max(1, Math.round(speeds.length * step / TenMinute.SECONDS));
        return IntStream.range(0, parts)
                .mapToObj(part -> Arrays.copyOfRange(speeds, (int) ((long) part * speeds.length / parts), (int)
                        ((part + 1L) * speeds.length / parts)))
                .mapToDouble(part -> Math.sqrt(SampleBlock.moments(part).varianceX()))
                .average()
                .orElseThrow();
    }
}
