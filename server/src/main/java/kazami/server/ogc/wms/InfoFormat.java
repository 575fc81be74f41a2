package kazami.server.ogc.wms;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kazami.analysis.Numbers;
import kazami.server.answer.Feature;
import kazami.server.answer.Json;
import kazami.server.document.Html;
import kazami.server.request.Values;

/** The formats of GetFeatureInfo. */
enum InfoFormat {
    TEXT("text/plain"),
    HTML("text/html"),
    JSON("application/json"),
    GEOJSON("application/geo+json");

    final String type;

    InfoFormat(String type) {
        this.type = type;
    }

    static InfoFormat of(String text) {
        // An unescaped "+" in a URL arrives as a space.
        return Arrays.stream(values())
                .filter(format -> text.replaceFirst(";.*", "").replace(' ', '+').equalsIgnoreCase(format.type))
                .findFirst()
                .orElseThrow(() -> new ServiceException(
                        "InvalidFormat",
                        "INFO_FORMAT",
                        Values.bad("INFO_FORMAT", text, "text/plain, text/html or application/json")
                                .getMessage()));
    }

    Response of(List<Feature> features) throws IOException {
        if (this == JSON || this == GEOJSON) {
            return Response.ok(type, Json.MAPPER.writeValueAsBytes(Feature.Collection.of(features)));
        }
        StringBuilder text = new StringBuilder(
                this == HTML
                        ? "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"UTF-8\"><title>Kazami</title></head><body>\n"
                        : "");
        for (Feature feature : features) {
            text.append(this == HTML ? "<table>\n" : "");
            for (Map.Entry<String, JsonNode> property : Json.MAPPER
                    .readTree(Json.MAPPER.writeValueAsBytes(feature.properties()))
                    .properties()) {
                String value = property.getValue().isNumber()
                        ? Numbers.plain(property.getValue().asDouble(), 4)
                        : property.getValue().asText("");
                text.append(
                        this == HTML
                                ? "<tr><th align=\"left\">" + property.getKey() + "</th><td>" + Html.text(value)
                                        + "</td></tr>\n"
                                : property.getKey() + " = " + value + "\n");
            }
            text.append(this == HTML ? "</table>\n" : "\n");
        }
        text.append(features.isEmpty() ? "No data here.\n" : "").append(this == HTML ? "</body></html>\n" : "");
        return Response.ok(type + "; charset=UTF-8", text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
