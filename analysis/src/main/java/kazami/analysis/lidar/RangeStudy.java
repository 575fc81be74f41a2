package kazami.analysis.lidar;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Availability against range, after Mano et al.: the valid samples at a gate over the rays at its elevation.
 *
 * @param ranges m, rising
 * @param classes all weather first, then each class of it that occurred
 */
public record RangeStudy(double[] ranges, List<Curve> classes, List<FilterRemoval> filters) {
    private static final double HOLDS_PERCENT = 80;

    /**
     * @param availability the availability at each range, percent
     * @param farthest the greatest range with 80 % or more; NaN when none has
     */
    public record Curve(String name, long rays, double[] availability, double farthest) {}

    public static RangeStudy of(Rays rays, @Nullable Precipitation weather) {
        ScanGeometry geometry = rays.geometry();
        int classes = Precipitation.CLASSES.size() + 1;
        long[][] shot = new long[classes][geometry.levels()];
        long[][] valid = new long[classes][geometry.size()];
        FilterCounts filterCounts = new FilterCounts();
        for (long period : rays.periods()) {
            for (Ray ray : rays.in(period)) {
                filterCounts.count(ray);
                for (int kind : weather == null ? new int[] {0} : new int[] {0, 1 + weather.classAt(ray.second())}) {
                    shot[kind][ray.level()]++;
                    for (int place = 0; place < ray.gates().length; place++) {
                        valid[kind][ray.gates()[place]] += ray.valid(place) ? 1 : 0;
                    }
                }
            }
        }
        if (weather != null && Arrays.equals(shot[0], shot[classes - 1])) {
            throw Refusal.unusable("The weather record has no value for any ray: they run " + rays.span()
                    + ", and it starts at "
                    + Instant.ofEpochSecond(weather.rates().firstKey().longValue()) + ". Check the zone of each.");
        }
        Map<Double, List<Integer>> byRange = IntStream.range(0, geometry.size())
                .filter(geometry::chosen)
                .boxed()
                .collect(Collectors.groupingBy(gate -> geometry.gate(gate).range(), TreeMap::new, Collectors.toList()));
        double[] ranges = byRange.keySet().stream().mapToDouble(range -> range).toArray();
        List<Curve> curves = new ArrayList<>();
        for (int kind = 0; kind < classes; kind++) {
            long[] ofLevel = shot[kind];
            long[] ofGate = valid[kind];
            double[] shares = byRange.values().stream()
                    .mapToDouble(gates -> 100.0
                            * gates.stream().mapToLong(gate -> ofGate[gate]).sum()
                            / gates.stream()
                                    .mapToLong(
                                            gate -> ofLevel[geometry.gate(gate).level()])
                                    .sum())
                    .toArray();
            curves.add(new Curve(
                    kind == 0 ? "all" : Precipitation.CLASSES.get(kind - 1),
                    Arrays.stream(ofLevel).sum(),
                    shares,
                    IntStream.range(0, ranges.length)
                            .filter(i -> shares[i] >= HOLDS_PERCENT)
                            .mapToDouble(i -> ranges[i])
                            .max()
                            .orElse(Double.NaN)));
        }
        return new RangeStudy(
                ranges, curves.stream().filter(curve -> curve.rays > 0).toList(), filterCounts.all());
    }
}
