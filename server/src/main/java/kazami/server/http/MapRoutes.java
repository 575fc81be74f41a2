package kazami.server.http;

import static kazami.server.request.SharedParameters.LAT;
import static kazami.server.request.SharedParameters.LON;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.Screening;
import kazami.ingest.store.Home;
import kazami.server.map.CoastTile;
import kazami.server.map.ColourScale;
import kazami.server.map.Layer;
import kazami.server.map.LayerKind;
import kazami.server.map.MapLayer;
import kazami.server.map.MapLayers;
import kazami.server.map.MapParameters;
import kazami.server.map.MapRequest;
import kazami.server.map.Tiles;
import kazami.server.map.Viewport;
import kazami.server.ogc.Caller;
import kazami.server.ogc.Response;
import kazami.server.ogc.wcs.Wcs;
import kazami.server.ogc.wms.Wms;
import kazami.server.ogc.wms.Wmts;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.apache.commons.codec.digest.DigestUtils;

/** The routes of the map services: /tiles, /wms, /wmts and /wcs. */
record MapRoutes(Home home, Function<Context, Caller> callers) {
    /** {@code colours} are evenly spaced from min to max. */
    record Legend(
            double min,
            double max,
            String unit,
            List<String> colours,
            double[] ticks,

            @Message @JsonInclude(JsonInclude.Include.NON_EMPTY)
            List<String> notes) {}

    record Value(double value, String unit, boolean synthetic) {}

    record Listed(String name, String model, LayerKind kind, String unit) {}

    private interface Service {
        Response answer(Home home, Map<String, List<String>> query, Caller caller);
    }

    void addTo(RoutesConfig routes) {
        routes.get(
                "/tiles",
                context -> Replies.json(
                        context,
                        Layer.all(home).stream()
                                .map(layer -> new Listed(
                                        layer.name(),
                                        layer.model().id(),
                                        layer.kind(),
                                        layer.kind().unit()))
                                .toList()));
        routes.get("/tiles/{layer}/{z}/{x}/{y}.png", this::tile);
        routes.get("/tiles/{layer}/legend.json", this::legend);
        routes.get("/tiles/{layer}/value.json", this::value);
        routes.get(
                "/wms",
                new WorkQueue.Heavy(MapRoutes::imageBytes, context -> serve(context, Wms::answer, Wms::unreadable)));
        routes.get(
                "/wcs",
                new WorkQueue.Heavy(
                        context -> WorkQueue.TURN_BYTES, context -> serve(context, Wcs::answer, Wcs::unreadable)));
        routes.get("/wmts", context -> serve(context, Wmts::answer, Wmts::unreadable));
        routes.get("/wmts/1.0.0/WMTSCapabilities.xml", context -> serve(context, Wmts::answer, Wmts::unreadable));
    }

    private static double imageBytes(Context context) {
        try {
            return Wms.imageBytes(QueryString.of(context));
        } catch (Refusal toldInItsTurn) {
            return 0;
        }
    }

    private void tile(Context context) throws IOException {
        Viewport view = Viewport.ofTile(index(context, "z"), index(context, "x"), index(context, "y"));
        Request request = Request.of(QueryString.of(context), MapRequest.PARAMETERS);
        String layer = context.pathParam("layer");
        send(
                context,
                new Response(
                        200, "image/png", Tiles.png(home, layer, view, request, callers.apply(context)::showPrivate)));
        if (CoastTile.isOne(layer)) {
            context.header("Cache-Control", "max-age=86400");
        }
    }

    private void legend(Context context) throws IOException {
        Request request = Request.of(
                QueryString.of(context),
                Parameter.join(MapRequest.PARAMETERS, MapParameters.FIT_BOX, MapParameters.FIT_SURFACE));
        MapLayer.Numeric layer = MapLayers.numeric(
                MapLayers.forLegend(home, context.pathParam("layer"), request, callers.apply(context)::showPrivate));
        Optional<Box> box = request.read(MapParameters.FIT_BOX, (name, text) -> Values.numbers(name, text, "W,S,E,N"))
                .map(edges -> new Box(edges[0], edges[1], edges[2], edges[3]));
        ColourScale scale = layer.fitted() && box.isPresent()
                ? layer.scaleWithin(
                        box.get(),
                        request.choice(MapParameters.FIT_SURFACE, Screening.Over.class)
                                .orElse(Screening.Over.ANY))
                : layer.scale();
        Replies.json(
                context,
                new Legend(scale.min(), scale.max(), layer.unit(), scale.stops(), scale.ticks(), layer.notes()));
    }

    private void value(Context context) throws IOException {
        Request request = Request.of(
                QueryString.of(context),
                Stream.concat(Stream.of(LAT, LON), MapRequest.PARAMETERS.stream())
                        .toList());
        Position position =
                new Position(Values.number("lat", request.required(LAT)), Values.number("lon", request.required(LON)));
        MapLayer.Numeric layer = MapLayers.numeric(
                MapLayers.named(home, context.pathParam("layer"), request, callers.apply(context)::showPrivate));
        Replies.json(
                context, new Value(Math.rint(layer.values().at(position) * 1e4) / 1e4, layer.unit(), home.synthetic()));
    }

    private static int index(Context context, String name) {
        String text = context.pathParam(name);
        if (!text.matches("\\d{1,9}")) {
            throw Values.bad(name, text, "a tile's number");
        }
        return Integer.parseInt(text);
    }

    private void serve(Context context, Service service, Function<String, Response> unreadable) {
        try {
            send(context, service.answer(home, QueryString.of(context), callers.apply(context)));
        } catch (Refusal e) {
            send(context, unreadable.apply(e.getMessage()));
        }
    }

    /** The tag is of the bytes themselves, so no change of the data can leave a stale picture. */
    private static void send(Context context, Response response) {
        if (!response.warning().isEmpty()) {
            context.header("Warning", response.warning());
        }
        if (response.status() == 200) {
            String tag = '"' + DigestUtils.sha256Hex(response.body()).substring(0, 32) + '"';
            context.res().setHeader("ETag", tag);
            if (String.valueOf(context.header("If-None-Match")).contains(tag)) {
                context.status(HttpStatus.NOT_MODIFIED);
                return;
            }
        }
        context.status(response.status()).contentType(response.contentType()).result(response.body());
    }
}
