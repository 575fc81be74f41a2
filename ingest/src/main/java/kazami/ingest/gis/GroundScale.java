package kazami.ingest.gis;

import kazami.analysis.series.Directions;

/** The metres in a degree of longitude and of latitude near one latitude, on the ellipsoid of WGS 84. */
public record GroundScale(double east, double north) {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    public static GroundScale at(double lat) {
        double sine = Math.sin(Math.toRadians(lat));
        double narrowing = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double across = Math.toRadians(RADIUS) / Math.sqrt(narrowing);
        return new GroundScale(
                across * Math.sqrt(Math.max(1e-12, 1 - sine * sine)), across * (1 - ECCENTRICITY_SQUARED) / narrowing);
    }

    /** Returns the distance between two nearby points, each a longitude and a latitude. */
    public double metres(double[] one, double[] other) {
        return Math.hypot(east * Directions.difference(other[0], one[0]), north * (other[1] - one[1]));
    }
}
