package kazami.server.map;

/** EPSG:3857, in metres. */
public record WebMercator() implements Crs {
    private static final double RADIUS = 6_378_137;
    /** The distance in metres from the centre of the square world to its edge. */
    public static final double HALF_WORLD = Math.PI * RADIUS;

    public static double x(double lon) {
        return RADIUS * Math.toRadians(lon);
    }

    /** The latitude is held within the square world, which ends near 85°. */
    public static double y(double lat) {
        double y = RADIUS * Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2));
        return Math.max(-HALF_WORLD, Math.min(HALF_WORLD, y));
    }

    static double lon(double x) {
        return Math.toDegrees(x / RADIUS);
    }

    static double lat(double y) {
        return Math.toDegrees(Math.atan(Math.sinh(y / RADIUS)));
    }

    @Override
    public boolean northFirst() {
        return false;
    }

    @Override
    public void toLonLat(double[] x, double[] y) {
        double rowY = Double.NaN;
        double rowLat = Double.NaN;
        for (int i = 0; i < x.length; i++) {
            if (y[i] != rowY) {
                rowY = y[i];
                rowLat = lat(rowY);
            }
            x[i] = lon(x[i]);
            y[i] = rowLat;
        }
    }

    @Override
    public double[] fromLonLat(double lon, double lat) {
        return new double[] {x(lon), y(lat)};
    }
}
