package kazami.server.ogc.wms;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.analysis.Numbers;
import kazami.server.answer.Feature;
import kazami.server.answer.Json;
import kazami.server.document.Html;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.ogc.Xml;
import kazami.server.request.Values;

/** The formats of GetFeatureInfo. */
enum InfoFormat {
    TEXT("text/plain"),
    HTML("text/html"),
    JSON("application/json"),
    GEOJSON("application/geo+json"),
    GML("application/vnd.ogc.gml");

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
                        Values.bad(
                                        "INFO_FORMAT",
                                        text,
                                        "text/plain, text/html, application/json or application/vnd.ogc.gml")
                                .getMessage()));
    }

    Response of(List<Feature> features) throws IOException {
        if (this == JSON || this == GEOJSON) {
            return Response.ok(type, Json.MAPPER.writeValueAsBytes(Feature.Collection.of(features)));
        }
        if (this == GML) {
            return Response.ok(type, gml(features));
        }
        StringBuilder text = new StringBuilder(
                this == HTML
                        ? "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"UTF-8\"><title>Kazami</title></head><body>\n"
                        : "");
        for (Feature feature : features) {
            text.append(this == HTML ? "<table>\n" : "");
            for (Map.Entry<String, String> property : texts(feature).entrySet()) {
                String value = property.getValue();
                text.append(
                        this == HTML
                                ? "<tr><th align=\"left\">" + Html.text(property.getKey()) + "</th><td>"
                                        + Html.text(value) + "</td></tr>\n"
                                : property.getKey() + " = " + value + "\n");
            }
            text.append(this == HTML ? "</table>\n" : "\n");
        }
        text.append(features.isEmpty() ? "No data here.\n" : "").append(this == HTML ? "</body></html>\n" : "");
        return Response.ok(type + "; charset=UTF-8", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, String> texts(Feature feature) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        Json.MAPPER
                .readTree(Json.MAPPER.writeValueAsBytes(feature.properties()))
                .properties()
                .forEach(property -> texts.put(
                        property.getKey(),
                        property.getValue().isNumber()
                                ? Numbers.plain(property.getValue().asDouble(), 4)
                                : property.getValue().asText("")));
        return texts;
    }

    /** This is GML 2 in the layout of MapServer, which GDAL, QGIS and OpenLayers all read. */
    private static byte[] gml(List<Feature> features) throws IOException {
        Xml xml = new Xml().open("msGMLOutput", "xmlns:gml", "http://www.opengis.net/gml");
        for (Feature feature : features) {
            Map<String, String> texts = texts(feature);
            String layer = tag(texts.getOrDefault("layer", ""));
            String point = Numbers.plain(feature.geometry().coordinates().get(0)) + ","
                    + Numbers.plain(feature.geometry().coordinates().get(1));
            xml.open(layer + "_layer")
                    .open(layer + "_feature")
                    .open("gml:boundedBy")
                    .open("gml:Box", "srsName", "EPSG:4326")
                    .leaf("gml:coordinates", point + " " + point)
                    .close()
                    .close();
            texts.forEach((name, value) -> xml.leaf(tag(name), value));
            xml.close().close();
        }
        return xml.finish();
    }

    /** Makes an element's name of a user's text, from ASCII, kana and common kanji, which every XML parser takes. */
    private static String tag(String name) {
        return name.replaceAll("[^\\w.\\u3041-\\u3094\\u30a1-\\u30fa\\u30fc\\u4e00-\\u9fa5-]", "_")
                .replaceFirst("^(?=[\\d.\\u30fc-]|$)", "_");
    }
}
