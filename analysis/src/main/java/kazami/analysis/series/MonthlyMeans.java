package kazami.analysis.series;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Means of a value by calendar month in UTC. */
public final class MonthlyMeans {
    private MonthlyMeans() {}

    /** Returns the mean of each month that has a value in at least the given share of all its slots. */
    public static NavigableMap<YearMonth, Double> of(Timeline timeline, IntToDoubleFunction value, double leastShare) {
        NavigableMap<YearMonth, Double> means = new TreeMap<>();
        for (int from = 0, to; from < timeline.size(); from = to) {
            YearMonth month = YearMonth.from(timeline.time(from).atOffset(ZoneOffset.UTC));
            to = timeline.slotAtOrAfter(start(month.plusMonths(1)).getEpochSecond());
            double sum = 0;
            int count = 0;
            for (int slot = from; slot < to; slot++) {
                double own = value.applyAsDouble(slot);
                sum += Double.isNaN(own) ? 0 : own;
                count += Double.isNaN(own) ? 0 : 1;
            }
            if (count > 0 && count * timeline.step() >= leastShare * month.lengthOfMonth() * 86400) {
                means.put(month, sum / count);
            }
        }
        return means;
    }

    static Instant start(YearMonth month) {
        return month.atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
