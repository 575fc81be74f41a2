package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Series;
import kazami.analysis.series.TenMinute;

/**
 * Mano et al.'s tables 3 and 4 for any scan: speeds from a random part of the data against those from all of it.
 *
 * @param rays single sweeps, with rays dropped
 * @param bySector the same, by the sector that the kept rays span
 * @param sweeps ten-minute means, with sweeps dropped
 */
public record Thinning(long seed, long completeSweeps, List<Row> rays, List<Row> bySector, List<Row> sweeps) {
    private static final double[] RAY_PERCENTS = {80, 60, 40, 20};
    private static final double[] SWEEP_PERCENTS = {80, 60, 40, 20, 10, 5, 2.5};
    private static final int FEWEST_RAYS = 3;

    /**
     * The thinned speed regressed on the full one.
     *
     * @param kept the share of the data that was kept, percent
     * @param sector degrees; NaN for all sectors
     * @param rmse the root mean square of the two speeds' difference, m/s
     */
    public record Row(double kept, double sector, int count, double slope, double offset, double r2, double rmse) {
        static Row of(double kept, double sector, Moments pairs) {
            LinearFit fit = pairs.leastSquares();
            double bias = pairs.meanY() - pairs.meanX();
            double square = pairs.varianceX() - 2 * pairs.covariance() + pairs.varianceY() + bias * bias;
            return new Row(
                    kept, sector, pairs.count(), fit.slope(), fit.offset(), fit.r2(), Math.sqrt(Math.max(0, square)));
        }
    }

    /** Runs the study on the chosen gates, pooled together. */
    public static Thinning of(Rays rays, SectorScan.Settings settings, long seed) {
        Study study = new Study(settings, new SplittableRandom(seed));
        FilterCounts filterCounts = new FilterCounts();
        SweepSplitter.forEach(rays, filterCounts, study::add);
        study.periods.values().forEach(study::thinSweeps);
        if (study.complete == 0) {
            throw Refusal.unusable(
                    "No sweep is complete: each lacks a valid ray at every gate, or is narrower than minSector. "
                            + filterCounts.all().stream()
                                    .filter(one -> one.removed() > 0)
                                    .map(one -> "The filter " + one.describe() + ".")
                                    .collect(Collectors.joining(" ")));
        }
        List<Row> bySector = new ArrayList<>();
        for (int i = 0; i < RAY_PERCENTS.length; i++) {
            double kept = RAY_PERCENTS[i];
            study.bySector.get(i).forEach((sector, pairs) -> bySector.add(Row.of(kept, (double) sector, pairs)));
        }
        return new Thinning(
                seed, study.complete, rows(RAY_PERCENTS, study.ofRays), bySector, rows(SWEEP_PERCENTS, study.ofSweeps));
    }

    private static List<Row> rows(double[] percents, List<Moments> pairs) {
        return IntStream.range(0, percents.length)
                .filter(i -> pairs.get(i).count() > 0)
                .mapToObj(i -> Row.of(percents[i], Double.NaN, pairs.get(i)))
                .toList();
    }

    private static final class Study {
        /** One gate's complete sweeps in one period. */
        private record Gathered(long start, DoubleStream.Builder speeds) {}

        private final SectorScan.Settings settings;
        private final SplittableRandom random;
        private final List<Moments> ofRays =
                Stream.generate(Moments::new).limit(RAY_PERCENTS.length).toList();
        private final List<Moments> ofSweeps =
                Stream.generate(Moments::new).limit(SWEEP_PERCENTS.length).toList();
        private final List<TreeMap<Long, Moments>> bySector = Stream.generate(TreeMap<Long, Moments>::new)
                .limit(RAY_PERCENTS.length)
                .toList();
        private final Map<Integer, Gathered> periods = new TreeMap<>();
        private long complete;

        Study(SectorScan.Settings settings, SplittableRandom random) {
            this.settings = settings;
            this.random = random;
        }

        void add(Sweep sweep) {
            double[] turned = sweep.turned();
            int size = turned.length;
            if (size < FEWEST_RAYS
                    || IntStream.range(1, size)
                            .anyMatch(
                                    i -> Math.abs(turned[i] - turned[i - 1]) > 1.5 * Math.max(sweep.spacing(), 0.3))) {
                return;
            }
            Map<Integer, double[]> gates = new TreeMap<>();
            sweep.forEachValid(
                    (ray, gate, speed) -> gates.computeIfAbsent(gate, unused -> Series.missing(size))[ray] = speed);
            double[] sines = sweep.sines();
            double[] cosines = sweep.cosines();
            gates.forEach((gate, speeds) -> {
                if (Arrays.stream(speeds).allMatch(Double::isFinite)) {
                    thinRays(sweep, gate, count -> {
                        SweepFit fit = new SweepFit();
                        Arrays.stream(draw(size, count))
                                .forEach(ray -> fit.add(turned[ray], sines[ray], cosines[ray], speeds[ray]));
                        return fit;
                    });
                }
            });
        }

        private void thinRays(Sweep sweep, int gate, IntFunction<SweepFit> fitOfSome) {
            int size = sweep.rays().size();
            SweepFit all = fitOfSome.apply(size);
            if (!settings.wide(all, sweep)) {
                return;
            }
            complete++;
            double full = Math.hypot(all.u(), all.v());
            for (int i = 0; i < RAY_PERCENTS.length; i++) {
                int count = (int) Math.round(size * RAY_PERCENTS[i] / 100);
                SweepFit fit = fitOfSome.apply(count);
                if (count >= FEWEST_RAYS && fit.solvable()) {
                    double speed = Math.hypot(fit.u(), fit.v());
                    ofRays.get(i).add(full, speed);
                    bySector.get(i)
                            .computeIfAbsent(Math.round(fit.sector(sweep.spacing())), unused -> new Moments())
                            .add(full, speed);
                }
            }
            long start = TenMinute.start(sweep.middle());
            Gathered open = periods.get(gate);
            if (open == null || open.start != start) {
                Optional.ofNullable(open).ifPresent(this::thinSweeps);
                open = new Gathered(start, DoubleStream.builder());
                periods.put(gate, open);
            }
            open.speeds.add(full);
        }

        private void thinSweeps(Gathered period) {
            double[] speeds = period.speeds.build().toArray();
            double full = Arrays.stream(speeds).average().orElseThrow();
            for (int i = 0; i < SWEEP_PERCENTS.length && speeds.length >= settings.minSweeps(); i++) {
                int count = (int) Math.max(1, Math.round(speeds.length * SWEEP_PERCENTS[i] / 100));
                ofSweeps.get(i)
                        .add(
                                full,
                                Arrays.stream(draw(speeds.length, count))
                                        .mapToDouble(one -> speeds[one])
                                        .average()
                                        .orElseThrow());
            }
        }

        /** Draws indices at random, without replacement. */
        private int[] draw(int size, int count) {
            int[] order = IntStream.range(0, size).toArray();
            for (int i = 0; i < count; i++) {
                int other = random.nextInt(i, size);
                int taken = order[other];
                order[other] = order[i];
                order[i] = taken;
            }
            return Arrays.copyOf(order, count);
        }
    }
}
