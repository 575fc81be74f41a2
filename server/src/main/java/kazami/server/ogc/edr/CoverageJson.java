package kazami.server.ogc.edr;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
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

    /** A point at several levels is a grid of one cell, since a point's series has one level. */
    static Map<String, Object> coverage(WindCube cube, List<WindPart> parts) {
        Grid grid = cube.grid();
        List<Double> levels = cube.levels().stream().map(Level::value).toList();
        Map<String, Object> axes = new LinkedHashMap<>();
        Map<String, Integer> shape = new LinkedHashMap<>(Map.of("t", cube.times().length));
        String domainType = grid == null && levels.size() == 1
                ? "PointSeries"
                : grid == null || grid instanceof AxisGrid ? "Grid" : "MultiPointSeries";
        if (domainType.equals("MultiPointSeries")) {
            axes.put(
                    "composite",
                    Map.of(
                            "dataType",
                            "tuple",
                            "coordinates",
                            List.of("x", "y", "z"),
                            "values",
                            levels.stream()
                                    .flatMap(z -> IntStream.range(0, cube.lats().length)
                                            .mapToObj(i -> new double[] {cube.lons()[i], cube.lats()[i], z}))
                                    .toList()));
            shape.put("composite", levels.size() * cube.lats().length);
        } else {
            axes.put("x", Map.of("values", grid == null ? List.of(cube.lons()[0]) : grid.longitudes()));
            axes.put("y", Map.of("values", grid == null ? List.of(cube.lats()[0]) : grid.latitudes()));
            axes.put("z", Map.of("values", levels));
            shape.putAll(levels.size() == 1 ? Map.of() : Map.of("z", levels.size()));
            if (grid != null) {
                shape.put("y", grid.rows());
                shape.put("x", grid.columns());
            }
        }
        axes.put(
                "t",
                Map.of(
                        "values",
                        Arrays.stream(cube.times()).mapToObj(TimeRange::iso).toList()));
        float[] speed = cube.speed();
        float[] direction = cube.direction();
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
                Map.of(
                        "type",
                        "Domain",
                        "domainType",
                        domainType,
                        "axes",
                        axes,
                        "referencing",
                        referencing(cube.levels().get(0))));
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
