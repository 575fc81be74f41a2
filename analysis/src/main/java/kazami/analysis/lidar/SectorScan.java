package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Moments;
import kazami.analysis.series.TenMinute;

/** Wind from one lidar's sector scans, with the filters of Mano et al. */
public final class SectorScan {
    // This slack, in degrees, lets ten rays that wobble around their 3° spacing still make a sector of 30°.
    private static final double SECTOR_SLACK = 0.1;

    /**
     * @param minSector the narrowest sector that a sweep may span, degrees
     * @param eachSweep gives single sweeps in place of ten-minute means
     */
    public record Settings(double lidarHeight, int minRays, double minSector, int minSweeps, boolean eachSweep) {
        boolean wide(SweepFit fit, Sweep sweep) {
            return fit.sector(sweep.spacing()) >= minSector - SECTOR_SLACK && fit.solvable();
        }
    }

    private final Settings settings;
    private final FilterCounts filterCounts = new FilterCounts(Filter.RAYS, Filter.SECTOR, Filter.SWEEPS);
    private final List<int[]> gatesOf;
    private final Moments[] elevations;
    private final long[] period;
    private final WindMean[] means;
    private final PointTrack.Builder[] tracks;
    private final SweepFit[] fits;
    private final Set<Long> recorded;

    private SectorScan(Rays rays, Settings settings) {
        ScanGeometry geometry = rays.geometry();
        this.settings = settings;
        recorded = new HashSet<>(rays.periods());
        gatesOf = IntStream.range(0, geometry.levels())
                .mapToObj(geometry::gatesOf)
                .toList();
        elevations = Stream.generate(Moments::new).limit(geometry.levels()).toArray(Moments[]::new);
        period = new long[geometry.levels()];
        Arrays.fill(period, Long.MIN_VALUE);
        int[] taken = {0};
        tracks = Stream.generate(() -> new PointTrack.Builder(taken))
                .limit(geometry.size())
                .toArray(PointTrack.Builder[]::new);
        means = Stream.generate(WindMean::new).limit(geometry.size()).toArray(WindMean[]::new);
        fits = Stream.generate(SweepFit::new).limit(geometry.size()).toArray(SweepFit[]::new);
    }

    public static Retrieval of(Rays rays, Settings settings) {
        SectorScan scan = new SectorScan(rays, settings);
        SweepSplitter.forEach(rays, scan.filterCounts, scan::add);
        List<PointTrack> tracks = new ArrayList<>();
        for (int level = 0; level < scan.period.length; level++) {
            if (scan.elevations[level].count() > 0) {
                scan.endPeriod(level);
                double elevation = scan.elevations[level].meanX();
                for (int gate : scan.gatesOf.get(level)) {
                    double range = rays.geometry().gate(gate).range();
                    tracks.add(scan.tracks[gate].build(
                            PointTrack.heightOf(settings.lidarHeight, range, elevation), range, elevation));
                }
            }
        }
        boolean someSweeps = scan.filterCounts.all().stream()
                .anyMatch(one -> one.filter() == Filter.SECTOR && one.removed() < one.of());
        return Retrieval.of(
                scan.recorded,
                tracks,
                scan.filterCounts,
                List.of(),
                tracks.isEmpty()
                        ? "Every ray is vertical."
                        : someSweeps ? "With sweeps, the single sweeps are given." : "");
    }

    private void add(Sweep sweep) {
        int level = sweep.level();
        sweep.rays().forEach(ray -> elevations[level].add(ray.elevation(), 0));
        long start = TenMinute.start(sweep.middle());
        if (start != period[level]) {
            endPeriod(level);
            period[level] = start;
            recorded.add(start);
        }
        sweep.fitInto(fits);
        for (int gate : gatesOf.get(level)) {
            SweepFit fit = fits[gate];
            if (filterCounts.passes(Filter.RAYS, fit.count() >= settings.minRays)
                    && filterCounts.passes(Filter.SECTOR, settings.wide(fit, sweep))) {
                WindMean mean = settings.eachSweep ? new WindMean() : means[gate];
                mean.add(fit.u(), fit.v());
                if (settings.eachSweep) {
                    tracks[gate].add((long) Math.floor(sweep.middle()), mean, fit.count(), Double.NaN, null);
                }
            }
            fit.clear();
        }
    }

    private void endPeriod(int level) {
        if (period[level] == Long.MIN_VALUE || settings.eachSweep) {
            return;
        }
        for (int gate : gatesOf.get(level)) {
            if (filterCounts.passes(Filter.SWEEPS, means[gate].count() >= settings.minSweeps)) {
                tracks[gate].add(period[level], means[gate], means[gate].count(), Double.NaN, null);
            }
            means[gate] = new WindMean();
        }
    }
}
