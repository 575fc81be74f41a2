package kazami.server.map;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.projection.MapProjection;

/** A transverse Mercator system from GeoTools. JGD2011 and WGS 84 differ by far less than a grid cell. */
record Projected(boolean northFirst, MathTransform toWgs84, MathTransform fromWgs84) implements Crs {
    private static final Map<String, Projected> KNOWN = new ConcurrentHashMap<>();
    // Further from its meridian, the projection's series folds back and would draw the map a second time.
    private static final double REACH_EAST_M = 3_500_000;
    private static final double REACH_NORTH_M = 9_500_000;
    // Held here because the logging system keeps loggers, and so their levels, only weakly.
    private static final List<Logger> CHATTY = List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"));

    static Projected of(String code) {
        return KNOWN.computeIfAbsent(code, Projected::decode);
    }

    private static Projected decode(String code) {
        CHATTY.forEach(logger -> logger.setLevel(Level.SEVERE));
        System.setProperty("hsqldb.reconfig_logging", "false");
        // With assertions on, it would reject a round trip that is metres off, as one is far from the meridian.
        MapProjection.SKIP_SANITY_CHECKS = true;
        try {
            CoordinateReferenceSystem crs = CRS.decode(code);
            return new Projected(
                    CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST,
                    CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true),
                    CRS.findMathTransform(DefaultGeographicCRS.WGS84, crs, true));
        } catch (FactoryException e) {
            throw new IllegalStateException("GeoTools cannot decode " + code, e);
        }
    }

    @Override
    public void toLonLat(double[] x, double[] y) {
        double[] point = new double[2];
        for (int i = 0; i < x.length; i++) {
            point[northFirst ? 1 : 0] = x[i];
            point[northFirst ? 0 : 1] = y[i];
            boolean known =
                    Math.abs(x[i]) < REACH_EAST_M && Math.abs(y[i]) < REACH_NORTH_M && transform(toWgs84, point);
            x[i] = known ? point[0] : Double.NaN;
            y[i] = known ? point[1] : Double.NaN;
        }
    }

    @Override
    public double[] fromLonLat(double lon, double lat) {
        double[] point = {lon, lat};
        return transform(fromWgs84, point)
                ? new double[] {point[northFirst ? 1 : 0], point[northFirst ? 0 : 1]}
                : new double[] {Double.NaN, Double.NaN};
    }

    @Override
    public boolean isCylindrical() {
        return false;
    }

    private static boolean transform(MathTransform way, double[] point) {
        try {
            way.transform(point, 0, point, 0, 1);
            return true;
        } catch (TransformException e) {
            return false;
        }
    }
}
