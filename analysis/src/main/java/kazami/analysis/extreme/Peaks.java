package kazami.analysis.extreme;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/** The highest speeds of a series: those of its whole years, and those of its storms. */
public final class Peaks {
    private static final double WHOLE_YEAR = 0.9;
    private static final long STORM_SECONDS = 48 * 3600;

    /** {@code time} is null in a table of maxima. */
    public record Peak(int year, double speed, @Nullable Instant time) {}

    private Peaks() {}

    /** Returns the highest of the chosen slots in each calendar year that has 90 % of its records, and has such a slot. */
    public static List<Peak> annual(Series series, ZoneId zone, IntPredicate chosen) {
        Timeline timeline = series.timeline();
        List<Peak> maxima = new ArrayList<>();
        for (int year = timeline.time(0).atZone(zone).getYear();
                year <= timeline.time(series.size()).atZone(zone).getYear();
                year++) {
            long start = LocalDate.of(year, 1, 1).atStartOfDay(zone).toEpochSecond();
            long end = LocalDate.of(year + 1, 1, 1).atStartOfDay(zone).toEpochSecond();
            int[] slots = IntStream.range(timeline.slotAtOrAfter(start), timeline.slotAtOrAfter(end))
                    .filter(slot -> !Double.isNaN(series.speed(slot)))
                    .toArray();
            int top = Arrays.stream(slots)
                    .filter(chosen)
                    .reduce((one, other) -> series.speed(other) > series.speed(one) ? other : one)
                    .orElse(-1);
            if (top >= 0 && (double) slots.length * timeline.step() >= WHOLE_YEAR * (end - start)) {
                maxima.add(new Peak(year, series.speed(top), timeline.time(top)));
            }
        }
        return maxima;
    }

    /** Returns up to so many peaks, the highest first. Each is the highest speed within 48 hours on either side of it. */
    static List<Peak> storms(Series series, ZoneId zone, int most) {
        Timeline timeline = series.timeline();
        int reach = (int) (STORM_SECONDS / timeline.step());
        List<Peak> peaks = new ArrayList<>();
        for (int slot = 0; slot < series.size(); slot++) {
            double speed = series.speed(slot);
            boolean highest = !Double.isNaN(speed);
            for (int away = 1; highest && away <= reach; away++) {
                highest = !(slot - away >= 0 && series.speed(slot - away) >= speed)
                        && !(slot + away < series.size() && series.speed(slot + away) > speed);
            }
            if (highest) {
                peaks.add(new Peak(timeline.time(slot).atZone(zone).getYear(), speed, timeline.time(slot)));
            }
        }
        return peaks.stream()
                .sorted(Comparator.comparingDouble(peak -> -peak.speed))
                .limit(most)
                .toList();
    }

    static double[] rising(List<Peak> peaks) {
        return peaks.stream().mapToDouble(Peak::speed).sorted().toArray();
    }
}
