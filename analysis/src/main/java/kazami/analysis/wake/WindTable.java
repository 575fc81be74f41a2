package kazami.analysis.wake;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.Weighted;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;

/**
 * The cases over which a yield is summed: for each direction, some free speeds and their shares of the year.
 *
 * @param meanSpeed that of all the wind, with what is too calm or too strong to be listed
 */
public record WindTable(double[] directions, double[][] speeds, double[][] weights, double meanSpeed) {
    private static final int DEGREES = 360;
    private static final double STRONGEST = 100;
    private static final int BINS_A_SPEED = 2;
    private static final double GOLDEN = 0.6180339887498949;

    private static double[] degrees() {
        return IntStream.range(0, DEGREES).asDoubleStream().toArray();
    }

    /** Each degree takes its sector's speeds, and an even part of its share. Speeds past {@code most} make no power. */
    public static WindTable of(SectorClimate climate, double least, double most) {
        int[] sectors = IntStream.range(0, DEGREES).map(climate::sectorOf).toArray();
        double total = Arrays.stream(climate.shares()).sum();
        double[][] speeds = new double[DEGREES][];
        double[][] weights = new double[DEGREES][];
        double mean = 0;
        for (int sector = 0; sector < climate.shares().length; sector++) {
            int own = sector;
            int[] degrees = IntStream.range(0, DEGREES)
                    .filter(degree -> sectors[degree] == own)
                    .toArray();
            SectorClimate.Speeds spread = climate.speeds().get(sector);
            double share = climate.shares()[sector] / total;
            DoubleUnaryOperator weight = speed ->
                    share * (spread.below(speed + spread.step() / 2) - spread.below(speed - spread.step() / 2));
            double[] all = DoubleStream.iterate(
                            spread.first(), speed -> speed < STRONGEST, speed -> speed + spread.step())
                    .toArray();
            mean += Arrays.stream(all)
                    .map(speed -> speed * weight.applyAsDouble(speed))
                    .sum();
            double[] listed = Arrays.stream(all)
                    .filter(speed -> speed >= least && speed <= most)
                    .toArray();
            double[] shares = Arrays.stream(listed)
                    .map(speed -> weight.applyAsDouble(speed) / degrees.length)
                    .toArray();
            for (int degree : degrees) {
                speeds[degree] = listed;
                weights[degree] = shares;
            }
        }
        return new WindTable(degrees(), speeds, weights, mean);
    }

    /**
     * Puts the records in bins of a degree and half a m/s, each of which has its own mean speed. Directions that were logged
     * in steps are spread over their step, since a wake is narrower than that. A record with none borrows another's.
     */
    public static WindTable of(Series series, Weighted records, List<String> warnings) {
        double[] known = Arrays.stream(records.slots())
                .mapToDouble(series::direction)
                .filter(direction -> !Double.isNaN(direction))
                .toArray();
        if (known.length == 0) {
            throw Refusal.unusable(series.name() + " has no directions, which wakes need.");
        } else if (known.length < 0.95 * records.slots().length) {
            warnings.add(Numbers.plain(100 - 100.0 * known.length / records.slots().length, 0)
                    + " % of the records have no direction, and were given those of the others.");
        }
        // A made-up wind from one or two directions is no vane with steps.
        double step = Arrays.stream(known).distinct().limit(8).count() < 8
                ? 0
                : DoubleStream.of(45, Directions.POINT_DEGREES, 10, 5)
                        .filter(size -> Arrays.stream(known).allMatch(direction -> direction % size == 0))
                        .findFirst()
                        .orElse(0);
        if (step > 0) {
            warnings.add("The directions were logged in steps of " + Numbers.plain(step)
                    + "°, and were spread evenly over each step.");
        }
        int bins = (int) (STRONGEST * BINS_A_SPEED) + 1;
        double[][] weights = new double[DEGREES][bins];
        double[][] sums = new double[DEGREES][bins];
        double total = Arrays.stream(records.weights()).sum();
        double mean = 0;
        for (int i = 0; i < records.slots().length; i++) {
            double speed = series.speed(records.slots()[i]);
            double direction = series.direction(records.slots()[i]);
            double draw = i * GOLDEN % 1;
            int degree = Directions.sector(
                    (Double.isNaN(direction) ? known[(int) (draw * known.length)] : direction) + step * (draw - 0.5),
                    DEGREES);
            int bin = (int) Math.min(bins - 1, Math.ceil(speed * BINS_A_SPEED));
            weights[degree][bin] += records.weights()[i];
            sums[degree][bin] += records.weights()[i] * speed;
            mean += records.weights()[i] * speed / total;
        }
        double[][] speeds = new double[DEGREES][];
        for (int degree = 0; degree < DEGREES; degree++) {
            double[] own = weights[degree];
            double[] summed = sums[degree];
            int[] used = IntStream.range(0, bins).filter(bin -> own[bin] > 0).toArray();
            // Rounding must not carry a bin of speeds at the cut-out past it.
            speeds[degree] = Arrays.stream(used)
                    .mapToDouble(bin -> Math.rint(1e9 * summed[bin] / own[bin]) / 1e9)
                    .toArray();
            weights[degree] =
                    Arrays.stream(used).mapToDouble(bin -> own[bin] / total).toArray();
        }
        return new WindTable(degrees(), speeds, weights, mean);
    }

    /** Returns a rough table for a search, with directions and speeds pooled three degrees and 3 m/s at a time. */
    public WindTable coarse() {
        int count = directions.length / 3;
        double[][] pooledSpeeds = new double[count][];
        double[][] pooledWeights = new double[count][];
        for (int group = 0; group < count; group++) {
            double[] shares = new double[(int) STRONGEST];
            double[] sums = new double[shares.length];
            for (int row = 3 * group; row < 3 * group + 3; row++) {
                for (int s = 0; s < speeds[row].length; s++) {
                    // Above 15 m/s a turbine is at its rated power, waked or not.
                    int bin = speeds[row][s] > 25 ? 6 : (int) Math.min(5, speeds[row][s] / 3);
                    shares[bin] += weights[row][s];
                    sums[bin] += weights[row][s] * speeds[row][s];
                }
            }
            int[] used = IntStream.range(0, shares.length)
                    .filter(bin -> shares[bin] > 0)
                    .toArray();
            pooledSpeeds[group] = Arrays.stream(used)
                    .mapToDouble(bin -> sums[bin] / shares[bin])
                    .toArray();
            pooledWeights[group] =
                    Arrays.stream(used).mapToDouble(bin -> shares[bin]).toArray();
        }
        return new WindTable(
                IntStream.range(0, count)
                        .mapToDouble(group -> directions[3 * group + 1])
                        .toArray(),
                pooledSpeeds,
                pooledWeights,
                meanSpeed);
    }
}
