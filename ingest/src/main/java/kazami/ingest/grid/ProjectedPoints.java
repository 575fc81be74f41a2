package kazami.ingest.grid;

import kazami.ingest.Limit;

/**
 * Where the points of a projected or rotated grid lie, row by row.
 *
 * @param turn at each point, the angle from true east to the projection's x axis, anticlockwise, in radians
 */
public record ProjectedPoints(double[] lats, double[] lons, float[] turn) {
    /** From a projection's own coordinates to a latitude and a longitude, which may be NaN. */
    public interface Inverse {
        double[] at(double x, double y);
    }

    /** {@code nudge} is about ten metres, in the units of x. Rows and columns keep the order of {@code ys} and {@code xs}. */
    public static ProjectedPoints of(Inverse inverse, double[] xs, double[] ys, double nudge) {
        Limit.GRID_CELLS.check((long) xs.length * ys.length);
        int cells = xs.length * ys.length;
        ProjectedPoints points = new ProjectedPoints(new double[cells], new double[cells], new float[cells]);
        for (int cell = 0; cell < cells; cell++) {
            double x = xs[cell % xs.length];
            double y = ys[cell / xs.length];
            double[] here = inverse.at(x, y);
            double[] next = inverse.at(x + nudge, y);
            points.lats[cell] = here[0];
            points.lons[cell] = here[1];
            points.turn[cell] = (float) angle(here, next);
        }
        return points;
    }

    /** The great circle's initial course, counted from east. It holds at a pole too, for the longitude given there. */
    private static double angle(double[] from, double[] to) {
        double lat = Math.toRadians(from[0]);
        double toLat = Math.toRadians(to[0]);
        double east = Math.toRadians(to[1] - from[1]);
        return Math.atan2(
                Math.cos(lat) * Math.sin(toLat) - Math.sin(lat) * Math.cos(toLat) * Math.cos(east),
                Math.cos(toLat) * Math.sin(east));
    }
}
