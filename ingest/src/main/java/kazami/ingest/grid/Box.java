package kazami.ingest.grid;

import java.util.Collection;
import java.util.List;
import kazami.analysis.Numbers;

/** An area in degrees. As in GeoJSON, {@code west} is above {@code east} where it crosses the 180th meridian. */
public record Box(double west, double south, double east, double north) {
    /** Makes a box that runs eastward from {@code west}, which may lie outside ±180°. */
    static Box ofWestWidth(double west, double width, double south, double north) {
        return width >= 360
                ? new Box(-180, south, 180, north)
                : new Box(Sphere.longitude(west), south, 0.0 - Sphere.longitude(-Sphere.micro(west + width)), north);
    }

    /** The narrowest box that holds them all. */
    public static Box around(Collection<Box> boxes) {
        double west = 0;
        double narrowest = Double.POSITIVE_INFINITY;
        for (Box start : boxes) {
            double width = 0;
            for (Box box : boxes) {
                width = Math.max(width, Sphere.eastOf(start.west, box.west) + box.width());
            }
            if (width < narrowest) {
                west = start.west;
                narrowest = width;
            }
        }
        return ofWestWidth(
                west,
                narrowest,
                boxes.stream().mapToDouble(Box::south).min().orElseThrow(),
                boxes.stream().mapToDouble(Box::north).max().orElseThrow());
    }

    public double width() {
        return east >= west ? east - west : east - west + 360;
    }

    /** Whether a meridian is less than {@code margin} degrees outside. */
    boolean nearLongitude(double lon, double margin) {
        return Sphere.eastOf(west - margin, lon) <= width() + 2 * margin;
    }

    boolean nearLatitude(double lat, double margin) {
        return lat >= south - margin && lat <= north + margin;
    }

    /** Roughly how far outside a position lies; 0 inside. */
    public double kmTo(Position position) {
        double lat = Math.max(south, Math.min(north, position.lat()));
        return nearLongitude(position.lon(), 0)
                ? Math.abs(lat - position.lat()) * Sphere.KM_PER_DEGREE
                : Math.min(
                        Sphere.distanceKm(position.lat(), position.lon(), lat, west),
                        Sphere.distanceKm(position.lat(), position.lon(), lat, east));
    }

    public List<Double> westSouthEastNorth() {
        return List.of(west, south, east, north);
    }

    public String describe() {
        return "latitudes " + Numbers.plain(south, 4) + " to " + Numbers.plain(north, 4) + ", longitudes "
                + Numbers.plain(west, 4) + " to " + Numbers.plain(east, 4);
    }
}
