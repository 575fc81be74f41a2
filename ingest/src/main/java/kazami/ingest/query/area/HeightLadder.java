package kazami.ingest.query.area;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.disk.Parallel;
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
    // The table of steps has this many entries for a rise as great as the height itself, and no more than so many in
    // all.
    private static final int TABLE_STEPS = 64;
    private static final float MOST_ENTRIES = 100_000;
    private static final int SHARE = 1 << 15;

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
        float highest = 0;
        for (int i = 0; i < values.length; i++) {
            highest = rises[i] > highest && !Float.isNaN(values[i]) ? rises[i] : highest;
        }
        if (highest == 0) {
            return;
        }
        float[][] read = new float[(int) step(highest) + 2][];
        read[0] = values;
        for (int step = 1; step < read.length; step++) {
            read[step] = reading.of(rung(step));
        }
        // A logarithm for each pixel would take longer than all the rest of a tile, so the steps come from a table.
        float perMetre = (float) Math.min(TABLE_STEPS / view.level().value(), MOST_ENTRIES / highest);
        float[] steps = new float[(int) (highest * perMetre) + 2];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (float) step(i / perMetre);
        }
        Parallel.forEach(IntStream.range(0, (values.length + SHARE - 1) / SHARE), share -> {
            for (int i = share * SHARE; i < Math.min(values.length, (share + 1) * SHARE); i++) {
                if (rises[i] > 0 && !Float.isNaN(values[i])) {
                    float place = rises[i] * perMetre;
                    int entry = (int) place;
                    float step = steps[entry] + (place - entry) * (steps[entry + 1] - steps[entry]);
                    int below = Math.min((int) step, read.length - 2);
                    values[i] = between(read[below][i], read[below + 1][i], step - below);
                }
            }
        });
    }

    /** Returns low times (high / low) to a power. Close values take the Padé form of it, which is good to 1e-5 there. */
    private static float between(float low, float high, float share) {
        float gap = high - low;
        if (Math.abs(gap) < 0.3f * low) {
            float square = 12 * low * (low + gap) + gap * gap * (2 + share * share);
            float odd = 3 * share * gap * (2 * low + gap);
            return low * (square + odd) / (square - odd);
        }
        return low > 0 && high > 0 ? low * (float) Math.pow(high / low, share) : low + share * gap;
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
