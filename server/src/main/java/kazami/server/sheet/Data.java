package kazami.server.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.server.api.Json;

/**
 * Part of an answer as the API gives it, so that a page shows the API's own numbers. A path is as {@code speed.final.r2}.
 *
 * @param label names it as a table's row
 */
record Data(JsonNode json, String label) {
    static Data of(Object answer) {
        return new Data(Json.MAPPER.valueToTree(answer), "");
    }

    /** Below a null all is null, but a name that is not there is a fault and no missing value. */
    Data at(String path) {
        JsonNode node = json;
        for (String name : path.isEmpty() ? new String[0] : path.split("\\.", -1)) {
            node = node.isNull() ? node : node.isArray() ? node.required(Integer.parseInt(name)) : node.required(name);
        }
        return new Data(node, label);
    }

    Data as(String other) {
        return new Data(json, other);
    }

    /** Whether it is there, and neither null nor an empty list. */
    boolean has(String path) {
        JsonNode node = json.at("/" + path.replace('.', '/'));
        return !node.isMissingNode() && !node.isNull() && !(node.isArray() && node.isEmpty());
    }

    double number(String path) {
        JsonNode node = at(path).json;
        return node.isNumber() ? node.asDouble() : Double.NaN;
    }

    String text(String path) {
        JsonNode node = at(path).json;
        return node.isNumber() ? Numbers.plain(node.asDouble()) : node.asText("");
    }

    boolean is(String path) {
        return has(path) && at(path).json.asBoolean();
    }

    List<Data> list(String path) {
        return at(path).json.valueStream().map(item -> new Data(item, "")).toList();
    }

    /** The fields of an object, each labelled with its name. */
    List<Data> fields(String path) {
        return at(path).json.properties().stream()
                .map(field -> new Data(field.getValue(), field.getKey()))
                .toList();
    }

    double[] numbers(String path) {
        return numbers(path, "");
    }

    /** One field of each item of a list. */
    double[] numbers(String path, String field) {
        return list(path).stream().mapToDouble(item -> item.number(field)).toArray();
    }

    List<String> texts(String path, String field) {
        return list(path).stream().map(item -> item.text(field)).toList();
    }

    /** Seconds since 1970. */
    double[] times(String path, String field) {
        return list(path).stream()
                .mapToDouble(item -> (double) Instant.parse(item.text(field)).getEpochSecond())
                .toArray();
    }
}
