package kazami.server.map;

import static kazami.server.map.MapParameters.RANGE;
import static kazami.server.map.MapParameters.SMOOTH;
import static kazami.server.map.MapParameters.STYLE;
import static kazami.server.map.MapParameters.TIME;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.MAP_HEIGHT;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.TO;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.query.area.Surface;
import kazami.ingest.query.area.SurfaceRaster;
import kazami.ingest.store.Home;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;
import kazami.server.request.Values;

/**
 * A layer with all its settings.
 *
 * @param period from the first stored time that it shows to just past the last
 * @param asked with its open ends closed on those times
 */
public record MapRequest(
        Home home,
        Layer layer,
        Surface surface,
        ModelView view,
        Period period,
        Period asked,
        PowerCurve turbine,
        Style style,
        ColourScale scale,
        boolean smooth) {
    public static final List<Parameter> PARAMETERS =
            List.of(TIME, FROM, TO, MAP_HEIGHT, LEVEL, EXPONENT, N, BASE, OPTIONAL_TURBINE, RANGE, STYLE, SMOOTH);

    public static MapRequest of(Home home, Layer layer, Request request) throws IOException {
        LayerKind kind = layer.kind();
        Style style = request.read(STYLE, (name, text) -> Values.choice(name, text, kind.styles()))
                .orElse(Style.DEFAULT);
        boolean smooth = request.read(SMOOTH, Values::flag).orElse(true);
        // A layer passes over the dimensions that it lacks, so that it can share a request with others.
        Request own = kind == LayerKind.TERRAIN ? Request.NONE : request;
        PowerCurve turbine = kind == LayerKind.CAPACITY_FACTOR ? own.turbine(home) : PowerCurve.GENERIC.get(0);
        boolean lastAlone = kind == LayerKind.SPEED;
        Period open = asked(own, lastAlone);
        ModelView view = Areas.of(home)
                .view(layer.model(), own.level().orElse(Layer.defaultLevel(layer.model())), own.correction(), open);
        long[] seconds = open.of(view.model().seconds());
        if (seconds.length == 0) {
            throw view.noStep(own.text(TIME).map(time -> "at " + time).orElse("between from and to"), open);
        }
        Period asked = open.closedOn(seconds);
        Period period = new Period(seconds[lastAlone ? seconds.length - 1 : 0], seconds[seconds.length - 1] + 1);
        Statistic statistic = kind.statistic();
        Surface surface = statistic != null
                ? Areas.of(home).resource(view, period).surface(statistic, turbine, asked.daysWith(seconds))
                : kind == LayerKind.TERRAIN
                        ? Areas.of(home).terrain(layer.model())
                        : Areas.of(home).snapshot(view, period.from(), style != Style.DEFAULT);
        return new MapRequest(home, layer, surface, view, period, asked, turbine, style, scale(kind, request), smooth);
    }

    public static ColourScale scale(LayerKind kind, Request request) {
        return request.read(RANGE, kind.scale()::over).orElse(kind.scale());
    }

    private static Period asked(Request request, boolean lastAlone) {
        Period asked = request.read(TIME, lastAlone ? TimeRange::parse : TimeRange::ofClimate)
                .orElse(request.period());
        if (request.text(TIME).isPresent() && !request.period().equals(Period.ALL)) {
            throw Refusal.badParameter("Give time, or from and to, not both.");
        }
        return asked;
    }

    /** Returns the layer's raster on each of the model's grids, the finest first. */
    List<SurfaceRaster> planes() {
        return Areas.of(home).planes(surface);
    }

    /** Returns the map's value at a position without smoothing, or NaN off the model. */
    public double valueAt(Position position) throws IOException {
        double[] found = {Double.NaN};
        Viewport pixel =
                new Viewport(Crs.of("CRS:84"), position.lon(), position.lat(), position.lon(), position.lat(), 1, 1);
        Sampler.sample(
                pixel,
                planes(),
                false,
                (y, values, sparse) -> found[0] = Float.isNaN(values[0]) ? found[0] : values[0]);
        return found[0];
    }
}
