package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Relay;
import kazami.analysis.series.Directions;
import kazami.analysis.series.TenMinute;

/** Cuts one elevation's rays into sweeps: where the scanner turns back, comes full circle or pauses. */
final class SweepSplitter {
    // A move of fewer degrees than this from where the scanner stopped is only wobble.
    private static final double STILL_DEGREES = 0.3;
    private static final double PAUSE_SECONDS = 60;
    // A step that is this many times the others is the scanner jumping back. A pass that is this many times as quick is
    // the scanner flying back.
    private static final double JUMP = 1.5;
    private static final double FLYING = 2.5;

    private final Consumer<Sweep> sink;
    private List<Ray> open = new ArrayList<>();
    // Where the scanner last moved to, and how many rays it has taken there.
    private double stop;
    private int still;
    private double lastStep;
    private int steps;
    private double travel;
    // The last sweep's rate of turn, in degrees a second clockwise.
    private double rate;
    // The finest spacing seen so far, because a file that omits its bad rays makes single sweeps look coarser than they
    // are.
    private double spacing = Double.POSITIVE_INFINITY;

    private SweepSplitter(Consumer<Sweep> sink) {
        this.sink = sink;
    }

    /** Hands over each elevation's sweeps in order of time. Vertical rays belong to no sweep. */
    static void forEach(Rays rays, FilterCounts filterCounts, Consumer<Sweep> sink) {
        List<SweepSplitter> levels = Stream.generate(() -> new SweepSplitter(sink))
                .limit(rays.geometry().levels())
                .toList();
        try (Relay<List<Ray>> splitting = new Relay<>(some -> {
            for (Ray ray : some) {
                if (!Ray.isVertical(rays.geometry().elevation(ray.level()))) {
                    filterCounts.count(ray);
                    levels.get(ray.level()).add(ray);
                }
            }
        })) {
            rays.periods().forEach(period -> splitting.accept(rays.in(period)));
        }
        levels.forEach(level -> level.close(0));
    }

    private void add(Ray ray) {
        if (!open.isEmpty()) {
            double step = stepTo(ray);
            if (ray.second() - open.get(open.size() - 1).second() > PAUSE_SECONDS
                    || ray.second() - open.get(0).second() >= TenMinute.SECONDS
                    || Math.abs(travel + step) > 360 - Math.abs(lastStep) / 2) {
                close(0);
            } else if (step * lastStep < 0) {
                close(belongingToNext(step));
            }
        }
        append(ray);
    }

    /** Returns how many of the last rays already belong to the sweep that this step is part of. */
    private int belongingToNext(double step) {
        if ((steps == 1 && Math.abs(lastStep) > JUMP * Math.abs(step)) || flying(open)) {
            return still;
        }
        // A scanner that sweeps to and fro may measure its last azimuth once on each way.
        return Math.abs(step) > JUMP * Math.abs(lastStep) ? 0 : still / 2;
    }

    private void append(Ray ray) {
        double step = open.isEmpty() ? 0 : stepTo(ray);
        if (open.isEmpty() || step != 0) {
            stop = ray.azimuth();
            still = 0;
            lastStep = step;
            travel += step;
            steps += step == 0 ? 0 : 1;
        }
        still++;
        open.add(ray);
    }

    private double stepTo(Ray ray) {
        double step = Directions.difference(ray.azimuth(), stop);
        return Math.abs(step) < STILL_DEGREES ? 0 : step;
    }

    private static double[] turned(List<Ray> rays) {
        double[] turned = new double[rays.size()];
        Arrays.setAll(
                turned,
                i -> i == 0
                        ? rays.get(0).azimuth()
                        : turned[i - 1] + Directions.difference(rays.get(i).azimuth(), turned[i - 1]));
        return turned;
    }

    private static double rate(List<Ray> rays) {
        double[] turned = turned(rays);
        return (turned[turned.length - 1] - turned[0])
                / (rays.get(rays.size() - 1).second() - rays.get(0).second());
    }

    private boolean flying(List<Ray> rays) {
        return rate != 0 && rate(rays) / rate < -FLYING;
    }

    private void close(int carried) {
        List<Ray> all = open;
        List<Ray> rays = all.subList(0, all.size() - carried);
        open = new ArrayList<>();
        travel = 0;
        steps = 0;
        all.subList(rays.size(), all.size()).forEach(this::append);
        if (rays.isEmpty() || flying(rays)) {
            rate = 0;
            return;
        }
        double[] turned = turned(rays);
        double[] gaps = IntStream.range(1, turned.length)
                .mapToDouble(i -> Math.abs(turned[i] - turned[i - 1]))
                .filter(gap -> gap >= STILL_DEGREES)
                .sorted()
                .toArray();
        if (gaps.length >= 2) {
            spacing = Math.min(spacing, gaps[(gaps.length - 1) / 2]);
            rate = rate(rays);
        }
        sink.accept(new Sweep(rays, turned, Double.isFinite(spacing) ? spacing : 0));
    }
}
