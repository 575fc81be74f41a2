package kazami.ingest.read.gis;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.FileReads;
import kazami.ingest.gis.CoordinateSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Streams GeoJSON (RFC 7946), with the {@code crs} member of its 2008 form, and with one feature a line too. */
final class GeoJsonReader {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .build();
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    /** An array of coordinates: one position, a run of positions, or arrays of those. */
    private record Nest(int depth, double[] xy, List<Nest> inner) {}

    private final JsonParser json;
    private final CoordinateSystem crs;
    private final FeatureSink sink;
    private final long mostVertices = Limit.FEATURE_VERTICES.value();
    private int number;
    private long vertices;

    private GeoJsonReader(JsonParser json, CoordinateSystem crs, FeatureSink sink) {
        this.json = json;
        this.crs = crs;
        this.sink = sink;
    }

    static void read(Path file, GisAccount account, FeatureSink sink) throws IOException {
        try {
            Charset charset = charset(file);
            CoordinateSystem crs;
            try (JsonParser json = parser(file, charset)) {
                crs = account.crsOrDegrees(statedCrs(json));
            }
            try (JsonParser json = parser(file, charset)) {
                GeoJsonReader reader = new GeoJsonReader(json, crs, sink);
                while (json.nextToken() != null) {
                    reader.feature();
                }
            }
        } catch (JacksonException e) {
            throw Refusal.unusable("it is not valid JSON: it is broken or cut short"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr()) + ".");
        }
    }

    /** What is not Unicode is Shift_JIS, whose second bytes can look like JSON's own backslash. */
    private static Charset charset(Path file) throws IOException {
        byte[] head = FileReads.head(file, 2);
        if (head.length == 2 && (head[0] == 0 || head[1] == 0 || (head[0] & 0xfe) == 0xfe)) {
            return head[0] == 0 || head[0] == (byte) 0xfe ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return SHIFT_JIS;
        }
    }

    private static JsonParser parser(Path file, Charset charset) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
        int first = text.read();
        if (first >= 0 && first != '\ufeff') {
            text.unread(first);
        }
        return JSON.createParser(text);
    }

    /** The member may follow the features, so it is looked for first. */
    private static String statedCrs(JsonParser json) throws IOException {
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() == JsonToken.START_OBJECT && key.equals("crs")) {
                JsonNode named = json.<JsonNode>readValueAsTree().path("properties");
                return named.path("name").asText(named.path("code").asText());
            }
            json.skipChildren();
        }
        return "";
    }

    /** Reads the object at hand. A collection hands over its own features. */
    private void feature() throws IOException {
        Map<String, String> properties = new LinkedHashMap<>();
        vertices = 0;
        Geometry shape = object(properties);
        if (shape != null) {
            sink.accept(++number, crs, shape, properties);
        }
    }

    /** Returns null for a collection of features. */
    private @Nullable Geometry object(Map<String, String> properties) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return Geometries.all(List.of());
        }
        String type = "";
        Nest coordinates = null;
        boolean collection = false;
        List<Geometry> inner = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            boolean array = json.nextToken() == JsonToken.START_ARRAY;
            if (key.equals("features") && array) {
                collection = true;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    feature();
                }
            } else if (key.equals("geometries") && array) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Optional.ofNullable(object(properties)).ifPresent(inner::add);
                }
            } else if (key.equals("geometry")) {
                Optional.ofNullable(object(properties)).ifPresent(inner::add);
            } else if (key.equals("coordinates") && array) {
                coordinates = nest();
            } else if (key.equals("properties") && json.currentToken() == JsonToken.START_OBJECT) {
                properties(properties);
            } else {
                type = key.equals("type") ? json.getText() : type;
                json.skipChildren();
            }
        }
        if (type.equals("Topology")) {
            throw Refusal.unusable("it is TopoJSON. Save it as GeoJSON.");
        }
        try {
            return collection ? null : coordinates == null ? Geometries.all(inner) : shape(type, coordinates);
        } catch (Refusal refusal) {
            throw Geometries.ofFeature(number + 1, refusal);
        }
    }

    private void properties(Map<String, String> properties) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
                properties.put(key, json.getText());
            }
            json.skipChildren();
        }
    }

    private Nest nest() throws IOException {
        if (json.nextToken().isNumeric()) {
            double x = json.getDoubleValue();
            if (!json.nextToken().isNumeric()) {
                throw Geometries.ofFeature(number + 1, misshapen());
            }
            double[] xy = {x, json.getDoubleValue()};
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            if (++vertices > mostVertices) {
                Limit.FEATURE_VERTICES.check(vertices);
            }
            return new Nest(0, xy, List.of());
        }
        DoubleStream.Builder run = DoubleStream.builder();
        List<Nest> inner = new ArrayList<>();
        for (; json.currentToken() == JsonToken.START_ARRAY; json.nextToken()) {
            Nest one = nest();
            if (one.depth == 0) {
                run.add(one.xy[0]).add(one.xy[1]);
            } else {
                inner.add(one);
            }
        }
        double[] xy = run.build().toArray();
        if (json.currentToken() != JsonToken.END_ARRAY || (xy.length > 0 && !inner.isEmpty())) {
            throw Geometries.ofFeature(number + 1, misshapen());
        }
        return new Nest(1 + inner.stream().mapToInt(Nest::depth).max().orElse(0), xy, inner);
    }

    private static Geometry shape(String type, Nest nest) {
        if (nest.xy.length == 0 && nest.inner.isEmpty()) {
            return Geometries.all(List.of());
        }
        return switch (type + nest.depth) {
            case "Point0", "MultiPoint1" -> Geometries.points(nest.xy);
            case "LineString1" -> Geometries.line(nest.xy);
            case "Polygon2" ->
                Geometries.polygon(nest.inner.stream()
                        .map(ring -> Geometries.ring(ring.xy))
                        .toList());
            case "MultiLineString2", "MultiPolygon3" ->
                Geometries.all(nest.inner.stream()
                        .map(one -> shape(type.substring("Multi".length()), one))
                        .toList());
            default -> throw misshapen();
        };
    }

    private static Refusal misshapen() {
        return Refusal.unusable("its coordinates do not fit its type. A polygon's are rings of [longitude, latitude].");
    }
}
