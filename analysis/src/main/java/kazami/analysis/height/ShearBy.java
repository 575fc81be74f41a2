package kazami.analysis.height;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Series;

/** Which records share an exponent when a mast's wind is carried to another height. */
public enum ShearBy {
    RECORD,
    SECTOR,
    SECTOR_HOUR,
    MONTH_HOUR;

    private static final int SECTORS = 16;
    // As for the overall shear, lighter wind than this at any height is left out, m/s.
    private static final double LEAST_SPEED = 3;
    private static final int FEWEST_RECORDS = 5;
    // One record's exponent is held within these, since a faulty cup can give any.
    private static final double LEAST_EXPONENT = -0.3;
    private static final double MOST_EXPONENT = 0.8;

    /**
     * Returns each slot's exponent. A slot whose group has too few records takes the overall one.
     *
     * @param series share a timeline, and come in the order of their heights
     * @param vane the series whose direction settles the sector
     */
    public IntToDoubleFunction exponents(
            double[] heights, List<Series> series, Series vane, ZoneId zone, double overall) {
        IntPredicate windy = slot -> series.stream().allMatch(one -> one.speed(slot) > LEAST_SPEED);
        if (this == RECORD) {
            return slot -> windy.test(slot)
                    ? Math.max(
                            LEAST_EXPONENT,
                            Math.min(
                                    MOST_EXPONENT,
                                    exponent(heights, i -> series.get(i).speed(slot))))
                    : overall;
        }
        int[] groups = IntStream.range(0, vane.size())
                .map(slot -> group(vane, slot, zone))
                .toArray();
        double[][] sums = new double[24 * SECTORS][heights.length];
        int[] counts = new int[sums.length];
        IntStream.range(0, groups.length)
                .filter(slot -> groups[slot] >= 0 && windy.test(slot))
                .forEach(slot -> {
                    counts[groups[slot]]++;
                    Arrays.setAll(
                            sums[groups[slot]],
                            i -> sums[groups[slot]][i] + series.get(i).speed(slot));
                });
        double[] exponents = IntStream.range(0, sums.length)
                .mapToDouble(group -> counts[group] < FEWEST_RECORDS ? overall : exponent(heights, i -> sums[group][i]))
                .toArray();
        return slot -> groups[slot] < 0 ? overall : exponents[groups[slot]];
    }

    /** Returns -1 for a slot that lacks the direction which its group needs. */
    private int group(Series vane, int slot, ZoneId zone) {
        if (this != MONTH_HOUR && Double.isNaN(vane.direction(slot))) {
            return -1;
        }
        if (this == SECTOR) {
            return Directions.sector(vane.direction(slot), SECTORS);
        }
        ZonedDateTime time = vane.timeline().time(slot).atZone(zone);
        return 24 * (this == MONTH_HOUR ? time.getMonthValue() : Directions.sector(vane.direction(slot), SECTORS))
                + time.getHour();
    }

    private static double exponent(double[] heights, IntToDoubleFunction speed) {
        Moments logs = new Moments();
        for (int i = 0; i < heights.length; i++) {
            logs.add(Math.log(heights[i]), Math.log(speed.applyAsDouble(i)));
        }
        return logs.leastSquares().slope();
    }
}
