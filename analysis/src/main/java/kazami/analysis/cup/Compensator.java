package kazami.analysis.cup;

import java.util.Arrays;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;

/**
 * Fujita et al.'s linear compensator, v + T dv/dt.
 *
 * @param maxTimeConstant the upper limit of T in seconds, which is needed because T grows without bound as σ goes to 0
 */
public record Compensator(Cup cup, Sigma sigma, double maxTimeConstant) {
    private static final int FEWEST_PERIODS = 3;

    /** Where the σ of a period comes from. */
    public enum Sigma {
        MEASURED,
        /** A line through all the periods' σ against their mean speed. */
        FITTED
    }

    public CupRun run(RawSamples samples, CupRun.Sink sink) {
        LinearFit line = sigma == Sigma.FITTED ? line(samples) : null;
        CupRun run = CupRun.of(
                samples,
                cup,
                block -> {
                    Moments own = SampleBlock.moments(block.speeds());
                    double spread = line == null
                            ? Math.sqrt(own.varianceX())
                            : Math.max(0, line.offset() + line.slope() * own.meanX());
                    double seconds = Math.min(maxTimeConstant, cup.timeConstant(spread));
                    return new CupRun.Changed(compensated(block, seconds, own.meanX()), seconds);
                },
                sink);
        long bounded = run.periods().stream()
                .filter(period -> period.timeConstant() == maxTimeConstant)
                .count();
        return bounded == 0
                ? run
                : run.warning("In " + bounded + " of " + run.periods().size()
                        + " periods σ is so small that T was held at " + Numbers.plain(maxTimeConstant)
                        + " s. There the compensator mostly magnifies the sensor's steps and noise.");
    }

    private static LinearFit line(RawSamples samples) {
        Moments periods = new Moments();
        for (long start : samples.periods()) {
            SampleBlock block = SampleBlock.of(samples, start);
            Moments own = SampleBlock.moments(block.speeds());
            if (2 * own.count() * block.step() >= TenMinute.SECONDS) {
                periods.add(own.meanX(), Math.sqrt(own.varianceX()));
            }
        }
        if (periods.count() < FEWEST_PERIODS || periods.varianceX() == 0) {
            throw Refusal.unusable("sigma=fitted needs " + FEWEST_PERIODS
                    + " ten-minute periods with different mean speeds. Take sigma=measured.");
        }
        return periods.leastSquares();
    }

    /**
     * Takes dv/dt by central differences, or one-sided ones beside a gap. The period keeps its mean, and no speed
     * becomes negative.
     */
    private static double[] compensated(SampleBlock block, double timeConstant, double mean) {
        double[] speeds = block.speeds();
        for (int i = block.from(); i < block.to(); i++) {
            int before = block.joined(i) ? i - 1 : i;
            int after = block.joined(i + 1) ? i + 1 : i;
            if (before < after) {
                speeds[i - block.from()] += timeConstant
                        * (block.speed(after) - block.speed(before))
                        / (block.second(after) - block.second(before));
            }
        }
        double drift = SampleBlock.moments(speeds).meanX() - mean;
        Arrays.setAll(speeds, i -> Math.max(0, speeds[i] - drift));
        double raised = SampleBlock.moments(speeds).meanX();
        Arrays.setAll(speeds, i -> raised > 0 ? speeds[i] * mean / raised : speeds[i]);
        return speeds;
    }
}
