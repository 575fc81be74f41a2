package kazami.server.ogc;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.server.map.MapParameters;
import kazami.server.map.MapRequest;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** The parameters of an OGC request. Names come in any case, unknown ones are ignored, and of two the later counts. */
public final class OgcParameters {
    /** The settings of a layer, by their names in a request. */
    public static final Map<String, Parameter> SETTINGS = new TreeMap<>(Map.ofEntries(
            Map.entry("TIME", MapParameters.TIME),
            Map.entry("ELEVATION", SharedParameters.MAP_HEIGHT),
            Map.entry("DIM_LEVEL", SharedParameters.LEVEL),
            Map.entry("DIM_EXPONENT", SharedParameters.EXPONENT),
            Map.entry("N", SharedParameters.N),
            Map.entry("BASE", SharedParameters.BASE),
            Map.entry("DIM_TURBINE", SharedParameters.OPTIONAL_TURBINE),
            Map.entry("COLORSCALERANGE", MapParameters.RANGE),
            Map.entry("SMOOTH", MapParameters.SMOOTH),
            Map.entry("NEAREST", MapParameters.NEAREST),
            Map.entry("DIM_DEM", SharedParameters.DEM),
            Map.entry("DIM_CORRECTED", SharedParameters.CORRECTED),
            Map.entry("DIM_MINUS", MapParameters.MINUS),
            Map.entry("DIM_MINUS_TIME", MapParameters.MINUS_TIME)));

    private final Map<String, String> values = new HashMap<>();

    public OgcParameters(Map<String, List<String>> query) {
        query.forEach((name, texts) -> texts.stream()
                .filter(text -> !text.isBlank())
                .forEach(text -> values.put(name.toUpperCase(Locale.ROOT), text.strip())));
    }

    public boolean takesNearest() {
        return setting("NEAREST").filter("true"::equalsIgnoreCase).isPresent();
    }

    public Optional<String> optional(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String required(String name) {
        return optional(name)
                .orElseThrow(() -> new ServiceException("MissingParameterValue", name, name + " is required."));
    }

    public int whole(String name, String code, long most) {
        String text = required(name);
        if (!text.matches("-?\\d{1,18}")) {
            throw new ServiceException(
                    code.equals("TileOutOfRange") ? ServiceException.INVALID : code,
                    name,
                    Values.bad(name, text, "a whole number").getMessage());
        }
        if (Long.parseLong(text) < 0 || Long.parseLong(text) > most) {
            throw new ServiceException(
                    code, name, Values.bad(name, text, "between 0 and " + most).getMessage());
        }
        return Integer.parseInt(text);
    }

    /** WMTS writes its dimensions without DIM_. */
    public Optional<String> setting(String name) {
        return optional(name).or(() -> name.equals("TIME") ? fromAndTo() : optional(name.replace("DIM_", "")));
    }

    /** The tiles' words for a period, which would otherwise be passed over as unknown. */
    private Optional<String> fromAndTo() {
        String range = optional("FROM")
                        .map(text -> Values.time("FROM", text).toString())
                        .orElse("..") + "/"
                + optional("TO")
                        .map(text -> Values.time("TO", text).minusSeconds(1).toString())
                        .orElse("..");
        return range.equals("../..") ? Optional.empty() : Optional.of(range);
    }

    public Request settings(String style) {
        Map<String, List<String>> given = new HashMap<>(Map.of(MapParameters.STYLE.key(), List.of(style)));
        SETTINGS.forEach(
                (name, parameter) -> setting(name).ifPresent(value -> given.put(parameter.key(), List.of(value))));
        return Request.of(given, MapRequest.PARAMETERS);
    }

    /** Its settings as the start of a query, so that those in a service's address reach every later request. */
    public String carried() {
        return SETTINGS.keySet().stream()
                .flatMap(name ->
                        setting(name)
                                .map(value -> name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8) + "&")
                                .stream())
                .collect(Collectors.joining());
    }

    /** A refusal of a layer's setting, in the request's own words. */
    public static String reworded(Refusal refusal) {
        return SETTINGS.entrySet().stream()
                .filter(setting ->
                        refusal.getMessage().startsWith(setting.getValue().key() + ":"))
                .map(setting -> setting.getKey()
                        + refusal.getMessage()
                                .substring(setting.getValue().key().length()))
                .findFirst()
                .orElse(refusal.getMessage())
                .replace("give level", "give DIM_LEVEL");
    }
}
