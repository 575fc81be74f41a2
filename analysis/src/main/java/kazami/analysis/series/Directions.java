package kazami.analysis.series;

import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import kazami.analysis.Numbers;

/** Arithmetic on directions: degrees from true north that the wind comes from. NaN stays NaN. */
public final class Directions {
    private static final String[] POINTS = {
        "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"
    };

    public static final double POINT_DEGREES = 22.5;

    private Directions() {}

    /** Whether a series has directions, and all are among the sixteen compass points, as a station reports them. */
    public static boolean inCompassPoints(Series series) {
        return inCompassPoints(series.validSlots().mapToDouble(series::direction));
    }

    /** Whether there are directions, and each is one of the 16 points. NaN is passed over. */
    public static boolean inCompassPoints(DoubleStream directions) {
        PrimitiveIterator.OfDouble known =
                directions.filter(direction -> !Double.isNaN(direction)).iterator();
        boolean points = known.hasNext();
        while (points && known.hasNext()) {
            points = known.nextDouble() % POINT_DEGREES == 0;
        }
        return points;
    }

    /** Returns the direction of the eastward and northward components. Still air has no direction. */
    public static double ofUv(double u, double v) {
        return u == 0 && v == 0 ? Double.NaN : normal(Math.toDegrees(Math.atan2(-u, -v)));
    }

    /** Returns the direction from the means of sines and cosines, or NaN where they cancel. */
    public static double ofUnitVectorMean(double sine, double cosine) {
        // Rounded, so that a mean of equal directions on a sector's edge stays on it.
        return sine * sine + cosine * cosine < 1e-18
                ? Double.NaN
                : normal(Math.rint(Math.toDegrees(Math.atan2(sine, cosine)) * 1e9) / 1e9);
    }

    /** Brings an angle into [0, 360). */
    public static double normal(double degrees) {
        double turned = degrees - 360 * Math.floor(degrees / 360);
        return turned >= 360 ? 0 : turned;
    }

    /** The shorter turn from {@code reference} to {@code test}, in [-180, 180). */
    public static double difference(double test, double reference) {
        return normal(test - reference + 180) - 180;
    }

    /** Sector k of n covers [360k/n - 180/n, 360k/n + 180/n). */
    public static int sector(double degrees, int sectors) {
        return (int) Math.floor(normal(degrees) * sectors / 360 + 0.5) % sectors;
    }

    /** The compass point where the sectors are 4, 8 or 16; otherwise the sector's middle in degrees. */
    public static String sectorName(int sector, int sectors) {
        return POINTS.length % sectors == 0 && sectors >= 4
                ? POINTS[sector * POINTS.length / sectors]
                : Numbers.plain(360.0 * sector / sectors, 2);
    }
}
