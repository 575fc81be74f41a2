package kazami.ingest.query.point;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.grid.Grid.Corner;
import kazami.ingest.grid.Level;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.archive.WindStep;

/**
 * The stored wind of one level at one placement. It has a value for each slot of a timeline, and NaN where there is
 * none.
 *
 * @param levelHeight the height of a pressure level, m above sea
 */
record LevelSeries(Level level, double[] u, double[] v, double[] levelHeight, double[] leadMinutes) {
    /** Reads a series for each level that the placement's grid has, from the lowest up. */
    static List<LevelSeries> readAll(StoredModel model, Placement placement, Timeline timeline, Period period)
            throws IOException {
        List<LevelSeries> tracks = new ArrayList<>();
        int[] cells = placement.weights().stream().mapToInt(Corner::cell).toArray();
        for (StoredModel.Part part : model.parts()) {
            if (part.grid().grid().equals(placement.grid())) {
                if (tracks.isEmpty() || !tracks.get(tracks.size() - 1).level().equals(part.level())) {
                    int size = timeline.size();
                    tracks.add(new LevelSeries(
                            part.level(),
                            Series.missing(size),
                            Series.missing(size),
                            Series.missing(size),
                            Series.missing(size)));
                }
                LevelSeries levelSeries = tracks.get(tracks.size() - 1);
                part.array().read(cells, period, step -> levelSeries.offer(step, placement.weights(), timeline));
            }
        }
        return tracks;
    }

    private void offer(WindStep step, List<Corner> weights, Timeline timeline) {
        int slot = timeline.slotAtOrAfter(step.second());
        // An ingest may have added a time since the timeline was drawn.
        if (slot == timeline.size()
                || timeline.second(slot) != step.second()
                || step.leadMinutes() >= leadMinutes[slot]) {
            return;
        }
        double east = 0;
        double north = 0;
        double height = 0;
        for (int i = 0; i < weights.size(); i++) {
            east += weights.get(i).weight() * step.u(i);
            north += weights.get(i).weight() * step.v(i);
            height += weights.get(i).weight() * step.levelHeight(i);
        }
        if (!Double.isNaN(east + north)) {
            u[slot] = east;
            v[slot] = north;
            levelHeight[slot] = height;
            leadMinutes[slot] = step.leadMinutes();
        }
    }

    double speed(int slot) {
        return Math.sqrt(u[slot] * u[slot] + v[slot] * v[slot]);
    }

    double direction(int slot) {
        return Directions.ofUv(u[slot], v[slot]);
    }
}
