package kazami.ingest.query.area;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.query.point.CellFactors;
import kazami.ingest.query.point.ServingLevels;
import kazami.ingest.store.BlockCaches;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.sums.MonthlySums;

/** The way in to a model's wind over an area, for maps, screening and subsets. */
public final class Areas {
    private final Archive archive;
    private final MonthlySums sums;
    private final BlockCaches caches;

    Areas(Archive archive, MonthlySums sums, BlockCaches caches) {
        this.archive = archive;
        this.sums = sums;
        this.caches = caches;
    }

    /** This costs nothing, because the home keeps what is remembered. */
    public static Areas of(Home home) {
        return new Areas(home.archive(), home.sums(), home.blockCaches());
    }

    private Object state(StoredModel model) throws IOException {
        return archive.remembered(model, "state", Object::new);
    }

    /** Returns the model at one height for a period. The period decides whether its means or its finer data answer. */
    public ModelView view(StoredModel whole, Level level, HeightCorrection correction, Period period)
            throws IOException {
        StoredModel offered = ServingLevels.serving(whole, level, correction);
        return new ModelView(
                offered, offered.finestIn(period), level, correction, CellFactors.NONE, state(whole), caches.inputs());
    }

    /** Returns the wind at {@code second}, which must be a stored time. */
    public Surface snapshot(ModelView view, long second, boolean directions) throws IOException {
        return new Snapshot(view, second, directions);
    }

    /** Refuses a period in which the model has no step. */
    public WindResource resource(ModelView view, Period period) throws IOException {
        StoredModel model = view.model();
        if (model.sampling() == Sampling.MONTHLY_MEAN) {
            throw Refusal.unusable(
                    model.id()
                            + " holds monthly means of U and V, whose speed is far under the mean speed, so it has no climate.");
        }
        WindResource resource =
                archive.remembered(model, List.of(view.key(), period), () -> new WindResource(view, sums, period));
        if (resource.steps() == 0) {
            throw view.noStep("in the period", period);
        }
        return resource;
    }

    public static Refusal noStep(StoredModel model, String when) {
        long[] seconds = model.seconds();
        return Refusal.unusable("time: " + model.id() + " has no step " + when + "."
                + (seconds.length == 0
                        ? ""
                        : " It runs from " + Instant.ofEpochSecond(seconds[0]) + " to "
                                + Instant.ofEpochSecond(seconds[seconds.length - 1]) + "."));
    }

    /** Returns the model's terrain. The surface has no grids where no terrain is stored. */
    public Surface terrain(StoredModel model) throws IOException {
        return Terrain.of(model, state(model));
    }

    /** Returns the terrain under a view's wind, which is NaN where it is unknown. */
    public Surface ground(ModelView view) throws IOException {
        return archive.remembered(
                view.offered(), List.of(view.state(), view.model().sampling(), "ground"), () -> Terrain.under(view));
    }

    /** Returns the prevailing direction of a period. */
    public Surface directions(ModelView view, Period period) throws IOException {
        return archive.remembered(
                view.model(), List.of(view.key(), period, "directions"), () -> new PrevailingWind(view, period));
    }

    /** Returns a raster of the surface on each of its grids, the finest first. */
    public List<SurfaceRaster> planes(Surface surface) {
        return surface.grids().stream()
                .map(grid -> new SurfaceRaster(surface, grid, caches.values()))
                .toList();
    }
}
