package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.layers.HeightRaster;
import kazami.ingest.store.layers.StoredLayer;
import org.jspecify.annotations.Nullable;

/**
 * A surface at heights above its own, for ground that stands above the model's. The rungs rise in a fixed ratio, and a
 * height between two is interpolated in the logarithms of both height and value. That is exact for a power law.
 */
public final class HeightLadder {
    // A capacity factor follows no power law, and needs this many rungs for each doubling of the height.
    private static final int FINE_RUNGS = 3;

    public interface Rungs {
        Surface at(ModelView view) throws IOException;
    }

    /** Gives a rung's values at the places in hand. */
    public interface Reading {
        float[] of(Surface rung) throws IOException;
    }

    private final ModelView view;
    private final Rungs rungs;
    private final double rungsAnE;

    public HeightLadder(ModelView view, @Nullable Statistic statistic, Rungs rungs) {
        this.view = view;
        this.rungs = rungs;
        // Where each step has its own exponent, every rung costs a pass over the archive.
        boolean cheap = view.correction().exponent() != null
                || view.model().levels(false).size() == 1;
        rungsAnE = (statistic == Statistic.CAPACITY_FACTOR && cheap ? FINE_RUNGS : 1) / Math.log(2);
    }

    private Surface rung(int step) throws IOException {
        return rungs.at(step == 0 ? view : view.atHeight(view.level().value() * Math.exp(step / rungsAnE)));
    }

    private double step(double rise) {
        return Math.log(1 + rise / view.level().value()) * rungsAnE;
    }

    /** Raises the view's own values, in place, by each place's rise in metres. A rise that is NaN or negative is none. */
    public void raise(float[] values, float[] rises, Reading reading) throws IOException {
        List<float[]> read = new ArrayList<>(List.of(values));
        for (int i = 0; i < values.length; i++) {
            if (rises[i] > 0 && !Float.isNaN(values[i])) {
                double step = step(rises[i]);
                int below = (int) step;
                while (read.size() < below + 2) {
                    read.add(reading.of(rung(read.size())));
                }
                float low = read.get(below)[i];
                float high = read.get(below + 1)[i];
                values[i] = (float)
                        (low > 0 && high > 0
                                ? low * Math.exp((step - below) * Math.log(high / low))
                                : low + (step - below) * (high - low));
            }
        }
    }

    /** Returns the surface on a terrain layer, whose elevation is taken at each sample point. */
    public Surface on(StoredLayer dem, Surface ground) throws IOException {
        Surface base = rung(0);
        HeightRaster heights = dem.heights();
        return new Surface() {
            @Override
            public List<Grid> grids() {
                return base.grids();
            }

            @Override
            public Object key() {
                return List.of(base.key(), heights);
            }

            @Override
            public void prepare() throws IOException {
                for (int step = 0;
                        step
                                <= 1
                                        + step(Math.max(
                                                0,
                                                Objects.requireNonNull(
                                                        dem.info().most())));
                        step++) {
                    rung(step).prepare();
                }
            }

            @Override
            public Values at(SamplePoints points) throws IOException {
                Values values = base.at(points);
                float[] rises = heights.at(points.allLats(), points.allLons());
                float[] terrain = ground.at(points).value();
                for (int i = 0; i < rises.length; i++) {
                    rises[i] = Math.max(0, rises[i]) - terrain[i];
                }
                raise(values.value(), rises, rung -> rung.at(points).value());
                return values;
            }
        };
    }
}
