package kazami.ingest.query.area;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.sums.ScaledLevels;
import org.jspecify.annotations.Nullable;

/**
 * The wind of one grid inside an area through a period, handed over one time step after another. Among the model's
 * grids that have every time, it takes the one with the most points in the area.
 */
public final class Subset {
    /**
     * Receives each time step. The arrays have a value for each cell of {@link #grid}, NaN outside the area, and are
     * reused.
     */
    public interface Sink {
        void accept(int time, float[] speed, float[] direction) throws IOException;
    }

    private record Run(long[] times, ScaledLevels scaledLevels) {}

    private final ModelView view;
    private final Period period;
    private final Grid grid;
    private final List<Run> runs;
    private final long[] times;
    // For each cell inside the area, its number on the model's grid and on the cut.
    private final int[] cells;
    private final int[] places;

    private Subset(
            ModelView view, Period period, Grid whole, Grid.Cut cut, Outline area, List<GridPeriod> gridPeriods) {
        this.view = view;
        this.period = period;
        grid = cut.grid();
        runs = gridPeriods.stream()
                .flatMap(gridPeriod -> gridPeriod.offers().stream()
                        .filter(offer -> offer.grid().equals(whole))
                        .map(offer -> new Run(gridPeriod.times(), offer.scaledLevels())))
                .toList();
        times = runs.stream()
                .flatMapToLong(run -> Arrays.stream(run.times))
                .sorted()
                .toArray();
        places = area.cellsOn(grid);
        cells = Arrays.stream(places)
                .map(place ->
                        cut.rows()[place / grid.columns()] * whole.columns() + cut.columns()[place % grid.columns()])
                .toArray();
    }

    public static Subset of(ModelView view, Period period, Outline area) throws IOException {
        List<GridPeriod> gridPeriods = view.gridPeriods(period);
        if (gridPeriods.isEmpty()) {
            throw view.noStep("in the period", period);
        }
        List<Subset> all = GridPeriod.grids(view.model(), gridPeriods).stream()
                .flatMap(whole -> Stream.ofNullable(cut(whole, area))
                        .map(cut -> new Subset(view, period, whole, cut, area, gridPeriods)))
                .toList();
        long[] times = all.stream()
                .flatMapToLong(subset -> Arrays.stream(subset.times))
                .sorted()
                .distinct()
                .toArray();
        if (times.length == 0) {
            throw area.holdsNoPoint(view.model());
        }
        Subset best = all.stream()
                .filter(subset -> subset.times.length == times.length)
                .max(Comparator.comparingInt(subset -> subset.cells.length))
                .orElseThrow(() -> Refusal.unusable(view.model().id()
                        + " changes its grid within the period, and a subset has one. Ask for each grid's times: "
                        + Names.some(all.stream()
                                .map(subset -> Instant.ofEpochSecond(subset.times[0]) + "/"
                                        + Instant.ofEpochSecond(subset.times[subset.times.length - 1]))
                                .sorted()
                                .toList())
                        + "."));
        Limit.SUBSET_VALUES.check((long) best.grid.cells() * best.times.length);
        return best;
    }

    /** Cuts the grid around the points that are inside, since a cut by the area's own box would have empty edges. */
    private static Grid.@Nullable Cut cut(Grid grid, Outline area) {
        int[] inside = area.cellsOn(grid);
        if (inside.length == 0) {
            return null;
        }
        double west = area.box().west();
        DoubleSummaryStatistics lats =
                Arrays.stream(inside).mapToDouble(grid::lat).summaryStatistics();
        DoubleSummaryStatistics easts = Arrays.stream(inside)
                .mapToDouble(cell -> Directions.normal(grid.lon(cell) - west + 1e-9))
                .summaryStatistics();
        return grid.cut(new Box(
                Sphere.longitude(west + easts.getMin()),
                lats.getMin(),
                Sphere.longitude(west + easts.getMax()),
                lats.getMax()));
    }

    public List<String> warnings() {
        return view.warnings(period);
    }

    public Grid grid() {
        return grid;
    }

    /** Returns the times in seconds since 1970 UTC, rising. */
    public long[] times() {
        return times.clone();
    }

    public void read(Sink sink) throws IOException {
        float[] speed = new float[grid.cells()];
        Arrays.fill(speed, Float.NaN);
        float[] direction = speed.clone();
        try {
            for (Run run : runs) {
                double[] factors = view.factors(run.scaledLevels, cells);
                run.scaledLevels.scan(
                        run.times,
                        cells,
                        (speeds, base) -> Parallel.unchecked(() -> {
                            for (int i = 0; i < cells.length; i++) {
                                speed[places[i]] = (float) (factors[i] * speeds[i]);
                                direction[places[i]] = (float) Directions.ofUv(base.u(i), base.v(i));
                            }
                            sink.accept(Arrays.binarySearch(times, base.second()), speed, direction);
                            return base;
                        }));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
