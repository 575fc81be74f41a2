package kazami.ingest.query.farm;

import java.util.List;
import kazami.analysis.series.Directions;
import kazami.ingest.gis.GroundScale;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.records.Farm;

/** A plane that touches the earth at a farm, in metres to the true east and north of that place. */
public record FarmPlane(Position centre) {
    private static final double RADIUS = 6_378_137;

    public static FarmPlane around(List<Farm.Turbine> turbines) {
        double first = turbines.get(0).x();
        return new FarmPlane(new Position(
                turbines.stream().mapToDouble(Farm.Turbine::y).average().orElseThrow(),
                Sphere.longitude(first
                        + turbines.stream()
                                .mapToDouble(one -> Directions.difference(one.x(), first))
                                .average()
                                .orElseThrow())));
    }

    /** A parallel curves away from the plane's east by this much, so far along it. */
    private double curve(double x) {
        return x * x * Math.tan(Math.toRadians(centre.lat())) / (2 * RADIUS);
    }

    public double[] metres(double lat, double lon) {
        double x =
                Directions.difference(lon, centre.lon()) * GroundScale.at(lat).east();
        return new double[] {
            x, (lat - centre.lat()) * GroundScale.at((lat + centre.lat()) / 2).north() + curve(x)
        };
    }

    /** Returns the latitude and the longitude. */
    public double[] degrees(double x, double y) {
        double lat =
                centre.lat() + (y - curve(x)) / GroundScale.at(centre.lat()).north();
        lat = centre.lat()
                + (y - curve(x)) / GroundScale.at((lat + centre.lat()) / 2).north();
        return new double[] {
            lat, Sphere.longitude(centre.lon() + x / GroundScale.at(lat).east())
        };
    }
}
