package kazami.ingest.query.point;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.Limit;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sampling;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.archive.StoredModel;
import org.jspecify.annotations.Nullable;

/** Reads a model's wind at a position, across all of its grids. */
public final class Points {
    private static final double PIN_TOLERANCE_DEGREES = 0.002;
    private static final int LISTED_GRIDS = 5;

    private Points() {}

    public static PointWind read(StoredModel whole, PointQuery query) throws IOException {
        StoredModel wanted =
                ServingLevels.serving(whole, query.level(), query.method().correction());
        StoredModel offered = wanted.only(part -> covers(part.grid().grid(), query.position()));
        StoredModel here = offered.finestIn(query.period());
        if (here.parts().isEmpty()) {
            throw offTheGrid(wanted, query.position());
        }
        List<Placement> placements =
                place(here, query.position(), query.pin(), query.method().interpolation());
        boolean profile = query.method().interpolation() == Interpolation.PROFILE;
        StoredModel upper = profile ? upperAir(whole, query, here.sampling()) : here;
        long[] seconds = upper.seconds();
        Timeline timeline = timeline(upper, query);

        List<HeightMethod> heightMethods = new ArrayList<>();
        for (Placement placement : placements) {
            List<LevelSeries> tracks = LevelSeries.readAll(here, placement, timeline, query.period());
            if (profile) {
                for (Placement above : place(upper, query.position(), null, Interpolation.NEAREST)) {
                    heightMethods.add(new LogProfileMethod(
                            query,
                            placement,
                            tracks.get(0),
                            LevelSeries.readAll(upper, above, timeline, query.period())));
                }
            } else {
                heightMethods.add(
                        query.level().pressure()
                                ? new PressureLevelMethod(placement, tracks.get(0))
                                : new PowerLawMethod(query, placement, tracks, placements.get(0)));
            }
        }
        if (timeline.size() == 0) {
            throw Refusal.unusable(whole.id() + " has no time step between from and to at " + query.position() + "."
                    + span(seconds) + MeanWarnings.elsewhere(offered, here, query.period()));
        }
        PointWind wind = PointWind.merge(
                query, here.sampling(), timeline, heightMethods, MeanWarnings.of(offered, here, query.period()));
        if (wind == null) {
            GridPoint point = placements.get(0).point();
            throw Refusal.unusable(whole.id() + " has no wind for " + query.position() + ": its grid point "
                    + new Position(point.lat(), point.lon())
                    + (query.method().interpolation() == Interpolation.BILINEAR ? ", or one around it," : "")
                    + " is masked, as outside the model's domain"
                    + (profile ? ", or no stored level with a height lies above the height asked for." : "."));
        }
        return wind;
    }

    /** The point that a site takes from the model's finest grid over it, surface grids first; null when there is none. */
    public static @Nullable GridPoint gridPoint(StoredModel model, Position position, @Nullable Position pin)
            throws IOException {
        List<Placement> placements = place(model.surfaceOrAll().finest(), position, pin, Interpolation.NEAREST);
        return placements.isEmpty() ? null : placements.get(0).point();
    }

    /** Refuses a pin that is not one of the four points around the position, on any grid of the model. */
    public static void requireNeighbour(StoredModel model, Position position, Position pin) throws IOException {
        List<Placement> placements = place(model, position, null, Interpolation.NEAREST);
        if (placements.isEmpty()) {
            throw offTheGrid(model, position);
        }
        boolean found = placements.stream()
                .flatMap(placement -> placement.neighbours().stream())
                .anyMatch(point -> Sphere.distanceKm(point.lat(), point.lon(), pin.lat(), pin.lon())
                        < PIN_TOLERANCE_DEGREES * Sphere.KM_PER_DEGREE);
        if (!found) {
            throw Refusal.unusable("pin: " + pin + " is not one of the points of " + model.id() + " around " + position
                    + ": "
                    + placements.get(0).neighbours().stream()
                            .map(point -> new Position(point.lat(), point.lon()).toString())
                            .collect(Collectors.joining("; "))
                    + ".");
        }
    }

    /**
     * Places the position on each grid. The finest grids come first, and among them the nearest to the position or its
     * pin.
     */
    private static List<Placement> place(
            StoredModel model, Position position, @Nullable Position pin, Interpolation interpolation)
            throws IOException {
        List<Placement> placements = new ArrayList<>();
        for (Grid grid : model.windGrids()) {
            Placement placement = Placement.of(model, grid, position, pin, interpolation);
            if (placement != null) {
                placements.add(placement);
            }
        }
        Position target = pin != null && interpolation != Interpolation.BILINEAR && interpolation != Interpolation.SEA
                ? pin
                : position;
        placements.sort(Comparator.comparingInt(Placement::coarseness)
                .thenComparingLong(placement -> placement.metresFrom(target)));
        return placements;
    }

    private static boolean covers(Grid grid, Position position) {
        return grid.nearest(position.lat(), position.lon()) >= 0;
    }

    private static Refusal offTheGrid(StoredModel model, Position position) {
        List<String> areas = model.windGrids().stream()
                .map(Grid::bounds)
                .sorted(Comparator.comparingDouble(box -> box.kmTo(position)))
                .map(Box::describe)
                .distinct()
                .toList();
        int more = areas.size() - LISTED_GRIDS;
        return Refusal.unusable("lat, lon: " + position + " is off the grid of " + model.id() + ", which covers "
                + areas.stream().limit(LISTED_GRIDS).collect(Collectors.joining("; and "))
                + (more > 0 ? "; and " + more + " more further away." : "."));
    }

    /** Returns the pressure levels for a profile, which never mixes means with instants. */
    private static StoredModel upperAir(StoredModel model, PointQuery query, Sampling sampling) {
        HeightCorrection correction = query.method().correction();
        if (query.level().pressure() || correction.exponent() != null || correction.base() != null) {
            throw Refusal.badParameter("interpolation=profile takes a height, and no level, exponent or base.");
        }
        StoredModel levels =
                model.only(part -> part.level().pressure() && covers(part.grid().grid(), query.position()));
        StoredModel upper = levels.of(sampling);
        if (upper.parts().isEmpty()) {
            throw Refusal.unusable("interpolation=profile needs pressure levels, and " + model.id() + " has none at "
                    + query.position()
                    + (levels.parts().isEmpty() ? "." : " with the same kind of time step as its heights."));
        }
        return upper;
    }

    /**
     * Makes the timeline. Its step is that of all the stored times, so that {@code from} and {@code to} never change
     * how a series is paired.
     */
    private static Timeline timeline(StoredModel model, PointQuery query) {
        long step = model.step();
        long[] inside = query.period().of(model.seconds());
        if (inside.length == 0) {
            return Timeline.ofInstants(0, step, 0);
        }
        long span = inside[inside.length - 1] - inside[0];
        Limit.checkSeries(span, step);
        int size = (int) (span / step + 1);
        return model.sampling() == Sampling.INSTANT
                ? Timeline.ofInstants(inside[0], step, size)
                : Timeline.ofPeriods(inside[0], step, size, Stamp.START);
    }

    private static String span(long[] seconds) {
        return seconds.length == 0
                ? ""
                : " It runs from " + Instant.ofEpochSecond(seconds[0]) + " to "
                        + Instant.ofEpochSecond(seconds[seconds.length - 1]) + ".";
    }
}
