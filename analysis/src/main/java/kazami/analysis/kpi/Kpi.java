package kazami.analysis.kpi;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Pairs;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/**
 * The Carbon Trust's accuracy KPIs of a lidar (y) against a reference (x).
 *
 * @param speed4To16 the speed KPIs on reference speeds of 4 to 16 m/s; null with too few pairs there
 * @param direction null when too few pairs have both directions
 * @param grade the worse of the speed and direction grades
 */
public record Kpi(
        Duration step,
        Speed speed,
        @Nullable Speed speed4To16,
        @Nullable Direction direction,
        Grade grade,
        List<Bin> bins,
        KpiFilter settings) {
    // Two points fit any line perfectly.
    private static final int FEWEST_PAIRS = 3;

    /** {@code slope} is through the origin, and {@code r2} is centred on the test's mean. */
    public record Speed(int count, double slope, double r2, Grade grade, Line withIntercept) {}

    public record Line(double slope, double offset, double r2) {}

    /**
     * The KPIs of direction, in degrees. Each test direction is first moved to within 180° of the reference's.
     *
     * @param span the narrowest arc that holds all the reference's directions
     */
    public record Direction(
            int count, double slope, double offset, double r2, double meanDifference, double span, Grade grade) {}

    /**
     * Pairs whose reference speed is within 0.5 m/s of {@code speed}, the upper edge excluded.
     *
     * @param deviation the mean difference in percent of the reference's mean, of which {@code standardError} is the error
     * @param turbulence null unless both series have a standard deviation
     */
    public record Bin(
            int speed,
            int count,
            double deviation,
            double standardError,
            @Nullable Intensities turbulence) {}

    /** The mean and the 90th percentile of each series' turbulence intensity, as in Ishihara and Otsuka's figure 11. */
    public record Intensities(int count, double test, double reference, double testP90, double referenceP90) {}

    public static Kpi of(Pairs pairs, KpiFilter filter) {
        int[] kept = pairs.requireAny()
                .all()
                .filter(i -> filter.keepsForSpeed(pairs, i))
                .toArray();
        if (kept.length < FEWEST_PAIRS) {
            throw Refusal.unusable("Only " + kept.length + " of " + pairs.size()
                    + " pairs pass minSpeed, maxSpeed and sector (which needs a reference with direction); a fit needs "
                    + FEWEST_PAIRS + ".");
        }
        int[] middle = Arrays.stream(kept)
                .filter(i -> pairs.referenceSpeed(i) >= 4 && pairs.referenceSpeed(i) <= 16)
                .toArray();
        Speed speed = speed(pairs, kept);
        Direction direction =
                direction(pairs, pairs.all().filter(i -> filter.keeps(pairs, i)).toArray());
        return new Kpi(
                Duration.ofSeconds(pairs.step()),
                speed,
                middle.length < FEWEST_PAIRS ? null : speed(pairs, middle),
                direction,
                direction == null ? speed.grade() : speed.grade().worse(direction.grade()),
                bins(pairs, kept),
                filter);
    }

    private static Speed speed(Pairs pairs, int[] rows) {
        IntToDoubleFunction x = pairs::referenceSpeed;
        IntToDoubleFunction y = pairs::testSpeed;
        double slope = sum(rows, i -> x.applyAsDouble(i) * y.applyAsDouble(i))
                / sum(rows, i -> Math.pow(x.applyAsDouble(i), 2));
        double meanY = sum(rows, y) / rows.length;
        double spread = sum(rows, i -> Math.pow(y.applyAsDouble(i) - meanY, 2));
        double residual = sum(rows, i -> Math.pow(y.applyAsDouble(i) - slope * x.applyAsDouble(i), 2));
        double r2 = spread > 1e-18 ? 1 - residual / spread : Double.NaN;
        LinearFit fit = LinearFit.ofXY(rows, x, y);
        return new Speed(
                rows.length, slope, r2, Grade.ofSpeed(slope, r2), new Line(fit.slope(), fit.offset(), fit.r2()));
    }

    private static @Nullable Direction direction(Pairs pairs, int[] kept) {
        double[] x = pairs.all().mapToDouble(pairs::referenceDirection).toArray();
        double[] turn = pairs.all()
                .mapToDouble(i -> Directions.difference(pairs.testDirection(i), x[i]))
                .toArray();
        int[] rows = Arrays.stream(kept).filter(i -> !Double.isNaN(turn[i])).toArray();
        if (rows.length < FEWEST_PAIRS) {
            return null;
        }
        LinearFit fit = LinearFit.ofXY(rows, i -> x[i], i -> x[i] + turn[i]);
        double[] sorted = Arrays.stream(rows).mapToDouble(i -> x[i]).sorted().toArray();
        double widestGap = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .reduce(sorted[0] + 360 - sorted[sorted.length - 1], Math::max);
        return new Direction(
                rows.length,
                fit.slope(),
                fit.offset(),
                fit.r2(),
                sum(rows, i -> turn[i]) / rows.length,
                360 - widestGap,
                Grade.ofDirection(fit.slope(), fit.offset(), fit.r2()));
    }

    private static List<Bin> bins(Pairs pairs, int[] rows) {
        Map<Integer, IntStream.Builder> groups = new TreeMap<>();
        for (int row : rows) {
            groups.computeIfAbsent((int) Math.round(pairs.referenceSpeed(row)), unused -> IntStream.builder())
                    .add(row);
        }
        return groups.entrySet().stream()
                .map(bin -> bin(pairs, bin.getKey(), bin.getValue().build().toArray()))
                .toList();
    }

    private static Bin bin(Pairs pairs, int speed, int[] rows) {
        Moments own = new Moments();
        Arrays.stream(rows)
                .forEach(i -> own.add(pairs.referenceSpeed(i), pairs.testSpeed(i) - pairs.referenceSpeed(i)));
        IntToDoubleFunction test = i -> pairs.testStd(i) / pairs.testSpeed(i);
        IntToDoubleFunction reference = i -> pairs.referenceStd(i) / pairs.referenceSpeed(i);
        int[] both = Arrays.stream(rows)
                .filter(i -> Double.isFinite(test.applyAsDouble(i) + reference.applyAsDouble(i)))
                .toArray();
        return new Bin(
                speed,
                rows.length,
                100 * own.meanY() / own.meanX(),
                100 * Math.sqrt(own.varianceY() / (rows.length - 1)) / own.meanX(),
                both.length == 0
                        ? null
                        : new Intensities(
                                both.length,
                                sum(both, test) / both.length,
                                sum(both, reference) / both.length,
                                p90(both, test),
                                p90(both, reference)));
    }

    private static double p90(int[] rows, IntToDoubleFunction value) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(Arrays.stream(rows).mapToDouble(value).toArray(), 90);
    }

    private static double sum(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).sum();
    }
}
