package kazami.analysis.series;

/** Arithmetic on directions: degrees from true north that the wind comes from. NaN stays NaN. */
public final class Directions {
    private static final String[] POINTS = {
        "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"
    };

    private Directions() {}

    /** From the eastward and northward components. Still air has no direction. */
    public static double ofUv(double u, double v) {
        return u == 0 && v == 0 ? Double.NaN : normal(Math.toDegrees(Math.atan2(-u, -v)));
    }

    /** Into [0, 360). */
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

    /** The compass point of one of 16 sectors. */
    public static String pointName(int sector) {
        return POINTS[sector];
    }
}
