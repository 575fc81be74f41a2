package kazami.ingest.query.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.archive.WindStep;

/** The wind at one stored time. */
final class Snapshot implements Surface {
    private final ModelView view;
    private final long second;
    private final boolean directions;
    private final List<GridPeriod> gridPeriods;

    Snapshot(ModelView view, long second, boolean directions) throws IOException {
        this.view = view;
        this.second = second;
        this.directions = directions;
        gridPeriods = view.gridPeriods(new Period(second, second + 1));
    }

    @Override
    public List<Grid> grids() {
        return GridPeriod.grids(view.model(), gridPeriods);
    }

    @Override
    public Object key() {
        return List.of(view.key(), second, directions);
    }

    private record Read(double[] speeds, WindStep base) {}

    @Override
    public Values at(SamplePoints samplePoints) throws IOException {
        float[] speed = new float[samplePoints.size()];
        Arrays.fill(speed, Float.NaN);
        float[] direction = directions ? speed.clone() : new float[0];
        Map<Grid, Read> read = new HashMap<>();
        for (GridPeriod gridPeriod : gridPeriods) {
            for (GridPeriod.Share share : gridPeriod.share(samplePoints, offered -> {
                offered.scaledLevels()
                        .scan(
                                gridPeriod.times(),
                                offered.cells(),
                                (speeds, base) ->
                                        read.put(offered.scaledLevels().grid(), new Read(speeds, base)));
                Read own = read.get(offered.scaledLevels().grid());
                return i -> own != null && !Double.isNaN(own.speeds[i]);
            })) {
                Read own = Objects.requireNonNull(read.get(share.scaledLevels().grid()));
                double[] factors = view.factors(share.scaledLevels(), share.cells());
                share.wins().stream().forEach(i -> {
                    speed[share.samplePoints()[i]] = (float) (factors[i] * own.speeds[i]);
                    if (directions) {
                        direction[share.samplePoints()[i]] = (float) Directions.ofUv(own.base.u(i), own.base.v(i));
                    }
                });
            }
        }
        return new Values(speed, direction, new BitSet());
    }
}
