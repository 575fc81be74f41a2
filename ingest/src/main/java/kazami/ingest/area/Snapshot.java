package kazami.ingest.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.ingest.archive.Step;
import kazami.ingest.grid.Grid;

/** The wind at one stored time. */
final class Snapshot implements Surface {
    private final ModelView view;
    private final long second;
    private final boolean directions;
    private final List<Span> spans;

    Snapshot(ModelView view, long second, boolean directions) throws IOException {
        this.view = view;
        this.second = second;
        this.directions = directions;
        spans = view.spans(new Period(second, second + 1));
    }

    @Override
    public List<Grid> grids() {
        return Span.grids(view.model(), spans);
    }

    @Override
    public Object key() {
        return List.of(view.key(), second, directions);
    }

    private record Read(double[] speeds, Step base) {}

    @Override
    public Values at(Spots spots) throws IOException {
        float[] speed = new float[spots.size()];
        Arrays.fill(speed, Float.NaN);
        float[] direction = directions ? speed.clone() : new float[0];
        Map<Grid, Read> read = new HashMap<>();
        for (Span span : spans) {
            for (Span.Share share : span.share(spots, offered -> {
                offered.basis()
                        .scan(
                                span.times(),
                                offered.cells(),
                                (speeds, base) -> read.put(offered.basis().grid(), new Read(speeds, base)));
                Read own = read.get(offered.basis().grid());
                return i -> own != null && !Double.isNaN(own.speeds[i]);
            })) {
                Read own = Objects.requireNonNull(read.get(share.basis().grid()));
                double[] factors = view.factors(share.basis(), share.cells());
                share.wins().stream().forEach(i -> {
                    speed[share.spots()[i]] = (float) (factors[i] * own.speeds[i]);
                    if (directions) {
                        direction[share.spots()[i]] = (float) Directions.ofUv(own.base.u(i), own.base.v(i));
                    }
                });
            }
        }
        return new Values(speed, direction, new BitSet());
    }
}
