package kazami.analysis.cup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.series.Moments;
import kazami.analysis.series.RawSamples;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * The power spectra of a cup and of a sonic beside it, after Fujita et al. The arrays have one value for each band of
 * frequency. Without a sonic, whatever needs it is empty or NaN.
 *
 * @param sigma the ten-minute standard deviation of the sonic, else of the cup, m/s
 * @param distanceConstant the distance constant in m, as given or else fitted to the ratio of the spectra
 * @param simulatedDistanceConstant the distance constant in m with which the nonlinear cup, in the sonic's wind, comes
 *     closest to the cup's record
 * @param frequency each band's frequency, Hz
 * @param cup the cup's one-sided spectrum in (m/s)² / Hz, which is also the unit of {@code sonic}
 * @param model 1 / (1 + (ωT)²), to set beside {@code ratio}
 */
public record Spectra(
        Instant start,
        int samples,
        double step,
        int binsInBand,
        double mean,
        double sigma,
        double distanceConstant,
        double timeConstant,
        double simulatedDistanceConstant,
        double[] frequency,
        double[] cup,
        double[] sonic,
        double[] ratio,
        double[] model,
        @Message List<String> warnings) {
    // Fujita et al. take 100 bins of 2^15 samples.
    private static final double SAMPLES_A_BIN = 327.68;
    private static final int FEWEST_BINS = 4;
    private static final double UNEXPLAINED = 0.3;
    private static final int CLOCK_SECONDS = 5;
    private static final double LEAST_METRES = 0.05;
    private static final double MOST_METRES = 200;

    public static Spectra of(RawSamples cupSamples, @Nullable RawSamples sonicSamples, @Nullable Cup given) {
        GaplessStretch stretch = GaplessStretch.of(cupSamples, sonicSamples);
        boolean paired = sonicSamples != null;
        if (stretch.sigma(stretch.cup()) == 0 || (paired && stretch.sigma(stretch.sonic()) == 0)) {
            throw Refusal.unusable("A record is constant, and so has no spectrum.");
        }
        int size = stretch.cup().length;
        int bins = (int) Math.max(FEWEST_BINS, Math.round(size / SAMPLES_A_BIN));
        double[] frequency = IntStream.range(0, (size / 2 - 1) / bins)
                .mapToDouble(band -> (band * bins + (bins + 1) / 2.0) / (size * stretch.step()))
                .toArray();
        double[] cupBins = periodogram(stretch.cup(), stretch.step());
        double[] sonicBins = paired ? periodogram(stretch.sonic(), stretch.step()) : new double[0];
        double[] cup = smoothed(cupBins, bins);
        double[] sonic = smoothed(sonicBins, bins);
        double[] ratio = IntStream.range(0, sonic.length)
                .mapToDouble(band -> cup[band] / sonic[band])
                .toArray();
        double sigma = stretch.sigma(paired ? stretch.sonic() : stretch.cup());
        double metres = given != null
                ? given.distanceConstant()
                : paired
                        ? least(tried -> ratioMisfit(
                                cupBins, sonicBins, size * stretch.step(), new Cup(tried).timeConstant(sigma)))
                        : Double.NaN;
        double seconds = new Cup(metres).timeConstant(sigma);
        List<String> warnings = new ArrayList<>();
        if (given == null && paired && (metres < 2 * LEAST_METRES || metres > MOST_METRES / 2)) {
            throw Refusal.unusable(
                    metres < 1
                            ? "The cup's record shows no lag behind the sonic's. Give the cup first and the sonic second."
                            : "The cup's record is far weaker than the sonic's at every frequency. Check that both are m/s of the same wind.");
        }
        if (given == null && paired && seconds < stretch.step() / 2) {
            warnings.add("T is under half the time between samples, so the fit rests on little.");
        }
        double simulated = paired ? least(tried -> recordMisfit(stretch, new Cup(tried))) : Double.NaN;
        if (paired
                && recordMisfit(stretch, new Cup(simulated))
                        > UNEXPLAINED * Math.pow(stretch.sigma(stretch.cup()), 2)) {
            simulated = Double.NaN;
            warnings.add(
                    "The two records do not follow one another, so no nonlinear cup was fitted. Check that their clocks agree within "
                            + CLOCK_SECONDS + " s.");
        }
        return new Spectra(
                Instant.ofEpochMilli(Math.round(1000 * stretch.start())),
                size,
                Math.rint(stretch.step() * 1e4) / 1e4,
                bins,
                SampleBlock.moments(stretch.cup()).meanX(),
                sigma,
                metres,
                seconds,
                simulated,
                frequency,
                cup,
                sonic,
                ratio,
                Double.isNaN(seconds)
                        ? new double[0]
                        : Arrays.stream(frequency)
                                .map(hertz -> gain(hertz, seconds))
                                .toArray(),
                warnings);
    }

    private static double gain(double hertz, double timeConstant) {
        return 1 / (1 + Math.pow(2 * Math.PI * hertz * timeConstant, 2));
    }

    /** Computes the periodogram under a Hann window. Bin i is at i cycles per length of the record. */
    private static double[] periodogram(double[] speeds, double step) {
        int size = speeds.length;
        double mean = SampleBlock.moments(speeds).meanX();
        double[] windowed = IntStream.range(0, size)
                .mapToDouble(i -> (speeds[i] - mean) * Math.pow(Math.sin(Math.PI * i / size), 2))
                .toArray();
        Complex[] waves =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(windowed, TransformType.FORWARD);
        // The window's mean square is 3/8.
        return Arrays.stream(waves, 0, size / 2)
                .mapToDouble(wave -> 2 * step / (0.375 * size) * Math.max(1e-200, wave.abs() * wave.abs()))
                .toArray();
    }

    /**
     * Smooths by geometric means. Such a mean of periodogram values is e^-γ times their expectation, so that factor is
     * taken out.
     */
    private static double[] smoothed(double[] periodogram, int bins) {
        return IntStream.range(0, Math.max(0, periodogram.length - 1) / bins)
                .mapToDouble(band -> Math.exp(Gamma.GAMMA
                        + Arrays.stream(periodogram, band * bins + 1, (band + 1) * bins + 1)
                                .map(Math::log)
                                .average()
                                .orElseThrow()))
                .toArray();
    }

    /**
     * Measures the misfit on the power in half octaves. It leaves out the top octave, which aliasing lifts, and any in
     * which the wind has next to no power.
     */
    private static double ratioMisfit(double[] cup, double[] sonic, double seconds, double timeConstant) {
        double least = 1e-4 * Arrays.stream(sonic).sum();
        double misfit = 0;
        for (int to = sonic.length / 2, from; to > FEWEST_BINS; to = from) {
            from = (int) (to / Math.sqrt(2));
            double expected = IntStream.range(from, to)
                    .mapToDouble(bin -> sonic[bin] * gain(bin / seconds, timeConstant))
                    .sum();
            misfit += Arrays.stream(sonic, from, to).sum() < least
                    ? 0
                    : Math.pow(Math.log(Arrays.stream(cup, from, to).sum() / expected), 2);
        }
        return misfit;
    }

    /**
     * Measures the misfit as the variance of the difference at the best shift in time, so that offsets between the
     * instruments and their clocks do not count.
     */
    private static double recordMisfit(GaplessStretch stretch, Cup cup) {
        double[] readings = stretch.cup().clone();
        for (int i = 1; i < readings.length; i++) {
            readings[i] = cup.follow(readings[i - 1], stretch.sonic()[i - 1], stretch.sonic()[i], stretch.step());
        }
        int reach = (int) Math.min(readings.length / 8.0, Math.rint(CLOCK_SECONDS / stretch.step()));
        double least = Double.POSITIVE_INFINITY;
        for (int shift = -reach; shift <= reach; shift++) {
            Moments differences = new Moments();
            for (int i = reach; i < readings.length - reach; i++) {
                differences.add(readings[i + shift] - stretch.cup()[i], 0);
            }
            least = Math.min(least, differences.varianceX());
        }
        return least;
    }

    /** The distance constant with the least misfit. */
    private static double least(UnivariateFunction misfit) {
        return Math.exp(new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(log -> misfit.value(Math.exp(log))),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.log(LEAST_METRES), Math.log(MOST_METRES)))
                .getPoint());
    }
}
