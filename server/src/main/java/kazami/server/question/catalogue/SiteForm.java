package kazami.server.question.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.analysis.Refusal;
import kazami.ingest.Zones;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Json;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** A site as the user describes it, in a request's body or in flags. Null references keep those that it has. */
public record SiteForm(
        Position position,
        @Nullable Double elevation,
        @Nullable String name,
        @Nullable String zone,
        Map<String, Position> pins,
        @Nullable List<String> references) {
    private static final List<String> FIELDS = List.of("lat", "lon", "elevation", "name", "zone", "pins", "references");
    // So that what GET gives can be edited and put back.
    private static final List<String> IGNORED = List.of("id", "synthetic", "datasets", "gridPoints");
    static final int LONGEST_NAME = 200;

    public static SiteForm ofJson(byte[] body) throws IOException {
        JsonNode json = Json.object(body, "{\"lat\": 40.05, \"lon\": 139.93}");
        json.fieldNames().forEachRemaining(field -> {
            if (!FIELDS.contains(field) && !IGNORED.contains(field)) {
                throw Refusal.badParameter(
                        "'" + field + "' is not a field of a site. They are " + String.join(", ", FIELDS) + ".");
            }
        });
        if (json.hasNonNull("pins") && !json.get("pins").isObject()) {
            throw Refusal.badParameter(
                    "pins must be an object, such as {\"msm\": {\"lat\": 40.05, \"lon\": 139.875}}.");
        }
        Map<String, Position> pins = new TreeMap<>();
        json.path("pins").properties().forEach(pin -> pins.put(pin.getKey(), position(pin.getValue())));
        String elevation = text(json, "elevation");
        return new SiteForm(
                position(json),
                elevation == null ? null : Values.elevation(elevation),
                text(json, "name"),
                text(json, "zone"),
                pins,
                json.hasNonNull("references") ? SiteReferences.ofJson(json.get("references")) : null);
    }

    private static Position position(JsonNode json) {
        String lat = text(json, "lat");
        String lon = text(json, "lon");
        if (lat == null || lon == null) {
            throw Refusal.badParameter((lat == null ? "lat" : "lon") + " is required, in degrees.");
        }
        return new Position(Values.number("lat", lat), Values.number("lon", lon));
    }

    private static @Nullable String text(JsonNode json, String field) {
        if (json.path(field).isContainerNode()) {
            throw Refusal.badParameter(field + " must be a single value.");
        }
        return json.hasNonNull(field) ? json.get(field).asText() : null;
    }

    /** Adds the site, or replaces its description. True when it is new. */
    public boolean save(Home home, String id) throws IOException {
        Values.requireDecoded("name", name == null ? "" : name);
        if (name != null && (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl))) {
            throw Refusal.badParameter("name must be one line of at most " + LONGEST_NAME + " characters.");
        }
        for (Map.Entry<String, Position> pin : pins.entrySet()) {
            Points.requireNeighbour(home.archive().model(pin.getKey()), position, pin.getValue());
        }
        Site site = new Site(
                id,
                name == null || name.isBlank() ? id : name,
                position,
                elevation,
                zone == null ? Site.DEFAULT_ZONE : Zones.parse(zone),
                pins);
        List<String> names = references == null ? null : SiteReferences.checked(home, site, references);
        boolean fresh = home.sites().put(site);
        if (names != null) {
            home.sites().setReferences(site, names);
        }
        return fresh;
    }
}
