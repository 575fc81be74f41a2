package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import kazami.server.api.Parameter;
import kazami.server.api.Request;
import kazami.server.api.Values;
import kazami.server.map.CoastTile;
import kazami.server.map.ColourScale;
import kazami.server.map.MapImage;
import kazami.server.map.SpeedLayer;
import kazami.server.map.Viewport;
import kazami.server.wms.ServiceException;
import kazami.server.wms.Wms;
import org.jspecify.annotations.Nullable;

/** /tiles and /wms. */
record MapRoutes(Home home, @Nullable URI publicUrl) {
    private static final List<Parameter> TILE_PARAMETERS = List.of(
            Parameter.TIME,
            Parameter.HEIGHT,
            Parameter.LEVEL,
            Parameter.EXPONENT,
            Parameter.N,
            Parameter.BASE,
            Parameter.RANGE);

    /** {@code colours} are evenly spaced from min to max. */
    record Legend(double min, double max, String unit, List<String> colours) {}

    void addTo(RoutesConfig routes) {
        routes.get("/tiles/{layer}/{z}/{x}/{y}.png", this::tile);
        routes.get("/tiles/{layer}/legend.json", this::legend);
        routes.get("/wms", this::wms);
    }

    private void tile(Context context) throws IOException {
        Viewport view = Viewport.ofTile(index(context, "z"), index(context, "x"), index(context, "y"));
        Request request = Request.of(Queries.of(context), TILE_PARAMETERS);
        MapImage image;
        if (context.pathParam("layer").equals(CoastTile.LAYER)) {
            image = CoastTile.draw(view);
            context.header("Cache-Control", "max-age=86400");
        } else {
            SpeedLayer layer = SpeedLayer.named(home.archive(), context.pathParam("layer"));
            image = new MapImage(view, MapImage.TRANSPARENT);
            image.paint(
                    layer.at(
                            request.text(Parameter.TIME).orElse(null),
                            request.level().orElse(null),
                            request.correction()),
                    scale(request));
            if (home.synthetic()) {
                image.markSynthetic();
            }
        }
        context.contentType("image/png").result(image.png());
    }

    private void legend(Context context) throws IOException {
        SpeedLayer.named(home.archive(), context.pathParam("layer"));
        ColourScale scale = scale(Request.of(Queries.of(context), List.of(Parameter.RANGE)));
        Replies.json(context, new Legend(scale.min(), scale.max(), "m/s", scale.stops()));
    }

    private static ColourScale scale(Request request) {
        return request.read(Parameter.RANGE, ColourScale::parse).orElse(ColourScale.SPEED);
    }

    private static int index(Context context, String name) {
        String text = context.pathParam(name);
        if (!text.matches("\\d{1,9}")) {
            throw Values.bad(name, text, "a tile's number");
        }
        return Integer.parseInt(text);
    }

    private void wms(Context context) {
        String root =
                publicUrl != null ? publicUrl.toString().replaceFirst("/+$", "") : "http://" + context.header("Host");
        try {
            Wms.Response response = Wms.answer(home, Queries.of(context), root + "/wms");
            context.contentType(response.contentType()).result(response.body());
        } catch (ServiceException e) {
            report(context.status(400), e);
        } catch (Refusal e) {
            report(context.status(400), new ServiceException(null, e.getMessage()));
        } catch (IOException e) {
            report(context.status(500), new ServiceException(null, Replies.logged(e, context)));
        }
    }

    private static void report(Context context, ServiceException exception) {
        context.contentType(Wms.XML).result(exception.report().getBytes(StandardCharsets.UTF_8));
    }
}
