package kazami.server.ogc.wms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.store.Home;
import kazami.server.answer.Feature;
import kazami.server.map.Crs;
import kazami.server.map.GeoTiff;
import kazami.server.map.MapImage;
import kazami.server.map.MapLayer;
import kazami.server.map.MapLayers;
import kazami.server.map.MapRequest;
import kazami.server.map.SitesLayer;
import kazami.server.map.Style;
import kazami.server.map.Viewport;
import kazami.server.ogc.Caller;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;
import kazami.server.request.Values;

/** One request of WMS 1.3.0 or 1.1.1. */
public final class Wms {
    private static final int MOST_FEATURES = 1000;
    // An image's pixel, and its share of the file as that is put together.
    private static final long PIXEL_BYTES = 14;

    private final Home home;
    private final OgcParameters query;
    private final Caller caller;
    private final Version version;

    private Wms(Home home, OgcParameters query, Caller caller) {
        this.home = home;
        this.query = query;
        this.caller = caller;
        version = Version.of(query);
    }

    public static Response answer(Home home, Map<String, List<String>> query, Caller caller) {
        Wms wms = new Wms(home, new OgcParameters(query), caller);
        try {
            return wms.answer();
        } catch (ServiceException e) {
            return wms.failure(e);
        } catch (Refusal e) {
            return wms.failure(new ServiceException(
                    e.kind() == Refusal.Kind.UNKNOWN_NAME ? "LayerNotDefined" : ServiceException.INVALID,
                    "",
                    e.getMessage()));
        } catch (IOException e) {
            return wms.failure(new ServiceException(ServiceException.OWN_FAULT, "", caller.logged(e)));
        }
    }

    /** The memory that a request's picture takes; 0 where it asks for none that can be drawn. */
    public static long imageBytes(Map<String, List<String>> given) {
        OgcParameters query = new OgcParameters(given);
        try {
            return PIXEL_BYTES * pixels(query, "WIDTH") * pixels(query, "HEIGHT");
        } catch (ServiceException | Refusal none) {
            return 0;
        }
    }

    /** Returns the exception report for a query that cannot even be decoded. */
    public static Response unreadable(String message) {
        return Version.V1_3_0.report(new ServiceException(ServiceException.INVALID, "", message));
    }

    private Response failure(ServiceException exception) {
        String format = query.optional("EXCEPTIONS").orElse("").toLowerCase(Locale.ROOT);
        if (format.matches(".*(inimage|blank)")
                && !exception.ownFault()
                && query.optional("REQUEST").filter("GetMap"::equalsIgnoreCase).isPresent()) {
            try {
                MapFormat type = MapFormat.of(query.required("FORMAT"));
                MapImage image = new MapImage(pixels(query, "WIDTH"), pixels(query, "HEIGHT"), background(type));
                image.write(format.endsWith("inimage") ? String.valueOf(exception.getMessage()) : "");
                return type.of(image);
            } catch (ServiceException | Refusal | IOException noImage) {
                return version.report(exception);
            }
        }
        return version.report(exception);
    }

    private Response answer() throws IOException {
        if (!query.optional("SERVICE").orElse("WMS").equalsIgnoreCase("WMS")) {
            throw Values.bad("SERVICE", query.required("SERVICE"), "WMS");
        }
        if (query.optional("SLD").or(() -> query.optional("SLD_BODY")).isPresent()) {
            throw new ServiceException(
                    ServiceException.NOT_SUPPORTED,
                    "SLD",
                    "SLD and SLD_BODY are not taken. Use STYLES and COLORSCALERANGE.");
        }
        String request = query.optional("REQUEST").orElse("GetCapabilities");
        return switch (request.toLowerCase(Locale.ROOT)) {
            case "getcapabilities", "capabilities" ->
                Response.ok(version.capabilitiesType, Capabilities.of(home, version, query, caller));
            case "getmap" -> map();
            case "getfeatureinfo" -> featureInfo();
            case "getlegendgraphic" -> legend();
            default ->
                throw new ServiceException(
                        ServiceException.NOT_SUPPORTED,
                        "REQUEST",
                        Values.bad("REQUEST", request, "GetCapabilities, GetMap, GetFeatureInfo or GetLegendGraphic")
                                .getMessage());
        };
    }

    private List<String> layers(String name) {
        List<String> names = List.of(query.required(name).split(",", -1));
        Limit.LAYERS.check(names.size());
        if (names.contains(SitesLayer.NAME)) {
            caller.showPrivate();
        }
        return names;
    }

    private MapLayer shown(String name, String style) throws IOException {
        return shown(name, style, false);
    }

    private MapLayer shown(String name, String style, boolean forLegend) throws IOException {
        List<Style> styles = MapLayers.styles(home, name, caller::showPrivate);
        try {
            Values.choice("STYLES", style.isEmpty() ? "default" : style, styles);
        } catch (Refusal refusal) {
            throw new ServiceException("StyleNotDefined", "STYLES", refusal.getMessage());
        }
        try {
            Request settings = query.settings(style);
            return forLegend
                    ? MapLayers.forLegend(home, name, settings, caller::showPrivate)
                    : MapLayers.named(home, name, settings, caller::showPrivate);
        } catch (Refusal refusal) {
            String message = OgcParameters.reworded(refusal);
            throw new ServiceException(
                    message.startsWith("COLORSCALERANGE") ? ServiceException.INVALID : "InvalidDimensionValue",
                    "",
                    message);
        }
    }

    private Response map() throws IOException {
        MapFormat format = MapFormat.of(query.required("FORMAT"));
        List<String> names = layers("LAYERS");
        Viewport view = viewport();
        int background = background(format);
        String[] styles = query.optional("STYLES").orElse("").split(",", -1);
        List<MapLayer> layers = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            layers.add(shown(names.get(i), i < styles.length ? styles[i] : ""));
        }
        Response response =
                format == MapFormat.GEOTIFF ? values(view, layers) : format.of(picture(view, layers, background));
        // Annex C of WMS 1.3.0 asks for this header where a nearest value may have been taken.
        String warning = layers.stream()
                .filter(layer -> query.takesNearest() && layer instanceof MapRequest)
                .findFirst()
                .map(layer -> "99 Nearest value used: TIME="
                        + TimeRange.iso(((MapRequest) layer).wind().period().to() - 1) + " ISO8601")
                .orElse("");
        return new Response(response.status(), response.contentType(), response.body(), warning);
    }

    private Response values(Viewport view, List<MapLayer> layers) throws IOException {
        if (!layers.stream().allMatch(MapLayer.Numeric.class::isInstance)) {
            throw new ServiceException(
                    "InvalidFormat",
                    "FORMAT",
                    "FORMAT: a GeoTIFF holds numbers, which the sites and a layer's shapes are not.");
        }
        return Response.ok(
                MapFormat.GEOTIFF.type,
                GeoTiff.of(
                        view, crsCode(), layers.stream().map(MapLayers::numeric).toList(), home.synthetic()));
    }

    private MapImage picture(Viewport view, List<MapLayer> layers, int background) throws IOException {
        MapImage image = new MapImage(view.width(), view.height(), background);
        for (MapLayer layer : layers) {
            layer.paint(image, view);
        }
        if (home.synthetic()) {
            image.markSynthetic();
        }
        return image;
    }

    private Response featureInfo() throws IOException {
        InfoFormat format = InfoFormat.of(query.optional("INFO_FORMAT").orElse(InfoFormat.TEXT.type));
        List<String> names = layers("QUERY_LAYERS");
        Viewport view = viewport();
        int column = query.whole(either(version.column, "I", "X"), "InvalidPoint", view.width() - 1L);
        int row = query.whole(either(version.row, "J", "Y"), "InvalidPoint", view.height() - 1L);
        int most = query.optional("FEATURE_COUNT")
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .map(Integer::parseInt)
                .orElse(1);

        List<Feature> features = new ArrayList<>();
        for (String name : names) {
            features.addAll(shown(name, "").at(view, column, row, Math.min(most, MOST_FEATURES)));
        }
        return format.of(features);
    }

    /** Clients mix up the two versions' names. */
    private String either(String own, String one, String other) {
        return Stream.of(own, one, other)
                .filter(name -> query.optional(name).isPresent())
                .findFirst()
                .orElse(own);
    }

    private Response legend() throws IOException {
        MapFormat format = MapFormat.of(query.optional("FORMAT").orElse(Response.PNG));
        String name = query.required(either("LAYER", "LAYER", "LAYERS"));

        // Always opaque: its lettering is dark, and a GIS may be too.
        int white = 0xffffffff;
        return format.of(shown(name, query.optional("STYLE").orElse(""), true).legend(white));
    }

    private String crsCode() {
        String code = query.required(either(version.crs, "CRS", "SRS")).toUpperCase(Locale.ROOT);
        if (!Crs.CODES.contains(code)) {
            throw new ServiceException(
                    "Invalid" + version.crs,
                    version.crs,
                    Values.bad(version.crs, code, "one of " + String.join(", ", Crs.CODES))
                            .getMessage());
        }
        return code;
    }

    private Viewport viewport() {
        if (!query.optional("VERSION").orElse(version.number).matches("1\\.3(\\.0)?|1\\.1(\\.[01])?")) {
            throw Values.bad("VERSION", query.required("VERSION"), "1.3.0 or 1.1.1");
        }
        String code = crsCode();
        int width = pixels(query, "WIDTH");
        int height = pixels(query, "HEIGHT");
        double[] box = Values.numbers("BBOX", query.required("BBOX"), "MINX,MINY,MAXX,MAXY");
        if (!(box[2] - box[0] > 1e-12 && box[3] - box[1] > 1e-12)
                || Arrays.stream(box).anyMatch(edge -> Math.abs(edge) > 1e12)) {
            throw Values.bad("BBOX", query.required("BBOX"), "a box on the earth with each minimum below its maximum");
        }
        Crs crs = Crs.of(code);
        // Only from 1.3.0 on does a box follow its system's own order.
        int x = version == Version.V1_3_0 && crs.northFirst() ? 1 : 0;
        return new Viewport(crs, box[x], box[1 - x], box[2 + x], box[3 - x], width, height);
    }

    private static int pixels(OgcParameters query, String name) {
        String text = query.required(name);
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw Values.bad(name, text, "a whole number above 0");
        }
        try {
            Limit.IMAGE_PIXELS.check(Long.parseLong(text));
        } catch (Refusal refusal) {
            throw refusal.about(name);
        }
        return Integer.parseInt(text);
    }

    private int background(MapFormat format) {
        String colour = query.optional("BGCOLOR").orElse("0xFFFFFF");
        if (!colour.matches("0[xX]\\p{XDigit}{6}")) {
            throw Values.bad("BGCOLOR", colour, "0xRRGGBB");
        }
        return Values.flag("TRANSPARENT", query.optional("TRANSPARENT").orElse("false")) && format != MapFormat.JPEG
                ? MapImage.TRANSPARENT
                : 0xff000000 | Integer.decode(colour);
    }
}
