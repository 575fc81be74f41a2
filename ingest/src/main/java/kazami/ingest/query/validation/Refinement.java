package kazami.ingest.query.validation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.grid.Level;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.layers.StoredLayer;
import org.jspecify.annotations.Nullable;

/** What a user's own data adds to a model: a finer terrain, and the correction by the sites. Both are private. */
public record Refinement(Home home, @Nullable StoredLayer dem, boolean corrected) {
    public static final String NO_FLOW_MODEL =
            "The terrain layer only adds to the height by which the ground stands above the model's. It is no flow model: it knows nothing of speed-up, shelter or separation.";
    // Flow begins to separate on slopes of 0.3, by Bowen and Mortensen, "Exploring the limits of WAsP".
    private static final double STEEP_DEGREES = 16.7;

    public Refinement {
        if (dem != null && dem.info().role() != LayerRole.ELEVATION) {
            throw Refusal.badParameter("dem: the layer " + dem.info().id() + " does not have the role elevation.");
        }
    }

    private void requireHeight(Level level) {
        if (level.pressure() && (dem != null || corrected)) {
            throw Refusal.badParameter("dem and corrected take a height, and no pressure level.");
        }
    }

    /** Returns the query with the terrain layer's elevation. Over water the ground is the sea, and not its floor. */
    public PointQuery placed(PointQuery query) throws IOException {
        requireHeight(query.level());
        if (dem == null) {
            return query;
        } else if (!Double.isNaN(query.elevation())) {
            throw Refusal.badParameter("Give elevation or dem, not both.");
        }
        return new PointQuery(
                query.model(),
                query.position(),
                query.level(),
                Math.max(
                        0,
                        dem.heights()
                                .at(query.position().lat(), query.position().lon())),
                query.pin(),
                query.method(),
                query.period());
    }

    /** Reads a query that has been {@link #placed}. */
    public PointWind read(StoredModel model, PointQuery query) throws IOException {
        PointWind wind = Points.read(model, query);
        if (dem != null) {
            double[] lat = {query.position().lat()};
            double[] lon = {query.position().lon()};
            double slope = Math.rint(dem.heights().slopes(lat, lon)[0] * 100.0) / 100;
            List<String> notes = Double.isNaN(slope)
                    ? List.of("The layer " + dem.info().id() + " has no elevation here, so none was used.")
                    : List.of(
                            NO_FLOW_MODEL,
                            slope > STEEP_DEGREES
                                    ? "The slope here is " + Numbers.plain(slope, 1)
                                            + "°, steep enough for the flow to separate."
                                    : "The slope here is " + Numbers.plain(slope, 1) + "°.");
            wind = wind.with(
                    new PointWind.Dem(dem.info().id(), Math.rint(dem.heights().at(lat, lon)[0] * 100.0) / 100, slope),
                    notes);
        }
        if (corrected) {
            MapCorrection field =
                    MapCorrection.of(home, model.id(), query.method().correction());
            GridPoint point = wind.account().gridPoint();
            double factor = field.at(point.lat(), point.lon(), point.land());
            boolean applied = field.appliesOn(point.land());
            wind = wind.with(
                    new PointWind.Corrected(applied, factor),
                    applied
                            ? List.of(
                                    field.about(point.land()),
                                    "The speeds here were multiplied by " + Numbers.plain(factor) + ".")
                            : List.of(field.about(point.land())));
        }
        return wind;
    }

    /** Returns the view with the sites' correction, where that was asked for and has earned its use. */
    public ModelView applyTo(ModelView view) throws IOException {
        requireHeight(view.level());
        MapCorrection field = corrected ? MapCorrection.of(home, view.model().id(), view.correction()) : null;
        return field != null && field.applied() ? view.times(field) : view;
    }

    /** Returns what must be said beside a map or a screening of the view. */
    public List<String> notes(ModelView view) throws IOException {
        List<String> notes = new ArrayList<>();
        if (dem != null) {
            notes.add(
                    view.model().grids().stream().anyMatch(StoredGrid::hasTerrain)
                            ? NO_FLOW_MODEL
                            : "The terrain layer changes no wind, because the model's own terrain is unknown. Ingest its TOPO file.");
        }
        if (corrected) {
            MapCorrection field = MapCorrection.of(home, view.model().id(), view.correction());
            notes.addAll(List.of(field.about(false), field.about(true)));
        }
        return notes;
    }
}
