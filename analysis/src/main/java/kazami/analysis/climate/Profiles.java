package kazami.analysis.climate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.analysis.series.Resampling;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * The mean profiles of several sources on the times that all of them have, as in Ishihara and Otsuka's figures 17 to 19.
 *
 * @param count those times, at the coarsest source's step
 */
public record Profiles(int count, List<Profile> sources) {
    public record Profile(String name, double[] heights, double[] means) {}

    /** {@code sources} holds each source's series by height, under its name. */
    public static Profiles of(Map<String, NavigableMap<Double, Series>> sources) {
        Timeline coarsest = sources.values().stream()
                .flatMap(column -> column.values().stream())
                .map(Series::timeline)
                .max(Comparator.comparingLong(Timeline::step))
                .orElseThrow();
        Map<String, List<Series>> aligned = new LinkedHashMap<>();
        sources.forEach((name, column) -> aligned.put(
                name,
                column.values().stream()
                        .map(series -> Resampling.onto(series, coarsest))
                        .toList()));
        List<Series> all = aligned.values().stream().flatMap(List::stream).toList();
        int[] slots = IntStream.range(0, coarsest.size())
                .filter(slot -> all.stream().noneMatch(series -> Double.isNaN(series.speed(slot))))
                .toArray();
        return new Profiles(
                slots.length,
                sources.entrySet().stream()
                        .map(source -> new Profile(
                                source.getKey(),
                                source.getValue().keySet().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                Objects.requireNonNull(aligned.get(source.getKey())).stream()
                                        .mapToDouble(series -> SlotGroups.mean(slots, series::speed))
                                        .toArray()))
                        .toList());
    }
}
