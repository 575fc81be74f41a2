package kazami.server.answer;

import java.util.List;
import kazami.ingest.grid.Sphere;

/** A GeoJSON point with its properties. */
public record Feature(String type, Point geometry, Object properties) {
    /** Longitude, then latitude. */
    public record Point(String type, List<Double> coordinates) {}

    public record Collection(String type, List<Feature> features) {
        public static Collection of(List<Feature> features) {
            return new Collection("FeatureCollection", features);
        }
    }

    public static Feature at(double lat, double lon, Object properties) {
        return new Feature("Feature", new Point("Point", List.of(Sphere.longitude(lon), lat)), properties);
    }
}
