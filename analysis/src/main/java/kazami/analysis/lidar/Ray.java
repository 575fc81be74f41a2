package kazami.analysis.lidar;

/**
 * One beam at one time. The arrays have a value for each gate that the ray has.
 *
 * @param second since 1970 UTC
 * @param azimuth degrees clockwise from north, or from a buoy's bow
 * @param elevation degrees above the horizon, up to 90
 * @param level its place among the {@link ScanGeometry}'s elevations
 * @param gates places among the geometry's gates
 * @param away radial speeds, m/s, positive away from the lidar
 * @param verdicts the {@link RayFilter}'s verdict on each gate
 */
public record Ray(
        double second, double azimuth, double elevation, int level, char[] gates, float[] away, byte[] verdicts) {
    // Steeper than this, a beam says nothing of the horizontal wind.
    private static final double VERTICAL = 88;

    boolean valid(int place) {
        return verdicts[place] == RayFilter.VALID;
    }

    static boolean isVertical(double elevation) {
        return Math.abs(elevation) > VERTICAL;
    }
}
