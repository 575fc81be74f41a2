package kazami.analysis.cup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;

/**
 * Takes a cup's lag out of its record.
 *
 * @param maxTimeConstant the upper limit of T in seconds, which is needed because T grows without bound as σ goes to 0
 * @param timeConstant the T of the linear method in seconds, or NaN to work it out from σ
 */
public record Compensator(Cup cup, Method method, Sigma sigma, double maxTimeConstant, double timeConstant) {
    private static final int FEWEST_PERIODS = 3;

    // A peak that compensation raises by more than this factor is more likely the method's than the wind's.
    private static final double DOUBTFUL_RISE = 1.5;

    /** How the wind w follows from the reading v and its rate of change v′. */
    public enum Method {
        /** Fujita et al.'s compensator, w = v + T v′. */
        LINEAR,
        /** Their equation solved for the wind, w = v + sgn(v′) √(|v′| / k). */
        INVERSE,
        /** For a cup with the textbook lag, w = v + (L / v) v′. */
        FIRST_ORDER
    }

    /** Where the σ of a period comes from. */
    public enum Sigma {
        MEASURED,
        /** A line through all the periods' σ against their mean speed. */
        FITTED
    }

    public CupRun run(RawSamples samples, CupRun.Sink sink) {
        LinearFit line = sigma == Sigma.FITTED ? line(samples) : null;
        AtomicLong clipped = new AtomicLong();
        CupRun run = CupRun.of(
                samples,
                cup,
                block -> {
                    Moments own = SampleBlock.moments(block.speeds());
                    double spread = line == null
                            ? Math.sqrt(own.varianceX())
                            : Math.max(0, line.offset() + line.slope() * own.meanX());
                    double seconds = method != Method.LINEAR
                            ? Double.NaN
                            : Double.isNaN(timeConstant)
                                    ? Math.min(maxTimeConstant, cup.timeConstant(spread))
                                    : timeConstant;
                    return new CupRun.Changed(compensated(block, seconds, own.meanX(), clipped), seconds);
                },
                sink);
        long bounded = run.periods().stream()
                .filter(period -> period.timeConstant() == maxTimeConstant)
                .count();
        if (bounded > 0 && Double.isNaN(timeConstant)) {
            run = run.warning("In " + bounded + " of " + run.periods().size()
                    + " periods σ is so small that T was held at " + Numbers.plain(maxTimeConstant)
                    + " s. There the compensator mostly magnifies the sensor's steps and noise.");
        }
        String others = " This cup may not follow this method. Try method="
                + Arrays.stream(Method.values())
                        .filter(other -> other != method)
                        .map(other -> other.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .collect(Collectors.joining(", "))
                + "; cup fit tells which.";
        Optional<CupRun.TenMinutes> raised = run.periods().stream()
                .filter(period ->
                        period.after().peak() > DOUBTFUL_RISE * period.before().peak())
                .max(Comparator.comparingDouble(period -> period.after().peak()));
        if (raised.isPresent()) {
            return run.warning("Compensation raised a peak from "
                    + Numbers.plain(raised.get().before().peak(), 1) + " to "
                    + Numbers.plain(raised.get().after().peak(), 1) + " m/s." + others);
        }
        return clipped.get() == 0
                ? run
                : run.warning(
                        "Compensation took " + clipped.get() + " speeds below 0, and they were set to 0." + others);
    }

    private double correction(double speed, double rate, double seconds) {
        return switch (method) {
            case LINEAR -> seconds * rate;
            case INVERSE -> Math.signum(rate) * Math.sqrt(Math.abs(rate) / cup.k());
            case FIRST_ORDER -> Math.min(maxTimeConstant, cup.distanceConstant() / speed) * rate;
        };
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
     * Takes dv/dt by central differences, or one-sided ones beside a gap. No speed becomes negative. With the linear
     * method the period keeps its mean; the others correct the mean too, which a cup overstates in gusts.
     */
    private double[] compensated(SampleBlock block, double seconds, double mean, AtomicLong clipped) {
        double[] speeds = block.speeds();
        for (int i = block.from(); i < block.to(); i++) {
            int before = block.joined(i) ? i - 1 : i;
            int after = block.joined(i + 1) ? i + 1 : i;
            if (before < after) {
                speeds[i - block.from()] += correction(
                        block.speed(i),
                        (block.speed(after) - block.speed(before)) / (block.second(after) - block.second(before)),
                        seconds);
            }
        }
        double drift = method == Method.LINEAR ? SampleBlock.moments(speeds).meanX() - mean : 0;
        clipped.addAndGet(
                Arrays.stream(speeds).filter(speed -> speed - drift < -1e-9).count());
        Arrays.setAll(speeds, i -> Math.max(0, speeds[i] - drift));
        double raised = SampleBlock.moments(speeds).meanX();
        Arrays.setAll(speeds, i -> raised > 0 && method == Method.LINEAR ? speeds[i] * mean / raised : speeds[i]);
        return speeds;
    }
}
