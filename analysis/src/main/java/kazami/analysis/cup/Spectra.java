package kazami.analysis.cup;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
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
 * @param distanceConstant the distance constant in m, as given, or else fitted: to the record for a first-order cup, and
 *     otherwise to the ratio of the spectra
 * @param simulatedDistanceConstant the distance constant in m with which a simulated cup, in the sonic's wind, comes
 *     closest to the cup's record
 * @param frequency each band's frequency, Hz
 * @param cup the cup's one-sided spectrum in (m/s)² / Hz, which is also the unit of {@code sonic}
 * @param model 1 / (1 + (ωT)²), to set beside {@code ratio}
 * @param gain the linear model's gain in dB, and {@code phase} its phase in degrees: the paper's figure 12
 * @param follows null without a sonic, and where neither equation explains the record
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
        double[] gain,
        double[] phase,
        @Nullable RecordFit follows,
        @Message List<String> warnings) {
    // Fujita et al. take 100 bins of 2^15 samples.
    private static final double SAMPLES_A_BIN = 327.68;
    private static final int FEWEST_BINS = 4;
    private static final double UNEXPLAINED = 0.3;

    private static final double LEAST_METRES = 0.05;
    private static final double MOST_METRES = 200;

    /** With {@code ofEitherModel}, a cup that follows the first-order equation gets that one's distance constant. */
    public static Spectra of(
            RawSamples cupSamples, @Nullable RawSamples sonicSamples, @Nullable Cup given, boolean ofEitherModel) {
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
        RecordFit follows = paired ? RecordFit.of(stretch) : null;
        List<String> warnings = new ArrayList<>();
        if (follows != null
                && Math.pow(
                                Math.min(
                                                follows.nonlinear().misfit(),
                                                follows.firstOrder().misfit())
                                        / stretch.sigma(stretch.cup()),
                                2)
                        > UNEXPLAINED) {
            follows = null;
            warnings.add(
                    "The two records do not follow one another, so no nonlinear cup was fitted. Check that their clocks agree within "
                            + RecordFit.CLOCK_SECONDS + " s.");
        }
        if (ofEitherModel && follows != null && follows.isClose()) {
            warnings.add(
                    "The two equations fit nearly as well as each other. Faster samples, or gustier wind, would tell them apart.");
        }
        double mean = SampleBlock.moments(stretch.cup()).meanX();
        RecordFit firstOrder =
                ofEitherModel && follows != null && follows.model() == RecordFit.Model.FIRST_ORDER ? follows : null;
        double metres = given != null
                ? given.distanceConstant()
                : paired
                        ? least(tried -> ratioMisfit(
                                cupBins, sonicBins, size * stretch.step(), new Cup(tried).timeConstant(sigma)))
                        : Double.NaN;
        double seconds =
                firstOrder != null ? firstOrder.distanceConstant() / mean : new Cup(metres).timeConstant(sigma);
        if (given == null && paired && (metres < 2 * LEAST_METRES || metres > MOST_METRES / 2)) {
            throw Refusal.unusable(
                    metres < 1
                            ? "The cup's record shows no lag behind the sonic's. Give the cup first and the sonic second."
                            : "The cup's record is far weaker than the sonic's at every frequency. Check that both are m/s of the same wind.");
        }
        if (given == null && paired && seconds < stretch.step() / 2) {
            warnings.add("T is under half the time between samples, so the fit rests on little.");
        }
        double[] modelled = Double.isNaN(seconds) ? new double[0] : frequency;
        return new Spectra(
                Instant.ofEpochMilli(Math.round(1000 * stretch.start())),
                size,
                Math.rint(stretch.step() * 1e4) / 1e4,
                bins,
                mean,
                sigma,
                firstOrder != null ? firstOrder.distanceConstant() : metres,
                seconds,
                follows == null ? Double.NaN : follows.distanceConstant(),
                frequency,
                cup,
                sonic,
                ratio,
                Arrays.stream(modelled).map(hertz -> gain(hertz, seconds)).toArray(),
                Arrays.stream(modelled)
                        .map(hertz -> 10 * Math.log10(gain(hertz, seconds)))
                        .toArray(),
                Arrays.stream(modelled)
                        .map(hertz -> -Math.toDegrees(Math.atan(2 * Math.PI * hertz * seconds)))
                        .toArray(),
                follows,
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

    /** The distance constant with the least misfit. */
    static double least(UnivariateFunction misfit) {
        return Math.exp(new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(log -> misfit.value(Math.exp(log))),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.log(LEAST_METRES), Math.log(MOST_METRES)))
                .getPoint());
    }
}
