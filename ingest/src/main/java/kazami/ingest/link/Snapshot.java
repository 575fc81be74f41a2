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
import kazami.ingest.grid.Sphere;

/**
 * A model's speed at one time over many positions, each the number that {@link Points} gives there.
 *
 * @param model as {@link Levels#serving} narrows it
 * @param second a stored time
 */
public record Snapshot(StoredModel model, long second, Level level, HeightCorrection correction) {
    /** One cell's speed. */
    private record Offer(double speed, Merit merit, Grid grid, int cell) {
        boolean beats(Offer other, double lat, double lon) {
            int order = merit.compareTo(other.merit);
            return order != 0 ? order < 0 : metresFrom(lat, lon) < other.metresFrom(lat, lon);
        }

        private long metresFrom(double lat, double lon) {
            return Merit.metres(Sphere.distanceKm(lat, lon, grid.lat(cell), grid.lon(cell)));
        }
    }

    /** NaN off the grids and where masked. Positions go to cells first, and only those cells are read. */
    public double[] speeds(double[] lats, double[] lons) throws IOException {
        double[] speeds = Series.missing(lats.length);
        Offer[] best = new Offer[lats.length];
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
            Offer[] offers = read(now, grid, cells);
            int place = -1;
            for (int i = 0; i < cellOf.length; i++) {
                if (cellOf[i] >= 0) {
                    place = place >= 0 && cells[place] == cellOf[i] ? place : Arrays.binarySearch(cells, cellOf[i]);
                    Offer offer = offers[place];
                    if (offer != null && (best[i] == null || offer.beats(best[i], lats[i], lons[i]))) {
                        best[i] = offer;
                        speeds[i] = offer.speed();
                    }
                }
            }
        }
        return speeds;
    }

    /** One for each cell; null where it is masked. */
    private Offer[] read(StoredModel now, Grid grid, int[] cells) throws IOException {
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
        int coarseness = Merit.coarseness(model, grid);
        Offer[] offers = new Offer[cells.length];
        double[] stored = new double[heights.length];
        for (int i = 0; i < cells.length; i++) {
            for (int h = 0; h < stored.length; h++) {
                Step step = steps.get(h);
                stored[h] = Math.sqrt(step.u(i) * step.u(i) + step.v(i) * step.v(i));
            }
            Scaled scaled = correction.apply(level.value(), heights, stored, needsGround && ground.isLand(cells[i]));
            if (scaled != null) {
                Merit merit = new Merit(
                        steps.get(scaled.from()).leadMinutes(),
                        coarseness,
                        Merit.stretch(level.value(), heights, scaled));
                offers[i] = new Offer(scaled.speed(), merit, grid, cells[i]);
            }
        }
        return offers;
    }
}
