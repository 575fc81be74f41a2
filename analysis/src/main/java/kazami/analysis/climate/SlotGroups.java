package kazami.analysis.climate;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Timeline;

/** Splits slots by calendar or by any key, keeping their order. */
final class SlotGroups {
    private SlotGroups() {}

    static <K extends Comparable<K>> Map<K, int[]> by(int[] slots, IntFunction<K> key) {
        Map<K, IntStream.Builder> builders = new HashMap<>();
        for (int slot : slots) {
            builders.computeIfAbsent(key.apply(slot), unused -> IntStream.builder())
                    .add(slot);
        }
        Map<K, int[]> groups = new TreeMap<>();
        builders.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
        return groups;
    }

    static <K extends Comparable<K>> Map<K, int[]> byTime(
            int[] slots, Timeline timeline, ZoneId zone, Function<ZonedDateTime, K> key) {
        return by(slots, slot -> key.apply(timeline.time(slot).atZone(zone)));
    }

    static int[] get(Map<Integer, int[]> groups, int key) {
        return groups.getOrDefault(key, new int[0]);
    }

    /** Returns the mean of a value over some slots, or NaN if there are none. */
    static double mean(int[] slots, IntToDoubleFunction value) {
        return Arrays.stream(slots).mapToDouble(value).average().orElse(Double.NaN);
    }
}
