package kazami.ingest.gis;

/**
 * A vector layer in flat arrays, at eight bytes a vertex. A part is a polygon, a line or a point. A path is one of a
 * polygon's rings, each closed, or the whole of a line or a point.
 *
 * @param xy the longitude and latitude of each vertex, in millionths of a degree
 * @param pathStarts each path's first vertex, and then their count
 * @param partStarts each part's first path, and then their count
 * @param owners each part's feature, counted from 0; for a line or a point, the complement of that
 */
public record Shapes(int[] xy, int[] pathStarts, int[] partStarts, int[] owners) {
    /** A millionth of a degree is 11 cm. */
    public static final double UNITS_A_DEGREE = 1e6;

    public static int units(double degrees) {
        return (int) Math.round(degrees * UNITS_A_DEGREE);
    }

    public boolean isPolygon(int part) {
        return owners[part] >= 0;
    }

    public int feature(int part) {
        return isPolygon(part) ? owners[part] : ~owners[part];
    }
}
