package kazami.ingest.read.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.read.xml.XmlReader;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads the placemarks of KML. A link to another file is listed, and never followed. */
final class KmlReader {
    // Some writers put spaces after a position's commas.
    private static final Pattern POSITION =
            Pattern.compile("\\G\\s*+([^\\s,]++)\\s*+,\\s*+([^\\s,]++)(?:\\s*+,\\s*+[^\\s,]*+)?");

    private KmlReader() {}

    static void read(Path file, GisAccount account, FeatureSink sink) throws IOException {
        CoordinateSystem crs = account.crsOrDegrees("");
        try (InputStream in = Files.newInputStream(file);
                XmlReader xml = XmlReader.lenient(in)) {
            int number = 0;
            do {
                if (xml.name().equals("Placemark")) {
                    Map<String, String> properties = new LinkedHashMap<>();
                    Geometry shape;
                    number++;
                    try {
                        shape = placemark(xml, properties);
                    } catch (Refusal refusal) {
                        throw Geometries.ofFeature(number, refusal);
                    }
                    sink.accept(number, crs, shape, properties);
                } else if (xml.name().matches("NetworkLink|GroundOverlay")) {
                    account.skip(xml.name(), "It points to another file, which is not opened.");
                }
            } while (xml.nextWithin(1));
        }
    }

    private static Geometry placemark(XmlReader xml, Map<String, String> properties) throws IOException {
        List<Geometry> shapes = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "name" -> properties.putIfAbsent("name", xml.text().strip());
                case "SimpleData" ->
                    properties.put(xml.attribute("name"), xml.text().strip());
                case "Data" ->
                    properties.put(
                            xml.attribute("name"),
                            xml.nextChild(xml.depth(), "value") ? xml.text().strip() : "");
                case "Point" -> runs(xml).forEach(run -> shapes.add(Geometries.points(run)));
                case "LineString" -> runs(xml).forEach(run -> shapes.add(Geometries.line(run)));
                case "LinearRing" ->
                    runs(xml).forEach(run -> shapes.add(Geometries.polygon(List.of(Geometries.ring(run)))));
                case "Polygon" -> shapes.add(polygon(xml));
                default -> {}
            }
        }
        return Geometries.all(shapes);
    }

    private static Geometry polygon(XmlReader xml) throws IOException {
        List<LinearRing> rings = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            boolean outer = xml.name().equals("outerBoundaryIs");
            rings.addAll(
                    outer ? 0 : rings.size(),
                    runs(xml).stream().map(Geometries::ring).toList());
        }
        return Geometries.polygon(rings);
    }

    /** Reads each list of coordinates within the element at hand. */
    private static List<double[]> runs(XmlReader xml) throws IOException {
        List<double[]> runs = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("coordinates")) {
                runs.add(positions(xml.text(Limit.LIST_CHARACTERS)));
            }
        }
        return runs;
    }

    private static double[] positions(String text) {
        DoubleStream.Builder xy = DoubleStream.builder();
        int end = 0;
        try {
            for (Matcher position = POSITION.matcher(text); position.find(); end = position.end()) {
                xy.add(Double.parseDouble(position.group(1))).add(Double.parseDouble(position.group(2)));
            }
        } catch (NumberFormatException e) {
            end = -1;
        }
        if (end < 0 || !text.substring(end).isBlank()) {
            throw Refusal.unusable("its coordinates are not written as longitude,latitude with spaces between.");
        }
        return xy.build().toArray();
    }
}
