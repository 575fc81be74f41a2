package kazami.analysis.climate;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/**
 * Turbulence intensity, σ / U, as a fraction.
 *
 * @param category the mildest IEC 61400-1 category that the 15 m/s bin keeps to; null when that bin has under 10
 *     records
 * @param strictCategory the mildest that every bin of 5 m/s or more keeps to, among those with enough records
 * @param sectors the intensity by direction, from the records of 4 m/s or more
 */
public record Turbulence(
        Coverage coverage,
        @Nullable String category,
        @Nullable String strictCategory,
        List<Bin> bins,
        List<Sector> sectors) {
    // The 90th percentile of a normal distribution lies this many standard deviations above its mean.
    private static final double DEVIATIONS = 1.28;
    private static final double LEAST_SECTOR_SPEED = 4;
    // These two are Kazami's own. Slower bins load a turbine little, and thinner ones give no standard deviation.
    private static final int LEAST_JUDGED_SPEED = 5;
    private static final int FEWEST_JUDGED = 5;
    private static final List<String> CATEGORIES = List.of("C", "B", "A", "A+", "above A+");

    /** A bin of speeds that is 1 m/s wide and centred on {@code speed}. */
    public record Bin(int speed, int count, double mean, double p90, double representative, Curves iec) {
        /** Returns the place of the mildest category that the bin keeps to, or -1 where it is not judged. */
        private int severity() {
            return speed < LEAST_JUDGED_SPEED || count < FEWEST_JUDGED
                    ? -1
                    : CATEGORIES.indexOf(iec.category(representative));
        }
    }

    /** {@code bins} are the sector's own, of all speeds. */
    public record Sector(String name, int count, double mean, List<Bin> bins) {}

    /** The normal turbulence model of IEC 61400-1, for categories A+, A, B and C. */
    public record Curves(double aPlus, double a, double b, double c) {
        public static Curves at(double speed) {
            double shape = (0.75 * speed + 5.6) / speed;
            return new Curves(0.18 * shape, 0.16 * shape, 0.14 * shape, 0.12 * shape);
        }

        String category(double intensity) {
            return intensity <= c
                    ? "C"
                    : intensity <= b ? "B" : intensity <= a ? "A" : intensity <= aPlus ? "A+" : "above A+";
        }
    }

    /** {@code measured} is false for an extrapolated series, whose σ is that of another height and gets no category. */
    public static Turbulence of(Series series, int sectors, ZoneId zone, boolean measured, List<String> warnings) {
        int[] slots = series.validSlots()
                .filter(slot -> series.speed(slot) >= 0.5 && !Double.isNaN(series.std(slot)))
                .toArray();
        if (slots.length == 0) {
            throw Refusal.unusable(
                    series.name()
                            + " has no standard deviation of speed in the period. Models give none; for a file, name its column with channel=COLUMN=std@HEIGHT.");
        }
        IntToDoubleFunction intensity = slot -> series.std(slot) / series.speed(slot);
        List<Bin> bins = bins(series, slots, intensity);
        Map<Integer, int[]> bySector = SlotGroups.by(
                slots,
                slot -> Double.isNaN(series.direction(slot))
                        ? WindRose.UNKNOWN
                        : Directions.sector(series.direction(slot), sectors));
        List<Sector> around = IntStream.range(0, sectors)
                .mapToObj(sector -> {
                    int[] own = SlotGroups.get(bySector, sector);
                    int[] windy = Arrays.stream(own)
                            .filter(slot -> series.speed(slot) >= LEAST_SECTOR_SPEED)
                            .toArray();
                    return new Sector(
                            Directions.sectorName(sector, sectors),
                            windy.length,
                            SlotGroups.mean(windy, intensity),
                            bins(series, own, intensity));
                })
                .toList();
        Coverage coverage = Coverage.of(series, slots, zone, warnings);
        if (!measured) {
            return new Turbulence(
                    coverage.warning(
                            "Turbulence was not measured at this height. These figures divide the σ of the measured height by an extrapolated speed, so they get no category."),
                    null,
                    null,
                    bins,
                    around);
        }
        int at15 = bins.stream()
                .filter(bin -> bin.speed() == 15 && bin.count() >= 10)
                .mapToInt(Bin::severity)
                .findFirst()
                .orElse(-1);
        if (at15 < 0) {
            return new Turbulence(coverage, null, null, bins, around);
        }
        String category = CATEGORIES.get(at15);
        List<Double> above = bins.stream()
                .filter(bin -> bin.severity() > at15)
                .map(bin -> (double) bin.speed())
                .toList();
        List<String> rough = around.stream()
                .filter(sector -> sector.bins().stream().anyMatch(bin -> bin.count() >= 10 && bin.severity() > at15))
                .map(Sector::name)
                .toList();
        if (!above.isEmpty()) {
            coverage = coverage.warning("The bins at " + Numbers.list(above) + " m/s pass the curve of category "
                    + category + ", which the 15 m/s bin keeps to.");
        }
        if (!rough.isEmpty()) {
            coverage = coverage.warning("In the sectors " + String.join(", ", rough)
                    + ", some bins of ten records or more pass the curve of category " + category + ".");
        }
        return new Turbulence(
                coverage,
                category,
                CATEGORIES.get(bins.stream().mapToInt(Bin::severity).max().orElseThrow()),
                bins,
                around);
    }

    private static List<Bin> bins(Series series, int[] slots, IntToDoubleFunction intensity) {
        return SlotGroups.by(slots, slot -> (int) Math.floor(series.speed(slot) + 0.5)).entrySet().stream()
                .map(bin -> bin(
                        bin.getKey(),
                        Arrays.stream(bin.getValue()).mapToDouble(intensity).toArray()))
                .toList();
    }

    private static Bin bin(int speed, double[] values) {
        double mean = StatUtils.mean(values);
        double deviation = values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN;
        double p90 = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 90);
        return new Bin(speed, values.length, mean, p90, mean + DEVIATIONS * deviation, Curves.at(speed));
    }
}
