package kazami.ingest.read.logger.metadata;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Names;
import kazami.ingest.file.Decoding;
import kazami.ingest.grid.Position;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Task43Document;
import org.jspecify.annotations.Nullable;

/** A site's metadata in the WRA data model of IEA Wind Task 43, versions 1.0 to 1.3. Its locations are all one place. */
public record Task43(ObjectNode document) {
    public static final int MOST_BYTES = 8 << 20;

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final Set<String> USUAL_UNITS = Set.of("", "m/s", "deg", "deg_C", "hPa", "mbar");

    /** Keeps the named location, or all of them where they share a position. */
    public static Task43 read(byte[] json, @Nullable String location) {
        if (json.length > MOST_BYTES) {
            throw Refusal.tooLarge("A site's metadata is at most " + MOST_BYTES + " bytes.");
        }
        ObjectNode document = parse(json);
        List<JsonNode> all = each(document, Task43Document.LOCATIONS).toList();
        List<JsonNode> kept = all.stream()
                .filter(one -> location == null || one.path("name").asText().equals(location))
                .toList();
        if (kept.isEmpty() || kept.stream().map(Task43::position).distinct().count() > 1) {
            throw Refusal.unusable("Choose one of the document's places with location: "
                            + Names.some(all.stream()
                                    .map(one -> one.path("name").asText())
                                    .toList()) + ".")
                    .mendedBy("location");
        }
        document.putArray(Task43Document.LOCATIONS).addAll(kept);
        Task43 metadata = new Task43(document);
        // The clocks are read here so that a bad one is refused now, and not at each import.
        metadata.clocks();
        return metadata;
    }

    public static Task43 stored(String json) {
        return new Task43(parse(json.getBytes(StandardCharsets.UTF_8)));
    }

    private static ObjectNode parse(byte[] json) {
        if (!Decoding.isUnicodeJson(json)) {
            throw Refusal.unusable("The metadata is not JSON in UTF-8. Save it as UTF-8, not as Shift_JIS.");
        }
        try {
            if (JSON.readTree(json) instanceof ObjectNode document
                    && document.path(Task43Document.LOCATIONS).path(0).isObject()) {
                return document;
            }
        } catch (IOException e) {
            throw Refusal.unusable("The metadata is not JSON in UTF-8"
                    + (e instanceof JacksonException bad && bad.getLocation() != null
                            ? ": see line " + bad.getLocation().getLineNr()
                            : "")
                    + ".");
        }
        throw Refusal.unusable(
                "The metadata is not an IEA Task 43 document: it has no " + Task43Document.LOCATIONS + ".");
    }

    private static Stream<JsonNode> each(JsonNode parent, String field) {
        return IntStream.range(0, parent.path(field).size()).mapToObj(parent.path(field)::path);
    }

    private Stream<JsonNode> inLocations(String field) {
        return each(document, Task43Document.LOCATIONS).flatMap(location -> each(location, field));
    }

    private static Position position(JsonNode location) {
        if (!location.path("latitude_ddeg").isNumber()
                || !location.path("longitude_ddeg").isNumber()) {
            throw Refusal.unusable(
                    "A " + Task43Document.LOCATIONS + " lacks a number for latitude_ddeg or longitude_ddeg.");
        }
        return new Position(
                location.path("latitude_ddeg").asDouble(),
                location.path("longitude_ddeg").asDouble());
    }

    public Position position() {
        return position(document.path(Task43Document.LOCATIONS).path(0));
    }

    public String name() {
        return document.path(Task43Document.LOCATIONS).path(0).path("name").asText("");
    }

    public List<SiteDefaults.Clock> clocks() {
        try {
            return inLocations("logger_main_config")
                    .map(logger -> {
                        JsonNode hours = logger.path("offset_from_utc_hrs");
                        JsonNode atEnd = logger.path("timestamp_is_end_of_period");
                        return new SiteDefaults.Clock(
                                time(logger.path("date_from"), LocalDateTime.MIN),
                                time(logger.path("date_to"), LocalDateTime.MAX),
                                hours.isNumber() ? ZoneOffset.ofTotalSeconds((int) (hours.asDouble() * 3600)) : null,
                                atEnd.isBoolean() ? atEnd.asBoolean() ? Stamp.END : Stamp.START : null);
                    })
                    .toList();
        } catch (DateTimeException e) {
            throw Refusal.unusable(
                    "A logger_main_config has a date or an offset that cannot be: " + e.getMessage() + ".");
        }
    }

    /** Reads a time and ignores any zone in it, because the data model asks that the zone be the logger's own. */
    private static LocalDateTime time(JsonNode text, LocalDateTime open) {
        return text.isTextual() ? LocalDateTime.from(DateTimeFormatter.ISO_DATE_TIME.parse(text.asText())) : open;
    }

    /**
     * Returns what the document says of the loggers. A column that has had more than one meaning is left to its title.
     */
    public SiteDefaults habits(ZoneId zone) {
        Map<String, Set<Channel>> meanings = new TreeMap<>();
        Map<String, String> units = new TreeMap<>();
        Set<String> ignored = new TreeSet<>();
        inLocations("measurement_point")
                .forEach(point -> each(point, "logger_measurement_config")
                        .forEach(config -> each(config, "column_name").forEach(column -> {
                            String title = column.path("column_name").asText("");
                            String unit = config.path("measurement_units_id").asText("");
                            if (column.path("is_ignored").asBoolean()) {
                                ignored.add(title);
                                return;
                            }
                            channel(
                                            title,
                                            point,
                                            column.path("statistic_type_id").asText(""))
                                    .ifPresent(channel -> {
                                        meanings.computeIfAbsent(title, unused -> new HashSet<>())
                                                .add(channel);
                                        if (!USUAL_UNITS.contains(unit)) {
                                            units.put(title, unit.replace("deg_", "°"));
                                        }
                                    });
                        })));
        ignored.removeAll(meanings.keySet());
        return new SiteDefaults(
                zone,
                clocks(),
                meanings.values().stream()
                        .filter(channels -> channels.size() == 1)
                        .flatMap(Set::stream)
                        .toList(),
                units,
                List.copyOf(ignored),
                List.of());
    }

    private static Optional<Channel> channel(String title, JsonNode point, String statistic) {
        Double height =
                point.path("height_m").isNumber() ? point.path("height_m").asDouble() : null;
        return Task43Document.TYPES.entrySet().stream()
                .filter(type ->
                        type.getValue().equals(point.path("measurement_type_id").asText()))
                .map(Map.Entry::getKey)
                .filter(quantity -> statistic.equals("avg") || (statistic.equals("sd") && quantity == Quantity.SPEED))
                .map(quantity -> new Channel(title, statistic.equals("sd") ? Quantity.STD : quantity, height))
                .filter(channel -> height != null || !channel.quantity().needsHeight())
                .findFirst();
    }

    /** The document with the columns that it describes, which is all that an export needs of it. */
    public Task43Document described(ZoneId zone) {
        return new Task43Document(document, habits(zone).channels());
    }
}
