package kazami.ingest.grid;

import kazami.analysis.Numbers;
import kazami.analysis.Refusal;

/** Geometry on the sphere of JMA's grids. Angles are degrees. */
public final class Sphere {
    static final double RADIUS_KM = 6371.229;
    public static final double KM_PER_DEGREE = Math.toRadians(RADIUS_KM);

    private Sphere() {}

    public static double distanceKm(double lat1, double lon1, double lat2, double lon2) {
        double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
        double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2)) * east * east;
        return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** The same meridian in [-180, 180). */
    public static double longitude(double degrees) {
        return degrees >= -180 && degrees < 180 ? degrees : micro(eastOf(-180, degrees) - 180);
    }

    /** How far east of {@code origin} a meridian lies, in [0, 360). */
    static double eastOf(double origin, double lon) {
        double east = lon - origin;
        return east - 360 * Math.floor(east / 360);
    }

    /** Rounds to the microdegree that GRIB2 counts in, so that one grid gets one identity however it was computed. */
    static double micro(double degrees) {
        return Math.rint(degrees * 1e6) / 1e6 + 0.0;
    }

    /** Refuses an edge such as one from 176 to -176. Taken literally it runs round the world, which is seldom what was meant. */
    public static void requireShortWay(double lon1, double lon2) {
        double west = Math.min(lon1, lon2);
        double east = Math.max(lon1, lon2);
        if (west < -90 && east > 90 && east - west < 360) {
            throw Refusal.badParameter("An edge between longitudes " + Numbers.plain(west, 4) + " and "
                    + Numbers.plain(east, 4) + " could run either way round. To cross 180°, write "
                    + Numbers.plain(west + 360, 4) + " for the first; else add a corner between them.");
        }
    }
}
