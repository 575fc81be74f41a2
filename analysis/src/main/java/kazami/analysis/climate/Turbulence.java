package kazami.analysis.climate;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
 * @param sectors the intensity by direction, from the records of 4 m/s or more
 */
public record Turbulence(Coverage coverage, @Nullable String category, List<Bin> bins, List<Sector> sectors) {
    // The 90th percentile of a normal distribution lies this many standard deviations above its mean.
    private static final double DEVIATIONS = 1.28;
    private static final double LEAST_SECTOR_SPEED = 4;

    /** A bin of speeds that is 1 m/s wide and centred on {@code speed}. */
    public record Bin(int speed, int count, double mean, double p90, double representative, Curves iec) {}

    public record Sector(String name, int count, double mean) {}

    /** The normal turbulence model of IEC 61400-1, for categories A+, A, B and C. */
    public record Curves(double aPlus, double a, double b, double c) {
        static Curves at(double speed) {
            double shape = (0.75 * speed + 5.6) / speed;
            return new Curves(0.18 * shape, 0.16 * shape, 0.14 * shape, 0.12 * shape);
        }

        String category(double intensity) {
            return intensity <= c
                    ? "C"
                    : intensity <= b ? "B" : intensity <= a ? "A" : intensity <= aPlus ? "A+" : "above A+";
        }
    }

    public static Turbulence of(Series series, int sectors, ZoneId zone, List<String> warnings) {
        int[] slots = series.validSlots()
                .filter(slot -> series.speed(slot) >= 0.5 && !Double.isNaN(series.std(slot)))
                .toArray();
        if (slots.length == 0) {
            throw Refusal.unusable(
                    series.name()
                            + " has no standard deviation of speed in the period. Models give none; for a file, name its column with channel=COLUMN=std@HEIGHT.");
        }
        IntToDoubleFunction intensity = slot -> series.std(slot) / series.speed(slot);
        List<Bin> bins = new ArrayList<>();
        SlotGroups.by(slots, slot -> (int) Math.floor(series.speed(slot) + 0.5))
                .forEach((speed, members) -> bins.add(
                        bin(speed, Arrays.stream(members).mapToDouble(intensity).toArray())));
        Map<Integer, int[]> bySector = SlotGroups.by(
                slots,
                slot -> series.speed(slot) < LEAST_SECTOR_SPEED || Double.isNaN(series.direction(slot))
                        ? WindRose.UNKNOWN
                        : Directions.sector(series.direction(slot), sectors));
        return new Turbulence(
                Coverage.of(series, slots, zone, warnings),
                bins.stream()
                        .filter(bin -> bin.speed() == 15 && bin.count() >= 10)
                        .map(bin -> bin.iec().category(bin.representative()))
                        .findFirst()
                        .orElse(null),
                bins,
                IntStream.range(0, sectors)
                        .mapToObj(sector -> new Sector(
                                Directions.sectorName(sector, sectors),
                                SlotGroups.get(bySector, sector).length,
                                SlotGroups.mean(SlotGroups.get(bySector, sector), intensity)))
                        .toList());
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
