package kazami.ingest.query.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Grid;

/**
 * The direction from which the wind most often comes: that of the mean wind in the most frequent of 16 sectors. Of one
 * time step, it is that step's direction. No sums are stored for it, so a long period of a large grid is sampled.
 */
public final class PrevailingWind implements Surface {
    private static final int SECTORS = 16;
    private static final long DAY = 86400;
    // About this many values of the whole grid are read, in whole days that are spread evenly over the period.
    private static final long MOST_VALUES = 400_000_000;
    private static final int LEAST_DAYS = 60;

    private final ModelView view;
    private final Period period;
    private final List<GridPeriod> gridPeriods;

    /** Counts the winds of some places by sector. */
    private static final class Rose {
        private final int[] counts;
        private final float[] east;
        private final float[] north;

        Rose(int places) {
            counts = new int[places * SECTORS];
            east = new float[counts.length];
            north = new float[counts.length];
        }

        void add(int place, double u, double v) {
            if (u * u + v * v > 0) {
                int at = place * SECTORS + Directions.sector(Math.toDegrees(Math.atan2(u, v)) + 180, SECTORS);
                counts[at]++;
                east[at] += (float) u;
                north[at] += (float) v;
            }
        }

        float direction(int place) {
            int best = place * SECTORS;
            for (int at = best; at < (place + 1) * SECTORS; at++) {
                best = counts[at] > counts[best] ? at : best;
            }
            return counts[best] == 0 ? Float.NaN : (float) Directions.ofUv(east[best], north[best]);
        }
    }

    PrevailingWind(ModelView view, Period period) throws IOException {
        this.view = view;
        this.period = period;
        gridPeriods = view.gridPeriods(period);
    }

    /** Computes it from every step of a point's own series. */
    public static double of(Series series) {
        Rose rose = new Rose(1);
        series.validSlots()
                .forEach(slot -> rose.add(
                        0,
                        -series.speed(slot) * Math.sin(Math.toRadians(series.direction(slot))),
                        -series.speed(slot) * Math.cos(Math.toRadians(series.direction(slot)))));
        return rose.direction(0);
    }

    @Override
    public List<Grid> grids() {
        return GridPeriod.grids(view.model(), gridPeriods);
    }

    @Override
    public Object key() {
        return List.of(view.key(), period, "directions");
    }

    /** Returns the share of the period's days that are read. */
    public double share() {
        long[] times = period.of(view.model().seconds());
        double days = Arrays.stream(times)
                .map(second -> Math.floorDiv(second, DAY))
                .distinct()
                .count();
        return Math.min(
                1,
                Math.max(
                        LEAST_DAYS / days,
                        (double) MOST_VALUES
                                / times.length
                                / grids().stream().mapToInt(Grid::cells).max().orElse(1)));
    }

    @Override
    public Values at(SamplePoints points) throws IOException {
        Rose rose = new Rose(points.size());
        double share = share();
        for (GridPeriod gridPeriod : gridPeriods) {
            long firstDay = Math.floorDiv(gridPeriod.times()[0], DAY);
            long[] times = Arrays.stream(gridPeriod.times())
                    .filter(second -> {
                        long day = Math.floorDiv(second, DAY) - firstDay;
                        return Math.ceil((day + 1) * share) > Math.ceil(day * share);
                    })
                    .toArray();
            for (GridPeriod.Share own : gridPeriod.share(points, offered -> cell -> true)) {
                int[] wins = own.wins().stream().toArray();
                own.scaledLevels().scan(times, own.cells(), (speeds, step) -> {
                    for (int i : wins) {
                        rose.add(own.samplePoints()[i], step.u(i), step.v(i));
                    }
                });
            }
        }
        float[] directions = new float[points.size()];
        for (int i = 0; i < directions.length; i++) {
            directions[i] = rose.direction(i);
        }
        return new Values(directions, directions, new BitSet());
    }
}
