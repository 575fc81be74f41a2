package kazami.server.map;

import kazami.ingest.gis.CoordinateSystem;

/** A transverse Mercator system. */
record Projected(boolean northFirst, CoordinateSystem system) implements Crs {
    // Further from its meridian, the projection's series folds back and would draw the map a second time.
    private static final double REACH_EAST_M = 3_500_000;
    private static final double REACH_NORTH_M = 9_500_000;

    @Override
    public void toLonLat(double[] x, double[] y) {
        double[] point = new double[2];
        for (int i = 0; i < x.length; i++) {
            boolean known = Math.abs(x[i]) < REACH_EAST_M && Math.abs(y[i]) < REACH_NORTH_M;
            if (known) {
                point[0] = x[i];
                point[1] = y[i];
                system.toLonLat(point);
            }
            x[i] = known ? point[0] : Double.NaN;
            y[i] = known ? point[1] : Double.NaN;
        }
    }

    @Override
    public double[] fromLonLat(double lon, double lat) {
        double[] point = {lon, lat};
        system.fromLonLat(point);
        return point;
    }

    @Override
    public boolean isCylindrical() {
        return false;
    }
}
