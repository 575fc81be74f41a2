package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.sums.CellBlocks;

/**
 * Reads a surface at any positions. Where a model's grids overlap, the grid that serves depends on the position and not
 * only on the cell.
 */
public final class SurfaceSampler {
    private static final int AT_ONCE = CellBlocks.SIDE * CellBlocks.SIDE;

    private SurfaceSampler() {}

    /** Positions that have the same cells, in the same order of distance, are worked out once. */
    public static Surface.Values at(Surface surface, double[] lats, double[] lons) throws IOException {
        SamplePoints all = new SamplePoints(null, new int[0], lats, lons);
        List<Grid> grids = surface.grids();
        List<int[]> cells = grids.stream().map(all::on).toList();
        Map<List<Integer>, Integer> kinds = new HashMap<>();
        List<Integer> firsts = new ArrayList<>();
        int[] kindOf = new int[lats.length];
        for (int i = 0; i < lats.length; i++) {
            int sample = i;
            List<Integer> kind = IntStream.range(0, grids.size())
                    .filter(grid -> cells.get(grid)[sample] >= 0)
                    .boxed()
                    .sorted(Comparator.comparingLong(
                            grid -> all.metres(sample, grids.get(grid), cells.get(grid)[sample])))
                    .flatMap(grid -> Stream.of(grid, cells.get(grid)[sample]))
                    .toList();
            kindOf[i] = kinds.computeIfAbsent(kind, unused -> {
                firsts.add(sample);
                return firsts.size() - 1;
            });
        }
        surface.prepare();
        List<Surface.Values> parts = new ArrayList<>();
        for (int from = 0; from < firsts.size(); from += AT_ONCE) {
            List<Integer> some = firsts.subList(from, Math.min(firsts.size(), from + AT_ONCE));
            parts.add(surface.at(new SamplePoints(
                    null,
                    new int[0],
                    some.stream().mapToDouble(sample -> lats[sample]).toArray(),
                    some.stream().mapToDouble(sample -> lons[sample]).toArray())));
        }
        Surface.Values values = new Surface.Values(new float[lats.length], new float[0], new BitSet());
        for (int i = 0; i < lats.length; i++) {
            values.value()[i] = parts.get(kindOf[i] / AT_ONCE).value()[kindOf[i] % AT_ONCE];
            values.sparse().set(i, parts.get(kindOf[i] / AT_ONCE).sparse().get(kindOf[i] % AT_ONCE));
        }
        return values;
    }
}
