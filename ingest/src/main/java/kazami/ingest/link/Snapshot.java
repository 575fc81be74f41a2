package kazami.ingest.link;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.height.HeightCorrection.Scaled;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.archive.Step;
import kazami.ingest.archive.StoredModel;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;

/**
 * A model's speed at one time over many positions, each the number that {@link Points} gives there.
 *
 * @param model as {@link Levels#serving} narrows it
 * @param second a stored time
 */
public record Snapshot(StoredModel model, long second, Level level, HeightCorrection correction) {
    /** NaN off the grids and where masked. Positions go to cells first, and only those cells are read. */
    public double[] speeds(double[] lats, double[] lons) throws IOException {
        double[] speeds = Series.missing(lats.length);
        int[] leads = new int[lats.length];
        StoredModel now = model.only(part -> Arrays.binarySearch(part.seconds(), second) >= 0);
        for (Grid grid : now.windGrids()) {
            int[] cellOf = new int[lats.length];
            BitSet used = new BitSet(grid.cells());
            for (int i = 0; i < cellOf.length; i++) {
                cellOf[i] = Double.isNaN(lats[i] + lons[i]) ? -1 : grid.nearest(lats[i], lons[i]);
                if (cellOf[i] >= 0) {
                    used.set(cellOf[i]);
                }
            }
            int[] cells = used.stream().toArray();
            double[] cellSpeeds = new double[cells.length];
            int[] cellLeads = new int[cells.length];
            read(now, grid, cells, cellSpeeds, cellLeads);
            int place = -1;
            for (int i = 0; i < cellOf.length; i++) {
                if (cellOf[i] >= 0) {
                    place = place >= 0 && cells[place] == cellOf[i] ? place : Arrays.binarySearch(cells, cellOf[i]);
                    if (!Double.isNaN(cellSpeeds[place]) && (Double.isNaN(speeds[i]) || cellLeads[place] < leads[i])) {
                        speeds[i] = cellSpeeds[place];
                        leads[i] = cellLeads[place];
                    }
                }
            }
        }
        return speeds;
    }

    private void read(StoredModel now, Grid grid, int[] cells, double[] speeds, int[] leads) throws IOException {
        TreeMap<Level, Step> byLevel = new TreeMap<>();
        for (StoredModel.Part part : now.parts()) {
            if (part.grid().grid().equals(grid)) {
                part.array()
                        .read(
                                cells,
                                new Period(second, second + 1),
                                step -> byLevel.merge(
                                        part.level(), step, (a, b) -> b.leadMinutes() < a.leadMinutes() ? b : a));
            }
        }
        List<Step> steps = List.copyOf(byLevel.values());
        double[] heights = byLevel.keySet().stream().mapToDouble(Level::value).toArray();
        Ground ground = new Ground(model, grid);
        // A pressure level is its own one "height", so the ratio is 1 and the stored value comes through.
        boolean needsGround = !level.pressure() && correction.exponent() == null;
        double[] stored = new double[heights.length];
        for (int i = 0; i < cells.length; i++) {
            for (int h = 0; h < stored.length; h++) {
                Step step = steps.get(h);
                stored[h] = Math.sqrt(step.u(i) * step.u(i) + step.v(i) * step.v(i));
            }
            Scaled scaled = correction.apply(level.value(), heights, stored, needsGround && ground.isLand(cells[i]));
            speeds[i] = scaled == null ? Double.NaN : scaled.speed();
            leads[i] = scaled == null ? 0 : steps.get(scaled.from()).leadMinutes();
        }
    }
}
