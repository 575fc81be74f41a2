package kazami.server.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import kazami.server.answer.Json;

/** The JSON schemas of answers, read from the serializers that write them. Any value may be null. */
final class Schemas {
    private final Map<String, Object> named = new TreeMap<>();

    /** Returns the schemas that {@link #of} has referred to, by name. */
    Map<String, Object> named() {
        return named;
    }

    Map<String, Object> of(JavaType type) throws JsonMappingException {
        Class<?> raw = type.getRawClass();
        if (type.isArrayType() || type.isCollectionLikeType()) {
            return Map.of("type", "array", "nullable", true, "items", of(type.getContentType()));
        }
        if (type.isMapLikeType()) {
            return Map.of("type", "object", "nullable", true, "additionalProperties", of(type.getContentType()));
        }
        if (raw.isRecord()) {
            String name =
                    raw.getName().substring(raw.getPackageName().length() + 1).replace("$", "");
            if (named.putIfAbsent(name, "") == null) {
                named.put(name, Map.of("type", "object", "nullable", true, "properties", properties(type)));
            }
            return Map.of("$ref", "#/components/schemas/" + name);
        }
        if (raw == Instant.class) {
            return Map.of("type", "string", "nullable", true, "format", "date-time");
        }
        String kind = raw.getSimpleName()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(int|long)$", "integer")
                .replaceFirst("^(double|float)$", "number");
        return raw == Object.class
                ? Map.of()
                : Map.of("type", kind.matches("integer|number|boolean") ? kind : "string", "nullable", true);
    }

    private Map<String, Object> properties(JavaType type) throws JsonMappingException {
        Map<String, Object> properties = new LinkedHashMap<>();
        Iterator<PropertyWriter> fields = Json.MAPPER
                .getSerializerProviderInstance()
                .findValueSerializer(type)
                .properties();
        while (fields.hasNext()) {
            PropertyWriter field = fields.next();
            if (field instanceof BeanPropertyWriter writer && writer.isUnwrapping()) {
                properties.putAll(properties(field.getType()));
            } else {
                properties.put(field.getName(), of(field.getType()));
            }
        }
        return properties;
    }
}
