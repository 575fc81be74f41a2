package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kazami.ingest.grid.Grid;

/** The grid points that are still in the running, and what each limit has removed. A point counts under the first that it fails. */
public final class Sieve {
    /** {@code reason} names the limit, with its layer after a colon where it has one of several. */
    public record Removed(String reason, int count, double areaKm2) {}

    interface Test {
        /** Returns which of these cells pass, by their places in the list. It may be asked from several threads. */
        IntPredicate passing(SamplePoints points) throws IOException;
    }

    private final Map<Grid, int[]> left = new LinkedHashMap<>();
    private final List<Removed> removed = new ArrayList<>();

    void add(Grid grid, int[] cells) {
        left.put(grid, cells);
    }

    void keep(String reason, Test test) throws IOException {
        int count = 0;
        double km2 = 0;
        for (Map.Entry<Grid, int[]> grid : left.entrySet()) {
            int[] cells = grid.getValue();
            IntPredicate passing = test.passing(new SamplePoints(grid.getKey(), cells));
            boolean[] passes = new boolean[cells.length];
            IntStream.range(0, cells.length).parallel().forEach(i -> passes[i] = passing.test(i));
            int[] failed = IntStream.range(0, cells.length)
                    .filter(i -> !passes[i])
                    .map(i -> cells[i])
                    .toArray();
            grid.setValue(IntStream.range(0, cells.length)
                    .filter(i -> passes[i])
                    .map(i -> cells[i])
                    .toArray());
            count += failed.length;
            km2 += km2(grid.getKey(), failed);
        }
        removed.add(new Removed(reason, count, Math.rint(km2 * 100) / 100));
    }

    /** Removes the points that cannot be judged, lists that only where there are any, and returns how many. */
    int keepKnown(String reason, Test test) throws IOException {
        keep(reason, test);
        int count = removed.get(removed.size() - 1).count;
        if (count == 0) {
            removed.remove(removed.size() - 1);
        }
        return count;
    }

    private static double km2(Grid grid, int[] cells) {
        return Arrays.stream(cells).mapToDouble(new CellOutlines(grid)::km2).sum();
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
