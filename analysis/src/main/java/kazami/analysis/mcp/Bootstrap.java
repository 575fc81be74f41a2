package kazami.analysis.mcp;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.series.Series;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * How the long-term mean and energy vary when the fit is repeated on blocks of the overlap drawn with replacement, and
 * the reference's whole years are drawn likewise.
 *
 * @param speed the mean speed of each draw, as a ratio to the median draw; the other arrays are such ratios too
 * @param oneYear the energy of a single year; empty where the reference has too few years to draw
 * @param energyOfFit the energy with the reference's years left as they are
 */
record Bootstrap(
        long seed,
        int blocks,
        Duration block,
        boolean yearsDrawn,
        double[] speed,
        double[] energy,
        double[] oneYear,
        double[] energyOfFit) {
    static final int DRAWS = 400;
    static final int FEWEST_YEARS = 3;
    // A block lasts longer than weather persists, so that blocks are nearly independent.
    private static final long BLOCK_SECONDS = 7 * 86400;
    private static final int FEWEST_BLOCKS = 10;

    private record Draw(double speed, double energy, double oneYear, double energyOfFit) {}

    static Bootstrap of(
            Method method,
            ConcurrentPairs overlap,
            Series reference,
            AnnualSums years,
            DoubleUnaryOperator power,
            long seed) {
        int length = (int) Math.max(1, Math.min(BLOCK_SECONDS / overlap.step(), overlap.size() / FEWEST_BLOCKS));
        List<AnnualSums.Sums> whole = years.whole().size() < FEWEST_YEARS ? List.of() : years.whole();
        BinnedWind cells = BinnedWind.of(reference);
        // Each draw has its own generator, so that the order in which threads run changes nothing.
        List<SplittableRandom> generators =
                Stream.generate(new SplittableRandom(seed)::split).limit(DRAWS).toList();
        List<Draw> draws = generators.parallelStream()
                .flatMap(random -> Stream.ofNullable(
                                SpeedFit.of(method, overlap, drawRows(overlap.size(), length, random)))
                        .map(fit -> draw(cells.predict(fit, power), whole, random)))
                .toList();
        return new Bootstrap(
                seed,
                overlap.size() / length,
                Duration.ofSeconds(length * overlap.step()),
                !whole.isEmpty(),
                ratios(draws, Draw::speed),
                ratios(draws, Draw::energy),
                whole.isEmpty() ? new double[0] : ratios(draws, Draw::oneYear),
                ratios(draws, Draw::energyOfFit));
    }

    /** Blocks start anywhere and wrap round, so that every pair is as likely as any other. */
    private static int[] drawRows(int size, int length, SplittableRandom random) {
        int[] rows = new int[size];
        for (int from = 0; from < size; from += length) {
            int row = random.nextInt(size);
            for (int i = from; i < Math.min(size, from + length); i++) {
                rows[i] = row;
                row = row + 1 == size ? 0 : row + 1;
            }
        }
        return rows;
    }

    private static Draw draw(BinnedWind.Totals fitted, List<AnnualSums.Sums> years, SplittableRandom random) {
        if (years.isEmpty()) {
            return new Draw(fitted.speed(), fitted.kw(), Double.NaN, fitted.kw());
        }
        double speed = 0;
        double kw = 0;
        for (int i = 0; i < years.size(); i++) {
            AnnualSums.Sums year = years.get(random.nextInt(years.size()));
            speed += year.speed() / year.count();
            kw += year.kw() / year.count();
        }
        AnnualSums.Sums coming = years.get(random.nextInt(years.size()));
        return new Draw(
                fitted.speed() * speed, fitted.kw() * kw, fitted.kw() * kw * coming.kw() / coming.count(), fitted.kw());
    }

    private static double[] ratios(List<Draw> draws, ToDoubleFunction<Draw> value) {
        double[] values = draws.stream().mapToDouble(value).toArray();
        double median = percentile(values, 50);
        return Arrays.stream(values).map(one -> median == 0 ? 1 : one / median).toArray();
    }

    /** Returns a percentile, interpolated linearly between ranks. It is NaN if there are no values. */
    static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }
}
