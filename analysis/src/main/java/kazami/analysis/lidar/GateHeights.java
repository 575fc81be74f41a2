package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A profiler's gates by their height above it, since a vertical and a leaning beam reach one height at different ranges.
 *
 * @param heights m, rising; each has a leaning beam
 * @param placeOf each gate's place among them, or -1 where vertical beams alone reach
 * @param gates for each height, its first leaning gate
 */
record GateHeights(double[] heights, int[] placeOf, List<ScanGeometry.Gate> gates) {
    private static final double SAME_METRES = 1;

    static GateHeights of(ScanGeometry geometry) {
        double[] own = IntStream.range(0, geometry.size())
                .mapToDouble(gate -> PointTrack.heightOf(
                        0,
                        geometry.gate(gate).range(),
                        geometry.elevation(geometry.gate(gate).level())))
                .toArray();
        List<Integer> leaning = new ArrayList<>();
        IntStream.range(0, own.length)
                .filter(gate -> geometry.chosen(gate)
                        && !Ray.isVertical(
                                geometry.elevation(geometry.gate(gate).level())))
                .boxed()
                .sorted(Comparator.comparingDouble(gate -> own[gate]))
                .forEach(gate -> {
                    if (leaning.isEmpty() || own[gate] - own[leaning.get(leaning.size() - 1)] > SAME_METRES) {
                        leaning.add(gate);
                    }
                });
        double[] heights = leaning.stream().mapToDouble(gate -> own[gate]).toArray();
        int[] placeOf = Arrays.stream(own)
                .mapToInt(height -> {
                    int place = Math.abs(Arrays.binarySearch(heights, height - SAME_METRES - 1e-9) + 1);
                    return place < heights.length && heights[place] <= height + SAME_METRES ? place : -1;
                })
                .toArray();
        return new GateHeights(
                heights, placeOf, leaning.stream().map(geometry::gate).toList());
    }
}
