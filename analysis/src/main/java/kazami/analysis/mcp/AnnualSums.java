package kazami.analysis.mcp;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * A reference and its prediction of the target, summed by calendar year.
 *
 * @param all the years, in order
 */
record AnnualSums(List<Sums> all) {
    private static final double WHOLE_PERCENT = 90;

    /** {@code coverage} is the percent of the year's slots that have a value. */
    record Sums(int year, int count, double coverage, double reference, double speed, double kw) {
        boolean whole() {
            return coverage >= WHOLE_PERCENT;
        }
    }

    /** {@code scattered} is the prediction from which the power is taken. */
    static AnnualSums of(Series reference, Series predicted, Series scattered, DoubleUnaryOperator power, ZoneId zone) {
        Timeline timeline = reference.timeline();
        List<Sums> years = new ArrayList<>();
        int last = timeline.time(timeline.size() - 1).atZone(zone).getYear();
        for (int year = timeline.time(0).atZone(zone).getYear(); year <= last; year++) {
            long from = LocalDate.of(year, 1, 1).atStartOfDay(zone).toEpochSecond();
            long to = LocalDate.of(year + 1, 1, 1).atStartOfDay(zone).toEpochSecond();
            int count = 0;
            double own = 0;
            double speed = 0;
            double kw = 0;
            for (int slot = timeline.slotAtOrAfter(from), end = timeline.slotAtOrAfter(to); slot < end; slot++) {
                if (!Double.isNaN(reference.speed(slot))) {
                    count++;
                    own += reference.speed(slot);
                    speed += predicted.speed(slot);
                    kw += power.applyAsDouble(scattered.speed(slot));
                }
            }
            if (count > 0) {
                years.add(new Sums(
                        year, count, Math.min(100, 100.0 * count * timeline.step() / (to - from)), own, speed, kw));
            }
        }
        return new AnnualSums(years);
    }

    List<Sums> whole() {
        return all.stream().filter(Sums::whole).toList();
    }

    int count() {
        return all.stream().mapToInt(Sums::count).sum();
    }

    /** Returns a sum's mean per record, over all the years. */
    double mean(ToDoubleFunction<Sums> sum) {
        return all.stream().mapToDouble(sum).sum() / count();
    }
}
