package kazami.ingest.area;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.archive.StoredModel;
import kazami.ingest.disk.ResultCache;
import kazami.ingest.grid.Level;
import kazami.ingest.link.Ground;
import kazami.ingest.link.MeanWarnings;

/**
 * A model at one moment, seen at one height.
 *
 * @param offered as {@link Levels#serving} narrows it
 * @param model the one kind of that wind which answers
 * @param state equal while the model stays as it is
 * @param cache for what several surfaces share
 */
public record ModelView(
        StoredModel offered,
        StoredModel model,
        Level level,
        HeightCorrection correction,
        Object state,
        ResultCache cache) {
    Object key() {
        return List.of(state, model.sampling(), level, correction);
    }

    /** Whether an answer for the period is made of means, and which means it leaves out. */
    public List<String> warnings(Period period) {
        return MeanWarnings.of(offered, model, period);
    }

    public Refusal noStep(String when, Period period) {
        return Refusal.unusable(
                Areas.noStep(model, when).getMessage() + MeanWarnings.elsewhere(offered, model, period));
    }

    List<Span> spans(Period period) throws IOException {
        return Span.of(model, level, correction, period);
    }

    /** For each cell, what turns the basis's speeds into those at the height. */
    double[] factors(Basis basis, int[] cells) throws IOException {
        double overLand = basis.factor(true);
        double atSea = basis.factor(false);
        BitSet land = overLand == atSea
                ? new BitSet()
                : cache.getOnce(List.of(state, basis.grid(), IntBuffer.wrap(cells)), () -> {
                    Ground ground = new Ground(model, basis.grid());
                    BitSet found = new BitSet();
                    IntStream.range(0, cells.length)
                            .filter(i -> ground.isLand(cells[i]))
                            .forEach(found::set);
                    return found;
                });
        double[] factors = new double[cells.length];
        Arrays.setAll(factors, i -> land.get(i) ? overLand : atSea);
        return factors;
    }
}
