package kazami.ingest.query.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import kazami.ingest.query.point.ModelGround;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.StoredModel;

/** A model's terrain, m above sea. */
record Terrain(Map<Grid, double[]> planes, Object key) implements Surface {
    static Terrain of(StoredModel model, Object state) throws IOException {
        Map<Grid, double[]> planes = new LinkedHashMap<>();
        for (StoredGrid grid : model.grids()) {
            double[] values = grid.fixed(Field.Variable.TERRAIN);
            if (values != null) {
                planes.put(grid.grid(), values);
            }
        }
        return new Terrain(planes, List.of(state, "terrain"));
    }

    /** Returns the terrain under the view's wind grids, which is the one that a point's height is corrected from. */
    static Terrain under(ModelView view) throws IOException {
        Map<Grid, double[]> planes = new LinkedHashMap<>();
        for (Grid grid : view.model().windGrids()) {
            planes.put(
                    grid,
                    IntStream.range(0, grid.cells())
                            .mapToDouble(new ModelGround(view.model(), grid)::elevation)
                            .toArray());
        }
        return new Terrain(planes, List.of(view.state(), view.model().sampling(), "ground"));
    }

    @Override
    public List<Grid> grids() {
        return List.copyOf(planes.keySet());
    }

    @Override
    public Values at(SamplePoints samplePoints) {
        float[] values = new float[samplePoints.size()];
        Arrays.fill(values, Float.NaN);
        planes.forEach((grid, plane) -> {
            int[] cells = samplePoints.on(grid);
            for (int i = 0; i < values.length; i++) {
                values[i] = Float.isNaN(values[i]) && cells[i] >= 0 ? (float) plane[cells[i]] : values[i];
            }
        });
        return new Values(values, new float[0], new BitSet());
    }
}
