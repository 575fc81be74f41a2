package kazami.analysis.mcp;

import java.time.YearMonth;
import java.util.Map;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.MonthlyMeans;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The target's monthly means against the reference's, on their concurrent records. It is a second opinion on the long-term
 * mean, and the better one where the two agree from month to month but not from hour to hour.
 *
 * @param mean the long-term mean by this line
 */
public record MonthlyFit(int months, double slope, double offset, double r2, double mean) {
    static final int FEWEST_MONTHS = 6;
    private static final double LEAST_SHARE = 2 / 3.0;

    /** Returns null with too few months. {@code reference} is on the target's slots. */
    static @Nullable MonthlyFit of(Series target, Series reference, double referenceMean) {
        // Adding 0 times the other value leaves a slot out where that one is missing.
        Map<YearMonth, Double> own =
                MonthlyMeans.of(target.timeline(), slot -> target.speed(slot) + 0 * reference.speed(slot), LEAST_SHARE);
        Map<YearMonth, Double> other =
                MonthlyMeans.of(target.timeline(), slot -> reference.speed(slot) + 0 * target.speed(slot), LEAST_SHARE);
        Moments means = new Moments();
        own.forEach((month, mean) -> means.add(other.getOrDefault(month, Double.NaN), mean));
        LinearFit line = means.leastSquares();
        return means.count() < FEWEST_MONTHS || Double.isNaN(line.correlation())
                ? null
                : new MonthlyFit(
                        means.count(),
                        line.slope(),
                        line.offset(),
                        line.r2(),
                        line.offset() + line.slope() * referenceMean);
    }
}
