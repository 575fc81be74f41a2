package kazami.ingest.query.area;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.query.point.CellFactors;
import kazami.ingest.query.point.MeanWarnings;
import kazami.ingest.query.point.ModelGround;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.disk.ResultCache;
import kazami.ingest.store.sums.ScaledLevels;

/**
 * A model at one moment, seen at one height.
 *
 * @param offered the model as {@link ServingLevels#serving} narrows it
 * @param model the one kind of that wind which answers: instants, daily means or monthly means
 * @param state a key that stays equal while the model stays as it is
 * @param cache the cache of what several surfaces share
 */
public record ModelView(
        StoredModel offered,
        StoredModel model,
        Level level,
        HeightCorrection correction,
        CellFactors cellFactors,
        Object state,
        ResultCache cache) {
    Object key() {
        return List.of(state, model.sampling(), level, correction, cellFactors);
    }

    /** Returns the same view with every speed multiplied by its grid point's factor. */
    public ModelView times(CellFactors factors) {
        return new ModelView(offered, model, level, correction, factors, state, cache);
    }

    ModelView atHeight(double metres) {
        return new ModelView(offered, model, Level.ofMetres(metres), correction, cellFactors, state, cache);
    }

    /** Returns the warnings that an answer for the period is made of means, or leaves some means out. */
    public List<String> warnings(Period period) {
        return MeanWarnings.of(offered, model, period);
    }

    public Refusal noStep(String when, Period period) {
        return Refusal.unusable(
                Areas.noStep(model, when).getMessage() + MeanWarnings.elsewhere(offered, model, period));
    }

    List<GridPeriod> gridPeriods(Period period) throws IOException {
        return GridPeriod.of(model, level, correction, period);
    }

    /** Returns, for each cell, the factor from the speeds that the levels give to those at the height. */
    double[] factors(ScaledLevels scaledLevels, int[] cells) throws IOException {
        double overLand = scaledLevels.factor(true);
        double atSea = scaledLevels.factor(false);
        boolean plain = cellFactors == CellFactors.NONE;
        BitSet land = overLand == atSea && plain
                ? new BitSet()
                : cache.getOnce(List.of(state, scaledLevels.grid(), IntBuffer.wrap(cells)), () -> {
                    ModelGround ground = new ModelGround(model, scaledLevels.grid());
                    BitSet found = new BitSet();
                    IntStream.range(0, cells.length)
                            .filter(i -> ground.isLand(cells[i]))
                            .forEach(found::set);
                    return found;
                });
        double[] factors = new double[cells.length];
        Grid grid = scaledLevels.grid();
        Arrays.setAll(
                factors,
                i -> (land.get(i) ? overLand : atSea)
                        * (plain ? 1 : cellFactors.at(grid.lat(cells[i]), grid.lon(cells[i]), land.get(i))));
        return factors;
    }
}
