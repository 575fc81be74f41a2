package kazami.server.answer;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.CharConversionException;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.Coverage;
import kazami.analysis.climate.Distribution;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.Shear;
import kazami.analysis.climate.Turbulence;
import kazami.analysis.comparison.Breakdowns;
import kazami.analysis.comparison.Comparison;
import kazami.analysis.comparison.Scores;
import kazami.analysis.mcp.Accuracy;
import kazami.ingest.Zones;
import kazami.ingest.file.Decoding;
import kazami.server.language.Lang;
import kazami.server.request.Values;

/** How records become JSON: a missing number is null, a constant is in kebab case, and a time is ISO 8601 in UTC. */
public final class Json {
    public static final ObjectMapper MAPPER = mapper();

    /** Sets the scores and the breakdowns beside their owner's own fields. */
    interface Flat {
        @JsonUnwrapped
        Scores scores();

        @JsonUnwrapped
        Breakdowns breakdowns();
    }

    /** Sets the count, the period and the warnings beside their owner's own fields. */
    interface Covered {
        @JsonUnwrapped
        Coverage coverage();
    }

    /** Names a field "final" in JSON, which a record cannot do because that is a keyword of Java. */
    interface Final {
        @JsonProperty("final")
        Accuracy.Whole whole();
    }

    /** Leaves out the unrounded counts, which the frequencies already give. */
    @JsonIgnoreProperties({"weight", "weights"})
    interface Counted {}

    private interface Writer<T> {
        void write(T value, JsonGenerator out) throws IOException;
    }

    private Json() {}

    /** Writes Kazami's own sentences in this language. Field names and constants are the same in all. */
    public static ObjectWriter in(Lang lang) {
        return MAPPER.writer().withAttribute(Lang.class, lang);
    }

    /** A request's body, refused with the example unless it is an object. */
    public static JsonNode object(byte[] body, String example) throws IOException {
        if (!Decoding.isUnicodeJson(body)) {
            throw Refusal.badParameter(
                    "The body is not a JSON object in UTF-8. Save or send it as UTF-8, not as Shift_JIS.");
        }
        JsonNode json;
        try {
            json = MAPPER.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(body);
        } catch (JacksonException | CharConversionException e) {
            json = MAPPER.nullNode();
        }
        if (!json.isObject()) {
            throw Refusal.badParameter("The body is not a JSON object in UTF-8, such as " + example + ".");
        }
        return json;
    }

    private static ObjectMapper mapper() {
        SimpleModule module = new SimpleModule()
                .addSerializer(Double.class, serializer(Json::number))
                .addSerializer(double.class, serializer(Json::number))
                .addSerializer(double[].class, serializer(Json::numbers))
                .addSerializer(Instant.class, serializer(Json::time))
                .addSerializer(ZoneId.class, serializer((zone, out) -> out.writeString(Zones.name(zone))))
                .addSerializer(Enum.class, serializer((constant, out) -> out.writeString(Values.spelling(constant))));
        for (Class<?> owner : List.of(
                Comparison.class,
                Breakdowns.Month.class,
                Breakdowns.Hour.class,
                Breakdowns.Sector.class,
                Breakdowns.Lead.class)) {
            module.setMixInAnnotation(owner, Flat.class);
        }
        List.of(Climate.class, Shear.class, Turbulence.class, Energy.class)
                .forEach(owner -> module.setMixInAnnotation(owner, Covered.class));
        module.setMixInAnnotation(Accuracy.class, Final.class);
        module.setMixInAnnotation(Distribution.Sector.class, Counted.class);
        module.setMixInAnnotation(Distribution.Bin.class, Counted.class);
        return JsonMapper.builder()
                .annotationIntrospector(
                        AnnotationIntrospector.pair(new Messages(), new JacksonAnnotationIntrospector()))
                .addModules(new JavaTimeModule(), module)
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
    }

    private static void number(double value, JsonGenerator out) throws IOException {
        if (!Double.isFinite(value)) {
            out.writeNull();
        } else if (value == (int) value) {
            out.writeNumber((int) value);
        } else {
            out.writeNumber(value);
        }
    }

    /** Six decimals: far past any instrument, and half the bytes of a long series. */
    private static void numbers(double[] values, JsonGenerator out) throws IOException {
        char[] text = new char[11];
        out.writeStartArray();
        for (double value : values) {
            double millionths = Math.rint(value * 1e6);
            // As Java would write it, without its search for the shortest digits.
            if (millionths >= 1e3 && millionths < Integer.MAX_VALUE) {
                int start = digits((int) millionths, text);
                int end = text.length;
                while (text[end - 1] == '0') {
                    end--;
                }
                out.writeNumber(text, start, (text[end - 1] == '.' ? end - 1 : end) - start);
            } else {
                number(millionths / 1e6, out);
            }
        }
        out.writeEndArray();
    }

    /** Fills the end of the text, with a point before the last six digits, and returns where they start. */
    private static int digits(int millionths, char[] text) {
        int at = text.length;
        for (int rest = millionths; rest > 0 || at > text.length - 8; rest /= 10) {
            if (at == text.length - 6) {
                text[--at] = '.';
            }
            text[--at] = (char) ('0' + rest % 10);
        }
        return at;
    }

    /** As {@link Instant#toString}, which takes longer than all the rest of a long series. */
    private static void time(Instant time, JsonGenerator out) throws IOException {
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        if (time.getNano() != 0 || utc.getYear() < 0 || utc.getYear() > 9999) {
            out.writeString(time.toString());
            return;
        }
        char[] text = "0000-00-00T00:00:00Z".toCharArray();
        int[] pairs = {
            utc.getYear() % 100,
            utc.getMonthValue(),
            utc.getDayOfMonth(),
            utc.getHour(),
            utc.getMinute(),
            utc.getSecond()
        };
        text[0] += (char) (utc.getYear() / 1000);
        text[1] += (char) (utc.getYear() / 100 % 10);
        for (int i = 0; i < pairs.length; i++) {
            text[2 + 3 * i] += (char) (pairs[i] / 10);
            text[3 + 3 * i] += (char) (pairs[i] % 10);
        }
        out.writeString(text, 0, text.length);
    }

    private static <T> JsonSerializer<T> serializer(Writer<T> writer) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                writer.write(value, out);
            }
        };
    }
}
