package kazami.analysis.climate;

import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/** Slots that each count for some number of records, which need not be whole. */
public record Weighted(int[] slots, double[] weights) {
    private static final int YEAR_DAYS = 365;

    public static Weighted equally(int[] slots) {
        double[] weights = new double[slots.length];
        Arrays.fill(weights, 1);
        return new Weighted(slots, weights);
    }

    /**
     * Weights the slots so that each calendar month counts by its days, and all together count as many as they are.
     * Returns null unless all twelve months have a slot.
     */
    public static @Nullable Weighted bySeason(int[] slots, Timeline timeline, ZoneId zone) {
        int[] months = new int[slots.length];
        int[] counts = new int[13];
        long monthEnd = Long.MIN_VALUE;
        for (int i = 0, month = 0; i < slots.length; i++) {
            if (timeline.second(slots[i]) >= monthEnd) {
                YearMonth own = YearMonth.from(timeline.time(slots[i]).atZone(zone));
                month = own.getMonthValue();
                monthEnd = own.plusMonths(1).atDay(1).atStartOfDay(zone).toEpochSecond();
            }
            months[i] = month;
            counts[month]++;
        }
        return Arrays.stream(counts, 1, 13).anyMatch(count -> count == 0)
                ? null
                : new Weighted(
                        slots,
                        Arrays.stream(months)
                                .mapToDouble(month ->
                                        (double) slots.length * Month.of(month).minLength() / YEAR_DAYS / counts[month])
                                .toArray());
    }

    double total() {
        return Arrays.stream(weights).sum();
    }

    /** Returns the weighted mean of a value of the slots, or NaN if there are none. */
    double mean(IntToDoubleFunction value) {
        return IntStream.range(0, slots.length)
                        .mapToDouble(i -> weights[i] * value.applyAsDouble(slots[i]))
                        .sum()
                / total();
    }

    Weibull weibull(Series series) {
        double mean = mean(series::speed);
        return Weibull.ofMoments(
                mean,
                mean(slot -> series.speed(slot) * series.speed(slot) * series.speed(slot)),
                mean(slot -> series.speed(slot) > mean ? 1 : 0));
    }

    /** Gathers slots one at a time. */
    static final class Builder {
        private final IntStream.Builder slots = IntStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        void add(int slot, double weight) {
            slots.add(slot);
            weights.add(weight);
        }

        Weighted build() {
            return new Weighted(slots.build().toArray(), weights.build().toArray());
        }
    }
}
