package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kazami.ingest.grid.Grid;
import kazami.ingest.query.area.SitingLimits.Outcome;
import org.jspecify.annotations.Nullable;

/** The grid points that are still in the running, and what each limit has removed. A point counts under the first that it fails. */
public final class Sieve {
    /** {@code reason} names the limit, with its layer after a colon where it has one of several. */
    public record Removed(String reason, int count, double areaKm2) {}

    interface Test {
        /** Judges these cells, by their places in the list. The result may be asked from several threads. */
        IntFunction<Outcome> of(SamplePoints points) throws IOException;
    }

    private final Map<Grid, int[]> left = new LinkedHashMap<>();
    private final List<Removed> removed = new ArrayList<>();

    void add(Grid grid, int[] cells) {
        left.put(grid, cells);
    }

    /** Lists the limit whatever it removes, and the points that it cannot judge only where there are any. */
    void keep(String reason, Test test) throws IOException {
        keep(test, reason, reason + "-unknown");
    }

    /** Removes the points that cannot be judged at all, and returns how many. */
    int keepKnown(String reason, Test test) throws IOException {
        int before = count();
        keep(test, null, reason);
        return before - count();
    }

    private void keep(Test test, @Nullable String failing, String unknown) throws IOException {
        int[] counts = new int[2];
        double[] km2 = new double[counts.length];
        for (Map.Entry<Grid, int[]> grid : left.entrySet()) {
            int[] cells = grid.getValue();
            IntFunction<Outcome> judged = test.of(new SamplePoints(grid.getKey(), cells));
            Outcome[] outcomes = new Outcome[cells.length];
            Arrays.parallelSetAll(outcomes, judged);
            for (Outcome outcome : Outcome.values()) {
                int[] own = IntStream.range(0, cells.length)
                        .filter(i -> outcomes[i] == outcome)
                        .map(i -> cells[i])
                        .toArray();
                if (outcome == Outcome.PASSES) {
                    grid.setValue(own);
                } else {
                    counts[outcome == Outcome.FAILS ? 0 : 1] += own.length;
                    km2[outcome == Outcome.FAILS ? 0 : 1] += km2(grid.getKey(), own);
                }
            }
        }
        if (failing != null) {
            removed.add(new Removed(failing, counts[0], Math.rint(km2[0] * 100) / 100));
        }
        if (counts[1] > 0) {
            removed.add(new Removed(unknown, counts[1], Math.rint(km2[1] * 100) / 100));
        }
    }

    private static double km2(Grid grid, int[] cells) {
        return Arrays.stream(cells)
                .parallel()
                .mapToDouble(new CellOutlines(grid)::km2)
                .sum();
    }

    Map<Grid, int[]> left() {
        return left;
    }

    public List<Removed> removed() {
        return List.copyOf(removed);
    }

    public int count() {
        return left.values().stream().mapToInt(cells -> cells.length).sum();
    }

    public double areaKm2() {
        return Math.rint(100
                        * left.entrySet().stream()
                                .mapToDouble(grid -> km2(grid.getKey(), grid.getValue()))
                                .sum())
                / 100;
    }

    /** Returns the cells that are left, as the coordinates of a GeoJSON MultiPolygon. */
    public List<List<List<List<Double>>>> outline() {
        return CellOutlines.joined(left.entrySet().stream()
                .flatMap(grid -> new CellOutlines(grid.getKey()).runs(grid.getValue()).stream())
                .toList());
    }
}
