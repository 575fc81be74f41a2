package kazami.server.map;

import kazami.analysis.Refusal;

/** An image's size, and the outer edges of its pixels in a coordinate system. */
public record Viewport(Crs crs, double west, double south, double east, double north, int width, int height) {
    private static final int TILE_SIDE = 256;
    private static final int DEEPEST_ZOOM = 24;

    /** The centres of some rows of pixels, row by row. */
    record Pixels(double[] lats, double[] lons) {}

    /** An XYZ tile, counted from the north-west. */
    public static Viewport ofTile(int z, int x, int y) {
        if (z > DEEPEST_ZOOM || x >= 1L << z || y >= 1L << z) {
            throw Refusal.badParameter("There is no tile " + z + "/" + x + "/" + y + ": z goes to " + DEEPEST_ZOOM
                    + ", and x and y are below 2^z.");
        }
        double side = 2 * WebMercator.HALF_WORLD / (1L << z);
        double west = x * side - WebMercator.HALF_WORLD;
        double north = WebMercator.HALF_WORLD - y * side;
        return new Viewport(Crs.WEB_MERCATOR, west, north - side, west + side, north, TILE_SIDE, TILE_SIDE);
    }

    Pixels rows(int first, int count) {
        double[] x = new double[count * width];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int row = first + i / width;
            x[i] = west + (east - west) * (i % width + 0.5) / width;
            y[i] = north - (north - south) * (row + 0.5) / height;
        }
        crs.toLonLat(x, y);
        return new Pixels(y, x);
    }
}
