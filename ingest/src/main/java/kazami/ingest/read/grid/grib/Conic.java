package kazami.ingest.read.grid.grib;

import kazami.ingest.grid.Sphere;

/**
 * Lambert's conformal conic projection, of which the polar stereographic is the flat case. x and y are metres from the
 * pole.
 *
 * @param cone the cone's constant: 1 on the north pole, and below 0 in the south
 * @param trueRadius the distance on the map from the pole to a parallel of true scale, with the cone's sign
 * @param trueIsometric that parallel's isometric latitude
 */
record Conic(Earth earth, double meridian, double cone, double trueRadius, double trueIsometric) implements Projection {
    // The formulas hold only in the limit at the pole itself.
    private static final double NEAR_POLE = 89.9999;

    static Conic lambert(Earth earth, double meridian, double parallel, double secondParallel) {
        double first = Math.max(-NEAR_POLE, Math.min(NEAR_POLE, parallel));
        double second = Math.max(-NEAR_POLE, Math.min(NEAR_POLE, secondParallel));
        double cone = Math.abs(first - second) < 1e-5
                ? Math.sin(Math.toRadians(first))
                : Math.log(earth.parallelRadius(first) / earth.parallelRadius(second))
                        / (earth.isometric(second) - earth.isometric(first));
        return trueAt(earth, meridian, cone, first);
    }

    static Conic polar(Earth earth, double meridian, double trueLatitude, boolean south) {
        int sign = south ? -1 : 1;
        return trueAt(earth, meridian, sign, sign * Math.min(NEAR_POLE, Math.abs(trueLatitude)));
    }

    private static Conic trueAt(Earth earth, double meridian, double cone, double lat) {
        return new Conic(earth, meridian, cone, earth.parallelRadius(lat) / cone, earth.isometric(lat));
    }

    /** The x and y of a position. */
    double[] place(double lat, double lon) {
        double radius = trueRadius * Math.exp(cone * (trueIsometric - earth.isometric(lat)));
        double angle = -turn(lat, lon);
        return new double[] {radius * Math.sin(angle), -radius * Math.cos(angle)};
    }

    @Override
    public double[] at(double x, double y) {
        double sign = Math.signum(cone);
        return new double[] {
            earth.latitude(trueIsometric - Math.log(Math.sqrt(x * x + y * y) / Math.abs(trueRadius)) / cone),
            Sphere.longitude(meridian) + Math.toDegrees(Math.atan2(sign * x, -sign * y)) / cone
        };
    }

    @Override
    public double turn(double lat, double lon) {
        return -cone * Math.toRadians(Sphere.longitude(lon - meridian));
    }
}
