package kazami.analysis.cup;

import java.util.Arrays;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;

/**
 * Ten minutes of an anemometer's samples, with those on either side at hand. Its columns are speed and direction.
 *
 * @param from the first sample of the period in the run
 * @param to one past its last
 * @param step the usual seconds between samples
 */
record SampleBlock(long start, RawSamples.Run run, int from, int to, double step) {
    private static final double GAP_STEPS = 1.5;
    private static final int FEWEST = 30;
    private static final double GUST_SECONDS = 3;

    static SampleBlock of(RawSamples samples, long start) {
        RawSamples.Run run = samples.around((double) start, (double) start);
        int from = run.at((double) start);
        int to = run.at((double) start + TenMinute.SECONDS);
        // The step is measured on the period's own samples where there are enough, since a logger's rate may change.
        RawSamples.Run own = to - from < FEWEST
                ? run
                : new RawSamples.Run(Arrays.copyOfRange(run.seconds(), from, to), run.columns());
        return new SampleBlock(start, run, from, to, own.step());
    }

    double second(int i) {
        return run.seconds()[i];
    }

    double speed(int i) {
        return run.columns()[0][i];
    }

    /** Returns the speeds of the period itself, without the samples on either side. */
    double[] speeds() {
        return Arrays.copyOfRange(run.columns()[0], from, to);
    }

    /** Whether a sample follows the one before it with no gap, both having a speed. */
    boolean joined(int i) {
        return i > 0
                && i < run.size()
                && second(i) - second(i - 1) <= GAP_STEPS * step
                && !Double.isNaN(speed(i) + speed(i - 1));
    }

    static Moments moments(double[] speeds) {
        Moments moments = new Moments();
        Arrays.stream(speeds).filter(Double::isFinite).forEach(speed -> moments.add(speed, 0));
        return moments;
    }

    /**
     * Returns the greatest mean over three seconds with no gap. {@code speeds} has one value for each of the period's
     * samples.
     */
    double gust(double[] speeds) {
        int width = (int) Math.max(1, Math.round(GUST_SECONDS / step));
        double most = Double.NaN;
        double sum = 0;
        int held = 0;
        for (int i = 0; i < speeds.length; i++) {
            if (!joined(from + i)) {
                sum = 0;
                held = 0;
            }
            sum += speeds[i] - (held == width ? speeds[i - width] : 0);
            held = Math.min(width, held + 1);
            most = held == width && !(most >= sum / width) && !Double.isNaN(sum) ? sum / width : most;
        }
        return most;
    }

    double direction() {
        Moments vectors = new Moments();
        Arrays.stream(run.columns()[1], from, to)
                .filter(Double::isFinite)
                .map(Math::toRadians)
                .forEach(angle -> vectors.add(Math.sin(angle), Math.cos(angle)));
        return Directions.ofUnitVectorMean(vectors.meanX(), vectors.meanY());
    }
}
