package kazami.server.ogc.edr;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.server.request.Values;

/** Reads the heights that {@code z} names. */
final class EdrHeights {
    private static final int MOST = 50;
    private static final double LOWEST = 0.1;
    private static final double HIGHEST = 10_000;

    private EdrHeights() {}

    /** Any height is served, so a range of heights gives its two ends and the stored ones between them. */
    static List<Double> of(String name, String text, List<Double> stored, boolean storedOnly) {
        String[] parts = text.strip().split("/", -1);
        Stream<Double> heights;
        if (parts.length == 3 && parts[0].matches("[Rr]\\d+")) {
            double first = Values.number(name, parts[1], LOWEST, HIGHEST);
            double step = Values.number(name, parts[2], -HIGHEST, HIGHEST);
            heights = IntStream.range(0, Values.whole(name, parts[0].substring(1), 1, MOST))
                    .mapToObj(i -> Values.number(name, Numbers.plain(first + i * step), LOWEST, HIGHEST));
        } else if (parts.length == 2) {
            double[] ends = Arrays.stream(parts)
                    .mapToDouble(end -> Values.number(name, end, LOWEST, HIGHEST))
                    .sorted()
                    .toArray();
            heights = Stream.concat(
                    storedOnly ? Stream.empty() : Stream.of(ends[0], ends[1]),
                    stored.stream().filter(height -> height >= ends[0] && height <= ends[1]));
        } else {
            heights =
                    text.equalsIgnoreCase("all") ? stored.stream() : Values.list(name, text, LOWEST, HIGHEST).stream();
        }
        List<Double> rising = heights.distinct().sorted().toList();
        if (rising.isEmpty() || rising.size() > MOST) {
            throw Values.bad(name, text, "between 1 and " + MOST + " of the model's levels");
        }
        return rising;
    }
}
