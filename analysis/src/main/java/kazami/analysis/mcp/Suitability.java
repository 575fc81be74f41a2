package kazami.analysis.mcp;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Resampling;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * How well a series would serve a target as its reference.
 *
 * @param count the number of pairs, at {@code step}; with under ten the correlation is NaN
 * @param first the time of the first pair; null when there are none, as is {@code last}
 * @param overlapDays how long the pairs last together
 * @param gapsCovered percent of the target's gaps at which it has a speed; NaN when there are no gaps
 */
public record Suitability(
        double correlation,
        int count,
        Duration step,
        @Nullable Instant first,
        @Nullable Instant last,
        double overlapDays,
        double gapsCovered,
        boolean hasDirection) {

    public static Suitability of(Series target, Series reference) {
        Pairs pairs = Pairs.ofTestAndReference(target, reference, Period.ALL);
        Series aligned = Resampling.onto(reference, target.timeline());
        int size = pairs.size();
        return new Suitability(
                size < SectorCurve.FEWEST_PAIRS ? Double.NaN : pairs.correlation(),
                size,
                Duration.ofSeconds(pairs.step()),
                size == 0 ? null : pairs.time(0),
                size == 0 ? null : pairs.time(size - 1),
                size * pairs.step() / 86400.0,
                IntStream.range(0, target.size())
                        .filter(slot -> Double.isNaN(target.speed(slot)))
                        .mapToDouble(slot -> Double.isNaN(aligned.speed(slot)) ? 0 : 100)
                        .average()
                        .orElse(Double.NaN),
                reference.validSlots().anyMatch(slot -> !Double.isNaN(reference.direction(slot))));
    }
}
