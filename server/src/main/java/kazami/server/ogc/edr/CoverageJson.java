package kazami.server.ogc.edr;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.WindPart;
import kazami.server.request.TimeRange;

/** Wind as OGC CoverageJSON 1.0. */
final class CoverageJson {
    static final String TYPE = "application/prs.coverage+json";

    private CoverageJson() {}

    static Map<String, Object> parameters(List<WindPart> parts) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (WindPart part : parts) {
            boolean angle = part == WindPart.DIRECTION;
            parameters.put(
                    part.key(),
                    Map.of(
                            "type", "Parameter",
                            "unit",
                                    Map.of(
                                            "label",
                                            Map.of("en", angle ? "degree" : "metre per second"),
                                            "symbol",
                                            Map.of(
                                                    "value",
                                                    angle ? "deg" : "m/s",
                                                    "type",
                                                    "http://www.opengis.net/def/uom/UCUM/")),
                            "observedProperty",
                                    Map.of(
                                            "id",
                                            "http://vocab.nerc.ac.uk/standard_name/" + part.standardName() + "/",
                                            "label",
                                            Map.of("en", part.standardName().replace('_', ' ')))));
        }
        return parameters;
    }

    /** The arrays have one value for each cell of {@code shape}, the last axis running fastest. */
    static Map<String, Object> coverage(
            String domainType,
            Map<String, Object> places,
            Level level,
            long[] seconds,
            Map<String, Integer> shape,
            List<WindPart> parts,
            float[] speed,
            float[] direction) {
        Map<String, Object> axes = new LinkedHashMap<>(places);
        axes.put(
                "t",
                Map.of("values", Arrays.stream(seconds).mapToObj(TimeRange::iso).toList()));
        axes.putAll(places.containsKey("composite") ? Map.of() : Map.of("z", Map.of("values", List.of(level.value()))));
        Map<String, Object> ranges = new LinkedHashMap<>();
        for (WindPart part : parts) {
            // Made as they are written, so that four parts take no more memory than two.
            Iterable<Double> values = () -> IntStream.range(0, speed.length)
                    .mapToObj(i -> Math.rint(part.of(speed[i], direction[i]) * 1e4) / 1e4)
                    .iterator();
            ranges.put(
                    part.key(),
                    Map.of(
                            "type",
                            "NdArray",
                            "dataType",
                            "float",
                            "axisNames",
                            shape.keySet(),
                            "shape",
                            shape.values(),
                            "values",
                            values));
        }
        Map<String, Object> coverage = new LinkedHashMap<>();
        coverage.put("type", "Coverage");
        coverage.put(
                "domain",
                Map.of("type", "Domain", "domainType", domainType, "axes", axes, "referencing", referencing(level)));
        coverage.put("parameters", parameters(parts));
        coverage.put("ranges", ranges);
        return coverage;
    }

    private static List<Object> referencing(Level level) {
        return List.of(
                Map.of(
                        "coordinates",
                        List.of("x", "y"),
                        "system",
                        Map.of("type", "GeographicCRS", "id", EdrCatalogue.CRS84)),
                Map.of(
                        "coordinates",
                        List.of("z"),
                        "system",
                        Map.of(
                                "type",
                                "VerticalCRS",
                                "cs",
                                Map.of(
                                        "csAxes",
                                        List.of(Map.of(
                                                "name",
                                                        Map.of(
                                                                "en",
                                                                level.pressure() ? "Pressure" : "Height above ground"),
                                                "direction", level.pressure() ? "down" : "up",
                                                "unit", Map.of("symbol", level.pressure() ? "hPa" : "m")))))),
                Map.of("coordinates", List.of("t"), "system", Map.of("type", "TemporalRS", "calendar", "Gregorian")));
    }
}
