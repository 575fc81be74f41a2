package kazami.server.ogc.edr;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.grid.WindPart;
import kazami.ingest.query.area.Areas;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.map.Layer;
import kazami.server.map.LayerKind;
import kazami.server.request.TimeRange;

/** The documents of OGC API EDR that say what there is: a collection for each model. {@code url} is the service's own. */
public record EdrCatalogue(Home home, String url) {
    static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
    private static final String JSON = "application/json";
    private static final String WKT =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]";

    private record Link(String href, String rel, String type) {}

    public Object landing() {
        return Map.of(
                "title",
                "Kazami",
                "description",
                "Wind from weather models, corrected to any height." + mark(),
                "links",
                List.of(
                        new Link(url, "self", JSON),
                        new Link(url + "/conformance", "conformance", JSON),
                        new Link(url + "/collections", "data", JSON),
                        new Link(
                                url.replaceFirst("/edr$", "/openapi.json"),
                                "service-desc",
                                "application/vnd.oai.openapi+json;version=3.0")));
    }

    private String mark() {
        return home.synthetic() ? " Synthetic demo data." : "";
    }

    public Object conformance() {
        return Map.of(
                "conformsTo",
                Stream.of(
                                "common-1/1.0/conf/core",
                                "common-2/1.0/conf/collections",
                                "edr-1/1.1/conf/core",
                                "edr-1/1.1/conf/json",
                                "edr-1/1.1/conf/covjson")
                        .map(name -> "http://www.opengis.net/spec/ogcapi-" + name)
                        .toList());
    }

    public Object collections() throws IOException {
        return Map.of(
                "links",
                List.of(new Link(url + "/collections", "self", JSON)),
                "collections",
                Layer.all(home).stream()
                        .filter(layer -> layer.kind() == LayerKind.SPEED)
                        .map(this::collection)
                        .toList());
    }

    public Object collection(String model) throws IOException {
        return collection(new Layer(home.archive().model(model), LayerKind.SPEED));
    }

    private Map<String, Object> collection(Layer layer) {
        StoredModel model = layer.model();
        String own = url + "/collections/" + model.id();
        long[] seconds = layer.seconds();
        if (seconds.length == 0) {
            throw Areas.noStep(model, "that can be read");
        }
        boolean pressure = Layer.defaultLevel(model).pressure();
        List<String> levels =
                model.levels(pressure).stream().map(Numbers::plain).toList();
        Map<String, Object> collection = new LinkedHashMap<>();
        collection.put("id", model.id());
        collection.put("title", model.id().toUpperCase(Locale.ROOT) + " wind");
        collection.put(
                "description",
                (pressure ? "z is a pressure level in hPa." : "z is any height above ground in m (default 100).")
                        + layer.aboutMeans()
                        + mark());
        collection.put("links", List.of(new Link(own, "self", JSON)));
        collection.put(
                "extent",
                Map.of(
                        "spatial", Map.of("bbox", List.of(model.bounds().westSouthEastNorth()), "crs", CRS84),
                        "temporal",
                                Map.of(
                                        "interval",
                                        List.of(List.of(
                                                TimeRange.iso(seconds[0]), TimeRange.iso(seconds[seconds.length - 1]))),
                                        "trs",
                                        "http://www.opengis.net/def/uom/ISO-8601/0/Gregorian"),
                        "vertical",
                                Map.of(
                                        "interval",
                                        List.of(
                                                pressure
                                                        ? List.of(levels.get(levels.size() - 1), levels.get(0))
                                                        : List.of("1", "1000")),
                                        "values",
                                        levels,
                                        "vrs",
                                        pressure ? "pressure in hPa" : "height above ground in m")));
        collection.put(
                "data_queries",
                Map.of(
                        "position",
                        query(own, "position"),
                        "area",
                        query(own, "area"),
                        "cube",
                        query(own, "cube"),
                        "radius",
                        query(own, "radius")));
        collection.put("crs", List.of("CRS84"));
        collection.put("output_formats", formats("area"));
        collection.put("parameter_names", CoverageJson.parameters(List.of(WindPart.values())));
        return collection;
    }

    private static List<String> formats(String type) {
        return type.equals("position") ? List.of("CoverageJSON", "CSV") : List.of("CoverageJSON", "NetCDF", "CSV");
    }

    private static Object query(String collection, String type) {
        return Map.of(
                "link",
                Map.of(
                        "href",
                        collection + "/" + type,
                        "rel",
                        "data",
                        "variables",
                        Map.of(
                                "title",
                                type,
                                "description",
                                "The wind by " + type + ".",
                                "query_type",
                                type,
                                "output_formats",
                                formats(type),
                                "default_output_format",
                                "CoverageJSON",
                                "height_units",
                                List.of("m"),
                                "within_units",
                                List.of("km", "m"),
                                "crs_details",
                                List.of(Map.of("crs", "CRS84", "wkt", WKT)))));
    }
}
