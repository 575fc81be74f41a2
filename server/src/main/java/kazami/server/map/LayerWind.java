package kazami.server.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Numbers;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Period;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.HeightLadder;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.PrevailingWind;
import kazami.ingest.query.area.Surface;
import kazami.ingest.query.validation.Refinement;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;

/**
 * What a model's layer shows: its wind at one height, over one period.
 *
 * @param period from the first stored time that it shows to just past the last
 * @param asked with its open ends closed on those times
 * @param stored the share of the days asked for that have data
 */
public record LayerWind(
        Home home,
        Layer layer,
        ModelView view,
        Period period,
        Period asked,
        double stored,
        PowerCurve turbine,
        Refinement refinement) {
    /** {@code time} is the parameter that gave the period, for a refusal to quote. */
    static LayerWind of(Home home, Layer layer, Request request, Parameter time, Period open) throws IOException {
        PowerCurve turbine =
                layer.kind() == LayerKind.CAPACITY_FACTOR ? request.turbine(home) : PowerCurve.GENERIC.get(0);
        Refinement refinement = request.refinement(home);
        ModelView view = refinement.applyTo(Areas.of(home)
                .view(
                        layer.model(),
                        request.level().orElse(Layer.defaultLevel(layer.model())),
                        request.correction(),
                        open));
        long[] seconds = open.of(view.model().seconds());
        if (seconds.length == 0) {
            throw view.noStep(request.text(time).map(text -> "at " + text).orElse("between from and to"), open);
        }
        Period asked = open.closedOn(seconds);
        Period period = new Period(
                seconds[layer.kind() == LayerKind.SPEED ? seconds.length - 1 : 0], seconds[seconds.length - 1] + 1);
        if (layer.kind().statistic() != null) {
            // Monthly means are refused here, before anything is drawn.
            Areas.of(home).resource(view, period);
        }
        return new LayerWind(
                home,
                layer,
                view,
                period,
                asked,
                layer.kind().statistic() == null ? 1 : asked.daysWith(seconds),
                turbine,
                refinement);
    }

    Surface surface(ModelView at, boolean directions) throws IOException {
        Areas areas = Areas.of(home);
        return switch (layer.kind()) {
            case TERRAIN -> areas.terrain(layer.model());
            case SPEED -> areas.snapshot(at, period.from(), directions);
            case DIRECTION -> areas.directions(at, period);
            default ->
                areas.resource(at, period)
                        .surface(Objects.requireNonNull(layer.kind().statistic()), turbine, stored);
        };
    }

    MapValues values() throws IOException {
        MapValues plain = MapValues.of(home, surface(view, false));
        StoredLayer dem = refinement.dem();
        return dem == null
                ? plain
                : plain.raised(
                        home,
                        new HeightLadder(view, layer.kind().statistic(), at -> surface(at, false)),
                        dem.heights(),
                        Areas.of(home).ground(view));
    }

    List<String> notes() throws IOException {
        List<String> notes = new ArrayList<>(refinement.notes(view));
        if (surface(view, false) instanceof PrevailingWind directions && directions.share() < 1) {
            notes.add("The arrows rest on " + Numbers.plain(100 * directions.share(), 0)
                    + " % of the period's days, evenly spread.");
        }
        return notes;
    }

    String describe() {
        return layer.model().id() + " " + TimeRange.iso(period.from())
                + (period.to() - period.from() > 1 ? "/" + TimeRange.iso(period.to() - 1) : "");
    }
}
