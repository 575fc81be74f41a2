package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The seconds to add to a motion sensor's times to put them on the lidar's clock.
 *
 * @param source {@code given}, {@code searched}, or {@code none} where no offset fits clearly better than 0
 * @param offsets the offsets that were tried; empty when the offset was given
 * @param misfit for each offset, the RMS of the radial speeds about a steady wind, m/s
 */
public record ClockOffset(
        double seconds,
        String source,
        double[] offsets,
        double[] misfit,
        @Message List<String> warnings) {
    private static final int STRETCHES = 8;
    private static final double GRID_SECONDS = 0.1;
    private static final int BLOCK_BEAMS = 12;
    private static final double BLOCK_SECONDS = 10;
    private static final int STRETCH_BEAMS = 1500;
    // Chance alone moves the squared misfit by less than this ratio.
    private static final double CLEARLY = 1.05;
    private static final double DRIFTING = 1.5;
    // A misfit is poor when it is above 0.6 m/s and not far under that of the other offsets.
    private static final double POOR_SQUARE = 0.36;
    private static final double POOR_SHARE = 0.25;

    private record Sample(double second, Motion.Beam beam, double away) {}

    /** Ten minutes or less of one height, in blocks over which the wind counts as steady. */
    private record Stretch(Motion motion, List<List<Sample>> blocks) {
        /** Returns the mean square misfit at this offset, or NaN where the motion covers under half of the blocks. */
        double cost(double offset) {
            double sum = 0;
            int beams = 0;
            int covered = 0;
            for (List<Sample> block : blocks) {
                BeamFit fit = new BeamFit();
                int count = 0;
                for (Sample sample : block) {
                    Motion.Beam turned = motion.turn(sample.beam, sample.second - offset);
                    if (turned != null) {
                        fit.add(turned, sample.away);
                        count++;
                    }
                }
                if (count == block.size() && fit.solvable()) {
                    sum += fit.misfit();
                    beams += count;
                    covered++;
                }
            }
            return 2 * covered >= blocks.size() ? sum / beams : Double.NaN;
        }
    }

    public static ClockOffset given(double seconds) {
        return new ClockOffset(seconds, "given", new double[0], new double[0], List.of());
    }

    /** Tries offsets up to {@code reach} seconds either way, on stretches spread over the campaign. */
    public static ClockOffset search(Rays rays, RawSamples motion, double reach) {
        GateHeights heights = GateHeights.of(rays.geometry());
        List<Long> shared =
                rays.periods().stream().filter(motion.periods()::contains).toList();
        int count = Math.min(STRETCHES, shared.size());
        List<Stretch> stretches = IntStream.range(0, count)
                .mapToObj(i -> shared.get((int) ((2L * i + 1) * shared.size() / (2L * count))))
                .map(period -> new Stretch(
                        new Motion(motion, period - reach, period + TenMinute.SECONDS + reach),
                        blocks(rays.in(period), heights)))
                .filter(stretch -> !Double.isNaN(stretch.cost(0)))
                .toList();
        if (stretches.isEmpty()) {
            return new ClockOffset(
                    0,
                    "none",
                    new double[0],
                    new double[0],
                    List.of("Too few beams have motion to search for the clock offset, so 0 was taken."));
        }
        int half = (int) Math.round(reach / GRID_SECONDS);
        double[] offsets = IntStream.rangeClosed(-half, half)
                .mapToDouble(i -> i * GRID_SECONDS)
                .toArray();
        List<double[]> costs = stretches.parallelStream()
                .map(stretch -> Arrays.stream(offsets).map(stretch::cost).toArray())
                .toList();
        double[] total = IntStream.range(0, offsets.length)
                .mapToDouble(i -> mean(costs.stream().mapToDouble(cost -> cost[i])))
                .toArray();
        // Each dip of the misfit is refined before they are compared. A regular swell repeats the dips one wave period
        // apart, so the smallest offset wins among equals.
        double floor = least(total);
        List<double[]> dips = IntStream.range(0, total.length)
                .filter(i -> total[i] <= 1.5 * floor + 0.01
                        && !(i > 0 && total[i - 1] <= total[i])
                        && !(i + 1 < total.length && total[i + 1] < total[i]))
                .mapToObj(i -> refine(stretches, offsets[i]))
                .toList();
        double best = least(dips.stream().mapToDouble(dip -> dip[1]).toArray());
        double[] misfit = Arrays.stream(total).map(Math::sqrt).toArray();
        boolean moved = total[half] > CLEARLY * best + 1e-6;
        double seconds = !moved
                ? 0
                : dips.stream()
                        .filter(dip -> dip[1] <= CLEARLY * best + 1e-6)
                        .mapToDouble(dip -> dip[0])
                        .reduce((one, other) -> Math.abs(one) <= Math.abs(other) ? one : other)
                        .orElse(0);
        List<String> warnings = new ArrayList<>();
        if (moved && Math.abs(seconds) > reach - 1) {
            warnings.add("The best clock offset is at the edge of the search. Raise maxClockOffset.");
        }
        if (best > POOR_SQUARE
                && best
                        > POOR_SHARE
                                * Arrays.stream(total)
                                        .filter(Double::isFinite)
                                        .average()
                                        .orElseThrow()) {
            warnings.add(
                    "Even at the best clock offset the beams fit a wind poorly. The true offset may be past maxClockOffset, or the motion wrong.");
        }
        if (IntStream.range(0, costs.size())
                .anyMatch(i -> stretches.get(i).cost(seconds) > DRIFTING * least(costs.get(i)) + 0.01)) {
            warnings.add(
                    "No one clock offset suits the whole record: a clock drifts or jumps, or the offset is past maxClockOffset."
                            + " Take shorter periods, each with its own search.");
        }
        return new ClockOffset(seconds, moved ? "searched" : "none", offsets, misfit, warnings);
    }

    /** Refines an offset, and returns it together with its cost. */
    private static double[] refine(List<Stretch> stretches, double near) {
        var best = new BrentOptimizer(1e-6, 1e-3)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(
                                offset -> mean(stretches.stream().mapToDouble(stretch -> stretch.cost(offset)))),
                        GoalType.MINIMIZE,
                        new SearchInterval(near - GRID_SECONDS, near + GRID_SECONDS, near));
        return new double[] {Math.rint(100 * best.getPoint()) / 100, best.getValue()};
    }

    /** Returns the mean cost, or NaN if any cost is NaN, so that offsets are always compared on the same stretches. */
    private static double mean(DoubleStream costs) {
        return costs.average().orElseThrow();
    }

    private static double least(double[] costs) {
        return Arrays.stream(costs).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    /** Cuts into blocks the samples of the height that has the most valid ones. */
    private static List<List<Sample>> blocks(List<Ray> rays, GateHeights heights) {
        Map<Integer, List<Sample>> byHeight = new TreeMap<>();
        for (Ray ray : rays) {
            Motion.Beam beam = Motion.Beam.of(ray.azimuth(), ray.elevation());
            for (int i = 0; i < ray.gates().length; i++) {
                int place = heights.placeOf()[ray.gates()[i]];
                if (ray.valid(i) && place >= 0) {
                    byHeight.computeIfAbsent(place, unused -> new ArrayList<>())
                            .add(new Sample(ray.second(), beam, ray.away()[i]));
                }
            }
        }
        List<Sample> samples = byHeight.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<List<Sample>> blocks = new ArrayList<>();
        for (int from = 0, to = 0; to < samples.size() && from < STRETCH_BEAMS; to++) {
            if (to - from >= BLOCK_BEAMS && samples.get(to).second - samples.get(from).second >= BLOCK_SECONDS) {
                blocks.add(samples.subList(from, to));
                from = to;
            }
        }
        return blocks;
    }
}
