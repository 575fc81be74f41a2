package kazami.server.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.ingest.gis.GroundScale;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import org.jspecify.annotations.Nullable;

/** An image's size, and the outer edges of its pixels in a coordinate system. */
public record Viewport(Crs crs, double west, double south, double east, double north, int width, int height) {
    private static final int TILE_SIDE = 256;
    private static final int DEEPEST_ZOOM = 24;
    // Along 10 km of a projected row, a straight line in degrees is off by a few metres.
    private static final double STRAIGHT_METRES = 10_000;
    private static final int LONGEST_RUN = 32;

    /** The centres of a row of pixels; NaN off the earth. */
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
        return new Viewport(new WebMercator(), west, north - side, west + side, north, TILE_SIDE, TILE_SIDE);
    }

    /** A picture of a box of degrees. West may be above east. */
    public static Viewport ofBox(Box box, int width, int height) {
        return new Viewport(
                new Crs.Geographic(false),
                box.west(),
                box.south(),
                box.west() + box.width(),
                box.north(),
                width,
                height);
    }

    /** Returns some of its rows as a picture of their own. */
    Viewport rows(int top, int count) {
        return count == height
                ? this
                : new Viewport(
                        crs,
                        west,
                        north - (top + count) * pixelHeight(),
                        east,
                        north - top * pixelHeight(),
                        width,
                        count);
    }

    /** Returns a pixel's width and height on the ground, in metres, at the middle of the picture. NaN off the earth. */
    double[] pixelMetres() {
        double x = width / 2.0;
        double y = height / 2.0;
        Pixels near = at(new double[] {x, x + 1, x}, new double[] {y, y, y + 1});
        GroundScale scale = GroundScale.at(near.lats[0]);
        return IntStream.of(1, 2)
                .mapToDouble(i -> scale.metres(
                        new double[] {near.lons[0], near.lats[0]}, new double[] {near.lons[i], near.lats[i]}))
                .toArray();
    }

    public double pixelWidth() {
        return (east - west) / width;
    }

    public double pixelHeight() {
        return (north - south) / height;
    }

    /** Returns the positions of places that are given in pixels from the top left corner. */
    Pixels at(double[] across, double[] down) {
        double[] x =
                Arrays.stream(across).map(place -> west + pixelWidth() * place).toArray();
        double[] y =
                Arrays.stream(down).map(place -> north - pixelHeight() * place).toArray();
        crs.toLonLat(x, y);
        return new Pixels(y, x);
    }

    /** Returns the position of a pixel's centre, or null off the earth. */
    public @Nullable Position position(int column, int row) {
        Pixels one = at(new double[] {column + 0.5}, new double[] {row + 0.5});
        return Double.isNaN(one.lats[0] + one.lons[0])
                ? null
                : new Position(one.lats[0], Sphere.longitude(one.lons[0]));
    }

    /** In pixels from the top left corner, across and down; NaN where the system does not reach. */
    double[] place(Position position) {
        double[] middle = at(new double[] {width / 2.0}, new double[] {height / 2.0}).lons;
        double[] point = crs.fromLonLat(
                crs.isCylindrical()
                        ? middle[0] + Sphere.longitude(position.lon() - middle[0])
                        : Sphere.longitude(position.lon()),
                position.lat());
        return new double[] {(point[0] - west) / pixelWidth(), (north - point[1]) / pixelHeight()};
    }

    private static double[] centres(int count, int every) {
        return IntStream.range(0, count).mapToDouble(i -> i * every + 0.5).toArray();
    }

    /** Returns the longitude of each column. The system must be cylindrical. */
    double[] lons() {
        return at(centres(width, 1), new double[width]).lons;
    }

    /** Returns the latitude of each row. The system must be cylindrical. */
    double[] lats() {
        return at(new double[height], centres(height, 1)).lats;
    }

    Pixels row(int row) {
        int run = crs.isCylindrical() ? 1 : (int) Math.max(1, Math.min(LONGEST_RUN, STRAIGHT_METRES / pixelWidth()));
        double[] down = new double[run == 1 ? width : width / run + 2];
        Arrays.fill(down, row + 0.5);
        Pixels knots = at(centres(down.length, run), down);
        if (run == 1) {
            return knots;
        }
        Pixels all = new Pixels(new double[width], new double[width]);
        for (int x = 0; x < width; x++) {
            int knot = x / run;
            double share = (double) (x % run) / run;
            all.lats[x] = knots.lats[knot] + share * (knots.lats[knot + 1] - knots.lats[knot]);
            all.lons[x] = knots.lons[knot] + share * Directions.difference(knots.lons[knot + 1], knots.lons[knot]);
        }
        return all;
    }
}
