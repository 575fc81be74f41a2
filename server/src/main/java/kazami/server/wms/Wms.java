package kazami.server.wms;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import kazami.ingest.Limit;
import kazami.ingest.link.Snapshot;
import kazami.server.api.Parameter;
import kazami.server.api.Request;
import kazami.server.api.Values;
import kazami.server.map.ColourScale;
import kazami.server.map.Crs;
import kazami.server.map.MapImage;
import kazami.server.map.SpeedLayer;
import kazami.server.map.Viewport;

/** One WMS 1.3.0 request. Names of parameters come in any case, and unknown ones are ignored, as the standard asks. */
public final class Wms {
    static final String VERSION = "1.3.0";
    static final String PNG = "image/png";
    static final String DEFAULT_STYLE = "default";
    public static final String XML = "text/xml; charset=UTF-8";
    private static final Map<String, Parameter> DIMENSIONS =
            Map.of("ELEVATION", Parameter.HEIGHT, "DIM_LEVEL", Parameter.LEVEL, "DIM_EXPONENT", Parameter.EXPONENT);

    public record Response(String contentType, byte[] body) {}

    private final Home home;
    private final Map<String, String> parameters = new HashMap<>();

    private Wms(Home home, Map<String, List<String>> query) {
        this.home = home;
        query.forEach((name, values) -> values.stream()
                .filter(value -> !value.isBlank())
                .forEach(value -> parameters.put(name.toUpperCase(Locale.ROOT), value.strip())));
    }

    /** Throws a {@link ServiceException} for whatever is wrong with the request. {@code url} is the service's own. */
    public static Response answer(Home home, Map<String, List<String>> query, String url) throws IOException {
        try {
            return new Wms(home, query).answer(url);
        } catch (Refusal refusal) {
            throw new ServiceException(
                    refusal.kind() == Refusal.Kind.UNKNOWN_NAME ? "LayerNotDefined" : "InvalidParameterValue",
                    refusal.getMessage());
        }
    }

    private Response answer(String url) throws IOException {
        if (!optional("SERVICE").orElse("WMS").equalsIgnoreCase("WMS")) {
            throw Values.bad("SERVICE", required("SERVICE"), "WMS");
        }
        String request = optional("REQUEST").orElse("GetCapabilities");
        if (request.equalsIgnoreCase("GetCapabilities")) {
            String document = Capabilities.of(SpeedLayer.all(home.archive()), url, home.synthetic());
            return new Response(XML, document.getBytes(StandardCharsets.UTF_8));
        }
        if (request.equalsIgnoreCase("GetMap")) {
            return new Response(PNG, map());
        }
        throw new ServiceException(
                "OperationNotSupported", "REQUEST: '" + request + "' is not GetCapabilities or GetMap.");
    }

    private byte[] map() throws IOException {
        if (!optional("VERSION").orElse(VERSION).equals(VERSION)) {
            throw Values.bad("VERSION", required("VERSION"), VERSION);
        }
        if (!required("FORMAT").toLowerCase(Locale.ROOT).matches("image/png(;.*)?")) {
            throw new ServiceException("InvalidFormat", "FORMAT: '" + required("FORMAT") + "' is not " + PNG + ".");
        }
        String[] names = required("LAYERS").split(",", -1);
        Limit.LAYERS.check(names.length);
        for (String style : optional("STYLES").orElse("").split(",", -1)) {
            if (!style.isEmpty() && !style.equals(DEFAULT_STYLE)) {
                throw new ServiceException("StyleNotDefined", "STYLES: '" + style + "' is not " + DEFAULT_STYLE + ".");
            }
        }
        Viewport view = viewport();
        ColourScale scale = optional("COLORSCALERANGE")
                .map(text -> ColourScale.parse("COLORSCALERANGE", text))
                .orElse(ColourScale.SPEED);
        List<Snapshot> snapshots = new ArrayList<>();
        for (String name : names) {
            snapshots.add(snapshot(SpeedLayer.named(home.archive(), name)));
        }
        MapImage image = new MapImage(view, background());
        for (Snapshot snapshot : snapshots) {
            image.paint(snapshot, scale);
        }
        if (home.synthetic()) {
            image.markSynthetic();
        }
        return image.png();
    }

    private Snapshot snapshot(SpeedLayer layer) {
        Map<String, List<String>> values = new HashMap<>();
        DIMENSIONS.forEach(
                (name, parameter) -> optional(name).ifPresent(value -> values.put(parameter.key(), List.of(value))));
        try {
            Request request = Request.of(values, List.copyOf(DIMENSIONS.values()));
            return layer.at(optional("TIME").orElse(null), request.level().orElse(null), request.correction());
        } catch (Refusal refusal) {
            throw new ServiceException(
                    "InvalidDimensionValue", refusal.getMessage().replaceFirst("^height:", "ELEVATION:"));
        }
    }

    private Viewport viewport() {
        String code = required("CRS").toUpperCase(Locale.ROOT);
        if (!Crs.CODES.contains(code)) {
            throw new ServiceException(
                    "InvalidCRS", "CRS: '" + code + "' is not one of " + String.join(", ", Crs.CODES) + ".");
        }
        int width = pixels("WIDTH");
        int height = pixels("HEIGHT");
        double[] box = Values.numbers("BBOX", required("BBOX"), "MINX,MINY,MAXX,MAXY");
        if (box[0] >= box[2] || box[1] >= box[3] || Arrays.stream(box).anyMatch(edge -> Math.abs(edge) > 1e12)) {
            throw Values.bad("BBOX", required("BBOX"), "a box on the earth with each minimum below its maximum");
        }
        Crs crs = Crs.of(code);
        int x = crs.northFirst() ? 1 : 0;
        return new Viewport(crs, box[x], box[1 - x], box[2 + x], box[3 - x], width, height);
    }

    private int pixels(String name) {
        String text = required(name);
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

    private int background() {
        String colour = optional("BGCOLOR").orElse("0xFFFFFF");
        if (!colour.matches("0[xX]\\p{XDigit}{6}")) {
            throw Values.bad("BGCOLOR", colour, "0xRRGGBB");
        }
        return Values.flag("TRANSPARENT", optional("TRANSPARENT").orElse("false"))
                ? MapImage.TRANSPARENT
                : 0xff000000 | Integer.decode(colour);
    }

    private Optional<String> optional(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    private String required(String name) {
        return optional(name).orElseThrow(() -> new ServiceException("MissingParameterValue", name + " is required."));
    }
}
