package kazami.server.wms;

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
import kazami.server.api.Parameter;
import kazami.server.api.Request;
import kazami.server.api.Values;
import kazami.server.map.Shown;

/** The parameters of an OGC request. Names come in any case, unknown ones are ignored, and of two the later counts. */
final class Kvp {
    /** The settings of a layer, by their names in a request. */
    static final Map<String, Parameter> SETTINGS = new TreeMap<>(Map.of(
            "TIME",
            Parameter.TIME,
            "ELEVATION",
            Parameter.HUB,
            "DIM_LEVEL",
            Parameter.LEVEL,
            "DIM_EXPONENT",
            Parameter.EXPONENT,
            "N",
            Parameter.N,
            "BASE",
            Parameter.BASE,
            "DIM_TURBINE",
            Parameter.MCP_TURBINE,
            "COLORSCALERANGE",
            Parameter.RANGE,
            "SMOOTH",
            Parameter.SMOOTH));

    private final Map<String, String> values = new HashMap<>();

    Kvp(Map<String, List<String>> query) {
        query.forEach((name, texts) -> texts.stream()
                .filter(text -> !text.isBlank())
                .forEach(text -> values.put(name.toUpperCase(Locale.ROOT), text.strip())));
    }

    Optional<String> optional(String name) {
        return Optional.ofNullable(values.get(name));
    }

    String required(String name) {
        return optional(name)
                .orElseThrow(() -> new ServiceException("MissingParameterValue", name, name + " is required."));
    }

    int whole(String name, String code, long most) {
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
    Optional<String> setting(String name) {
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

    Request settings(String style) {
        Map<String, List<String>> given = new HashMap<>(Map.of(Parameter.STYLE.key(), List.of(style)));
        SETTINGS.forEach(
                (name, parameter) -> setting(name).ifPresent(value -> given.put(parameter.key(), List.of(value))));
        return Request.of(given, Shown.PARAMETERS);
    }

    /** Its settings as the start of a query, so that those in a service's address reach every later request. */
    String carried() {
        return SETTINGS.keySet().stream()
                .flatMap(name ->
                        setting(name)
                                .map(value -> name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8) + "&")
                                .stream())
                .collect(Collectors.joining());
    }

    /** A refusal of a layer's setting, in the request's own words. */
    static String reworded(Refusal refusal) {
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
