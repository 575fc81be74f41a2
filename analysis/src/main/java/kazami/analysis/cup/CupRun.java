package kazami.analysis.cup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;
import org.jspecify.annotations.Nullable;

/**
 * A record of speeds before and after a cup's lag was taken out of it, or put into it.
 *
 * @param before means over the periods, weighted by their samples; the gust and the peak are the greatest
 * @param excerpt the first samples of the period with the greatest peak, for a plot
 * @param sigmaLine the complete periods' σ against their mean speed, before the change; null with under three
 */
public record CupRun(
        double distanceConstant,
        double k,
        long samples,
        double step,
        Figures before,
        Figures after,
        List<TenMinutes> periods,
        Excerpt excerpt,
        @Nullable LinearFit sigmaLine,
        @Message List<String> warnings) {
    private static final int EXCERPT_SAMPLES = 600;
    private static final double SLOWEST_SECONDS = 10;

    /** Receives each sample of the result in order. The speed is NaN where the record had none. */
    public interface Sink {
        void accept(double second, double speed);
    }

    /**
     * @param intensity std / mean, a fraction
     * @param gust the greatest three-second mean
     * @param peak the greatest sample
     */
    public record Figures(double mean, double std, double intensity, double gust, double peak) {
        static Figures of(SampleBlock block, double[] speeds) {
            Moments moments = SampleBlock.moments(speeds);
            double std = Math.sqrt(moments.varianceX());
            return new Figures(
                    moments.meanX(), std, std / moments.meanX(), block.gust(speeds), greatest(Arrays.stream(speeds)));
        }

        static Figures over(List<TenMinutes> periods, Function<TenMinutes, Figures> side) {
            double count = periods.stream().mapToDouble(TenMinutes::count).sum();
            double mean = periods.stream()
                            .mapToDouble(one -> one.count * side.apply(one).mean)
                            .sum()
                    / count;
            double std = periods.stream()
                            .mapToDouble(one -> one.count * side.apply(one).std)
                            .sum()
                    / count;
            return new Figures(
                    mean,
                    std,
                    std / mean,
                    greatest(periods.stream().map(side).mapToDouble(Figures::gust)),
                    greatest(periods.stream().map(side).mapToDouble(Figures::peak)));
        }

        private static double greatest(DoubleStream values) {
            return values.filter(Double::isFinite).max().orElse(Double.NaN);
        }
    }

    /**
     * @param complete whether it has two thirds of its samples
     * @param timeConstant the time constant in seconds, or NaN in a simulation
     */
    public record TenMinutes(
            Instant time,
            int count,
            boolean complete,
            double direction,
            double timeConstant,
            Figures before,
            Figures after) {}

    /** {@code seconds} count from {@code start}. */
    public record Excerpt(Instant start, double[] seconds, double[] before, double[] after) {}

    /** One value for each of a period's samples. */
    record Changed(double[] speeds, double timeConstant) {}

    static CupRun of(RawSamples samples, Cup cup, Function<SampleBlock, Changed> change, Sink sink) {
        List<TenMinutes> periods = new ArrayList<>();
        Excerpt excerpt = null;
        double strongest = -1;
        double step = Double.NaN;
        for (long start : samples.periods()) {
            SampleBlock block = SampleBlock.of(samples, start);
            if (!(block.step() <= SLOWEST_SECONDS)) {
                throw Refusal.unusable("A cup's lag shows only in samples about a second apart, and these are "
                        + (Double.isNaN(block.step())
                                ? "a single one."
                                : Numbers.plain(block.step(), 1) + " s apart."));
            }
            double[] before = block.speeds();
            Changed after = change.apply(block);
            for (int i = 0; i < before.length; i++) {
                sink.accept(block.second(block.from() + i), after.speeds[i]);
            }
            int count = SampleBlock.moments(before).count();
            if (count > 0) {
                Figures figures = Figures.of(block, before);
                periods.add(new TenMinutes(
                        Instant.ofEpochSecond(start),
                        count,
                        3 * count * block.step() >= 2 * TenMinute.SECONDS - 1e-3,
                        block.direction(),
                        after.timeConstant,
                        figures,
                        Figures.of(block, after.speeds)));
                if (figures.peak > strongest) {
                    strongest = figures.peak;
                    excerpt = excerpt(block, before, after.speeds);
                    step = block.step();
                }
            }
        }
        if (excerpt == null) {
            throw Refusal.unusable("No sample has a speed between 0 and 75 m/s.");
        }
        return new CupRun(
                cup.distanceConstant(),
                cup.k(),
                periods.stream().mapToLong(TenMinutes::count).sum(),
                Math.rint(step * 1e4) / 1e4,
                Figures.over(periods, TenMinutes::before),
                Figures.over(periods, TenMinutes::after),
                periods,
                excerpt,
                sigmaLine(periods),
                List.of());
    }

    private static @Nullable LinearFit sigmaLine(List<TenMinutes> periods) {
        Moments line = new Moments();
        periods.stream().filter(TenMinutes::complete).forEach(one -> line.add(one.before.mean, one.before.std));
        return line.count() < 3 || line.varianceX() == 0 ? null : line.leastSquares();
    }

    private static Excerpt excerpt(SampleBlock block, double[] before, double[] after) {
        int size = Math.min(EXCERPT_SAMPLES, before.length);
        return new Excerpt(
                Instant.ofEpochSecond(block.start()),
                IntStream.range(0, size)
                        .mapToDouble(i -> block.second(block.from() + i) - block.start())
                        .toArray(),
                Arrays.copyOf(before, size),
                Arrays.copyOf(after, size));
    }

    CupRun warning(String message) {
        return new CupRun(
                distanceConstant,
                k,
                samples,
                step,
                before,
                after,
                periods,
                excerpt,
                sigmaLine,
                Stream.concat(warnings.stream(), Stream.of(message)).toList());
    }

    /** What a cup would read in a recorded wind. It starts at the wind's speed, and does so again after each gap. */
    public static CupRun simulate(RawSamples wind, Cup cup, Sink sink) {
        double[] reading = {Double.NaN};
        return of(
                wind,
                cup,
                block -> {
                    double[] speeds = new double[block.to() - block.from()];
                    for (int i = block.from(); i < block.to(); i++) {
                        reading[0] = block.joined(i)
                                ? cup.follow(
                                        reading[0],
                                        block.speed(i - 1),
                                        block.speed(i),
                                        block.second(i) - block.second(i - 1))
                                : block.speed(i);
                        speeds[i - block.from()] = reading[0];
                    }
                    return new Changed(speeds, Double.NaN);
                },
                sink);
    }
}
