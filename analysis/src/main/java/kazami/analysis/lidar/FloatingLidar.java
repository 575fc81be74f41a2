package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.series.Directions;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;
import org.jspecify.annotations.Nullable;

/** Wind from a profiler on a buoy: each beam is turned into earth axes and freed of the platform's velocity. */
public final class FloatingLidar {
    // Two beams within 1° of each other are the same beam. This is cos 1°.
    private static final double SAME_BEAM = 0.99985;
    private static final double PAUSE_SECONDS = 30;
    // A cone of more beams than this need not repeat its azimuths, and ends on coming full circle.
    private static final int FEW_BEAMS = 8;

    public record Settings(double lidarHeight, int minCycles) {}

    /** The cycle of beams and the ten-minute period that are being gathered at one height. */
    private final class Level {
        final PointTrack.Builder track = new PointTrack.Builder(taken);
        final List<Motion.Beam> beams = new ArrayList<>();
        BeamFit raw = new BeamFit();
        BeamFit turned = new BeamFit();
        WindMean before = new WindMean();
        WindMean after = new WindMean();
        long period = Long.MIN_VALUE;
        double opened;
        double lastSecond;
        double lastAzimuth;
        double travel;

        void add(Ray ray, int place, Motion.Beam own, Motion.@Nullable Beam earth) {
            double step = beams.isEmpty() ? 0 : Directions.difference(ray.azimuth(), lastAzimuth);
            boolean round = beams.size() > FEW_BEAMS && Math.abs(travel + step) > 360 - Math.abs(step) / 2;
            if (round || ray.second() - lastSecond > PAUSE_SECONDS || repeats(own)) {
                endCycle();
            }
            opened = beams.isEmpty() ? ray.second() : opened;
            travel = beams.isEmpty() ? 0 : travel + step;
            beams.add(own);
            lastSecond = ray.second();
            lastAzimuth = ray.azimuth();
            if (ray.valid(place) && filterCounts.passes(Filter.MOTION, earth != null) && earth != null) {
                raw.add(own, ray.away()[place]);
                turned.add(earth, ray.away()[place]);
            }
        }

        /** A lidar may take several samples of a beam before it moves on. They all belong to one cycle. */
        private boolean repeats(Motion.Beam beam) {
            boolean left = false;
            for (int i = beams.size() - 1; i >= 0; i--) {
                Motion.Beam other = beams.get(i);
                boolean same =
                        beam.east() * other.east() + beam.north() * other.north() + beam.up() * other.up() > SAME_BEAM;
                if (same && left) {
                    return true;
                }
                left |= !same;
            }
            return beams.size() > TenMinute.SECONDS;
        }

        void endCycle() {
            if (beams.isEmpty()) {
                return;
            }
            long start = TenMinute.start((opened + lastSecond) / 2);
            if (start != period) {
                endPeriod();
                period = start;
                recorded.add(start);
            }
            if (filterCounts.passes(Filter.BEAMS, raw.solvable() && turned.solvable())) {
                before.add(raw.u(), raw.v());
                after.add(turned.u(), turned.v());
            }
            beams.clear();
            raw = new BeamFit();
            turned = new BeamFit();
        }

        void endPeriod() {
            if (period != Long.MIN_VALUE && filterCounts.passes(Filter.CYCLES, after.count() >= settings.minCycles)) {
                track.add(period, after, after.count(), after.std(), before);
            }
            before = new WindMean();
            after = new WindMean();
        }
    }

    private final Settings settings;
    private final FilterCounts filterCounts = new FilterCounts(Filter.MOTION, Filter.BEAMS, Filter.CYCLES);
    private final int[] taken = {0};
    private boolean radians = true;
    private final Set<Long> recorded = new HashSet<>();

    private FloatingLidar(Settings settings) {
        this.settings = settings;
    }

    public static Retrieval of(Rays rays, RawSamples motion, ClockOffset offset, Settings settings) {
        return new FloatingLidar(settings).run(rays, motion, offset);
    }

    private Retrieval run(Rays rays, RawSamples samples, ClockOffset offset) {
        GateHeights heights = GateHeights.of(rays.geometry());
        List<Level> levels =
                Stream.generate(Level::new).limit(heights.heights().length).toList();
        double step = Double.POSITIVE_INFINITY;
        recorded.addAll(rays.periods());
        for (long period : rays.periods()) {
            Motion motion =
                    new Motion(samples, period - offset.seconds(), period + TenMinute.SECONDS - offset.seconds());
            radians &= motion.looksLikeRadians();
            step = motion.step() < step ? motion.step() : step;
            for (Ray ray : rays.in(period)) {
                filterCounts.count(ray);
                Motion.Beam own = Motion.Beam.of(ray.azimuth(), ray.elevation());
                Motion.Beam earth = motion.turn(own, ray.second() - offset.seconds());
                for (int place = 0; place < ray.gates().length; place++) {
                    int level = heights.placeOf()[ray.gates()[place]];
                    if (level >= 0) {
                        levels.get(level).add(ray, place, own, earth);
                    }
                }
            }
        }
        List<PointTrack> tracks = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).endCycle();
            levels.get(i).endPeriod();
            ScanGeometry.Gate gate = heights.gates().get(i);
            tracks.add(levels.get(i)
                    .track
                    .build(
                            settings.lidarHeight + heights.heights()[i],
                            gate.range(),
                            rays.geometry().elevation(gate.level())));
        }
        String spans = "The beams lie in the periods " + rays.span() + ", and the motion, gaps aside, in those "
                + samples.span() + ".";
        return Retrieval.of(
                recorded,
                tracks,
                filterCounts,
                warnings(offset, tracks, step, spans),
                levels.isEmpty() ? "Every beam is vertical." : spans);
    }

    private List<String> warnings(ClockOffset offset, List<PointTrack> tracks, double step, String spans) {
        List<String> warnings = new ArrayList<>(offset.warnings());
        filterCounts.all().stream()
                .filter(one -> one.filter() == Filter.MOTION && 100 * one.removed() > one.of())
                .forEach(one -> warnings.add("The filter " + one.describe() + ". " + spans));
        if (step > Motion.SLOWEST_SECONDS) {
            warnings.add("The motion has a sample every " + Numbers.plain(step, 2) + " s, too few to follow waves.");
        }
        if (radians) {
            warnings.add(
                    "The motion's angles look like radians, and were read as degrees. Title them as roll (rad), or convert them.");
        }
        double after = tracks.stream()
                .flatMapToDouble(track -> Arrays.stream(track.std()))
                .average()
                .orElse(0);
        double before = tracks.stream()
                .flatMapToDouble(track -> Arrays.stream(track.stdBefore()))
                .average()
                .orElse(0);
        if (after > 1.02 * before + 0.01) {
            warnings.add("Compensation raised σ from " + Numbers.plain(before, 2) + " to " + Numbers.plain(after, 2)
                    + " m/s. Check maxClockOffset, the signs and units of the motion, and where the bow is.");
        }
        return warnings;
    }
}
