package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;

/** Wind and turbulence where two lidars' beams cross, with the four filters of Ishihara and Otsuka. */
public final class DualLidar {
    private static final double PARALLEL_DEGREES = 2;
    private static final double SAME_AZIMUTH = 2;
    private static final double POOR_DEGREES = 30;
    private static final double APART_METRES = 5;
    // Rays are grouped into seconds at this fraction. Clocks that tick on the second or on the half both stay clear of
    // it when they wobble.
    private static final double SECOND_EDGE = 0.25;

    /** The settings of a retrieval. The lidars' own heights are in metres. */
    public record Settings(double firstHeight, double secondHeight, double maxSigma, int minSeconds) {}

    /** {@code crossingAngles} has the mean angle between the beams at each measuring point, degrees. */
    public record Result(Retrieval retrieval, List<Double> crossingAngles) {}

    /** One lidar's mean radial speed in one second. */
    private record Beam(Ray ray, int aim, double away, int count) {
        Beam with(Beam other) {
            return new Beam(ray, aim, (away * count + other.away) / (count + 1), count + 1);
        }
    }

    /** One aim of each lidar. The two beams cross at a measuring point. */
    private static final class Crossing {
        final PointTrack.Builder track;
        final Moments elevations = new Moments();
        final Moments angles = new Moments();
        WindMean mean = new WindMean();

        Crossing(int[] taken) {
            track = new PointTrack.Builder(taken);
        }
    }

    private final Settings settings;
    private final FilterCounts filterCounts =
            new FilterCounts(Filter.OUTLIER, Filter.UNPAIRED, Filter.PARALLEL, Filter.SECONDS);
    private final Map<List<Integer>, Crossing> crossings = new LinkedHashMap<>();
    private final int[] taken = {0};
    // The first ray in each direction that a lidar stares in.
    private final List<Ray> firstAims = new ArrayList<>();
    private final List<Ray> secondAims = new ArrayList<>();

    private DualLidar(Settings settings) {
        this.settings = settings;
    }

    public static Result of(Rays first, Rays second, Settings settings) {
        requireOneGate(first, "first");
        requireOneGate(second, "second");
        TreeSet<Long> both = new TreeSet<>(first.periods());
        both.retainAll(second.periods());
        if (both.isEmpty()) {
            throw Refusal.unusable("The lidars share no time: the first runs " + first.span() + " and the second "
                    + second.span() + ". Check the zone of each, and their clocks.");
        }
        DualLidar dual = new DualLidar(settings);
        TreeSet<Long> either = new TreeSet<>(first.periods());
        either.addAll(second.periods());
        either.forEach(period -> dual.add(
                period,
                dual.seconds(first.in(period), dual.firstAims),
                dual.seconds(second.in(period), dual.secondAims)));
        List<PointTrack> tracks = new ArrayList<>();
        List<Double> angles = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        dual.crossings.forEach((aims, crossing) -> {
            double range = range(first, dual.firstAims.get(aims.get(0)).level());
            double one = PointTrack.heightOf(settings.firstHeight, range, crossing.elevations.meanX());
            double other = PointTrack.heightOf(
                    settings.secondHeight,
                    range(second, dual.secondAims.get(aims.get(1)).level()),
                    crossing.elevations.meanY());
            PointTrack track = crossing.track.build((one + other) / 2, range, crossing.elevations.meanX());
            tracks.add(track);
            if (track.size() > 0) {
                angles.add(crossing.angles.meanX());
                warn(track.height(), crossing.angles.meanX(), one, other, warnings);
            }
        });
        if (tracks.stream()
                        .filter(track -> track.size() > 0)
                        .map(PointTrack::height)
                        .distinct()
                        .count()
                < angles.size()) {
            warnings.add("Several measuring points are at one height. Choose one by the first lidar's azimuths.");
        }
        // The two lidars count as recording only while both of them run.
        return new Result(Retrieval.of(both, tracks, dual.filterCounts, warnings, ""), angles);
    }

    private static void warn(double height, double angle, double one, double other, List<String> warnings) {
        if (angle < POOR_DEGREES - 1e-6 || angle > 180 - POOR_DEGREES + 1e-6) {
            warnings.add("At " + Numbers.plain(height) + " m the beams cross at an angle of " + Numbers.plain(angle, 1)
                    + "°, outside 30° to 150°, which magnifies errors "
                    + Numbers.plain(1 / Math.sin(Math.toRadians(angle)), 1) + " times.");
        }
        if (Math.abs(one - other) > APART_METRES) {
            warnings.add("The beams do not meet: the first is at " + Numbers.plain(one, 1) + " m and the second at "
                    + Numbers.plain(other, 1) + " m. Check range and lidarHeight of each.");
        }
    }

    private static void requireOneGate(Rays rays, String which) {
        ScanGeometry geometry = rays.geometry();
        if (IntStream.range(0, geometry.levels()).anyMatch(level -> geometry.gatesOf(level).length > 1)) {
            throw Refusal.unusable("The " + which
                    + " lidar has several gates. Give range for the one at which the beams cross, and range2 if the second's differs. "
                    + geometry.describe());
        }
    }

    private static double range(Rays rays, int level) {
        return rays.geometry().gate(rays.geometry().gatesOf(level)[0]).range();
    }

    private static int aim(Ray ray, List<Ray> aims) {
        for (int aim = 0; aim < aims.size(); aim++) {
            if (aims.get(aim).level() == ray.level()
                    && Math.abs(Directions.difference(aims.get(aim).azimuth(), ray.azimuth())) < SAME_AZIMUTH) {
                return aim;
            }
        }
        aims.add(ray);
        return aims.size() - 1;
    }

    private Map<Long, Beam> seconds(List<Ray> rays, List<Ray> aims) {
        rays.forEach(filterCounts::count);
        List<Ray> valid = rays.stream()
                .filter(ray -> ray.gates().length == 1 && ray.valid(0))
                .toList();
        Map<Integer, Moments> spread = new HashMap<>();
        valid.forEach(ray ->
                spread.computeIfAbsent(aim(ray, aims), unused -> new Moments()).add(ray.away()[0], 0));
        Map<Long, Beam> seconds = new TreeMap<>();
        for (Ray ray : valid) {
            int aim = aim(ray, aims);
            Moments own = Objects.requireNonNull(spread.get(aim));
            if (filterCounts.passes(
                    Filter.OUTLIER,
                    Math.abs(ray.away()[0] - own.meanX()) <= settings.maxSigma * Math.sqrt(own.varianceX()) + 1e-9)) {
                seconds.merge(
                        (long) Math.floor(ray.second() + SECOND_EDGE),
                        new Beam(ray, aim, ray.away()[0], 1),
                        (old, fresh) -> old.aim == aim ? old.with(fresh) : old);
            }
        }
        return seconds;
    }

    private void add(long period, Map<Long, Beam> first, Map<Long, Beam> second) {
        Set<Long> all = new TreeSet<>(first.keySet());
        all.addAll(second.keySet());
        for (long time : all) {
            Beam one = first.get(time);
            Beam other = second.get(time);
            filterCounts.passes(Filter.UNPAIRED, one != null && other != null);
            if (one != null && other != null) {
                solve(one, other);
            }
        }
        for (Crossing crossing : crossings.values()) {
            WindMean mean = crossing.mean;
            if (mean.count() > 0 && filterCounts.passes(Filter.SECONDS, mean.count() >= settings.minSeconds)) {
                crossing.track.add(period, mean, mean.count(), mean.std(), null);
            }
            crossing.mean = new WindMean();
        }
    }

    private void solve(Beam one, Beam other) {
        double angle = Math.abs(Directions.difference(one.ray.azimuth(), other.ray.azimuth()));
        if (!filterCounts.passes(
                Filter.PARALLEL,
                angle >= PARALLEL_DEGREES
                        && angle <= 180 - PARALLEL_DEGREES
                        && !Ray.isVertical(one.ray.elevation())
                        && !Ray.isVertical(other.ray.elevation()))) {
            return;
        }
        SweepFit fit = new SweepFit();
        for (Beam beam : List.of(one, other)) {
            double azimuth = Math.toRadians(beam.ray.azimuth());
            fit.add(
                    0,
                    Math.sin(azimuth),
                    Math.cos(azimuth),
                    beam.away / Math.cos(Math.toRadians(beam.ray.elevation())));
        }
        Crossing crossing = crossings.computeIfAbsent(List.of(one.aim, other.aim), unused -> new Crossing(taken));
        crossing.mean.add(fit.u(), fit.v());
        crossing.elevations.add(one.ray.elevation(), other.ray.elevation());
        crossing.angles.add(angle, 0);
    }
}
