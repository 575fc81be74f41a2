package kazami.ingest.store.layers;

import java.util.List;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.RasterGrid;
import org.locationtech.jts.geom.Envelope;

/**
 * The cells of a raster that lie on one grid. Files of other cell sizes or systems make further sheets. Each level
 * after 0 has the means of two by two cells of the level before it.
 *
 * @param crs as {@link CoordinateSystem#definition} gives it
 * @param top the first row that it has, counted from the grid's corner
 * @param bottom the row after its last
 * @param cellMetres the height of a cell on the ground
 */
public record Sheet(
        int number,
        String crs,
        double west,
        double north,
        double cellWidth,
        double cellHeight,
        int top,
        int left,
        int bottom,
        int right,
        double cellMetres) {
    public RasterGrid grid() {
        return new RasterGrid(CoordinateSystem.of(crs), west, north, cellWidth, cellHeight);
    }

    /** The last level is about one tile. */
    int lastLevel() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(bottom - top, right - left) >> Blocks.TILE_BITS);
    }

    /** Returns west, south, east and north in degrees. A projected sheet's edges are curves, so each is followed. */
    public double[] bounds() {
        RasterGrid grid = grid();
        Envelope box = new Envelope();
        for (int step = 0; step <= 16; step++) {
            double row = top + (bottom - top) * step / 16.0;
            double column = left + (right - left) * step / 16.0;
            for (double[] point : List.of(
                    grid.lonLat(row, left),
                    grid.lonLat(row, right),
                    grid.lonLat(top, column),
                    grid.lonLat(bottom, column))) {
                box.expandToInclude(point[0], point[1]);
            }
        }
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }
}
