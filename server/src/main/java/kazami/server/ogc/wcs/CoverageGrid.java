package kazami.server.ogc.wcs;

import java.util.List;
import kazami.analysis.Numbers;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import kazami.server.map.Crs;
import kazami.server.map.Layer;
import kazami.server.map.Viewport;
import org.locationtech.jts.geom.Envelope;

/** A layer's own cells in degrees. Any other than one regular grid is given on a regular one of its finest spacing. */
record CoverageGrid(
        Layer layer, double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
    static CoverageGrid of(Layer layer) {
        List<Grid> grids = layer.model().windGrids();
        Grid finest = grids.get(0);
        boolean regular = finest instanceof AxisGrid && finest.columns() > 1;
        double height = finest.spacing();
        double width = regular
                ? Math.abs(Sphere.longitude(finest.lon(finest.columns() - 1) - finest.lon(finest.columns() - 2)))
                : height;
        Box points = Box.around(grids.stream().map(Grid::bounds).toList());
        boolean round = points.width() + width > 360 - width / 2;
        // A grid round the world starts at its first point east of the 180th meridian.
        double first = round ? -180 + (finest.lon(0) + 180) % width : points.west();
        int columns = (int) (round ? Math.round(360 / width) : Math.round(points.width() / width) + 1);
        width = round ? 360.0 / columns : columns > 1 ? points.width() / (columns - 1) : width;
        return new CoverageGrid(
                layer,
                first - width / 2,
                points.north() + height / 2,
                width,
                height,
                columns,
                (int) Math.round((points.north() - points.south()) / height) + 1);
    }

    double east() {
        return west + columns * cellWidth;
    }

    double south() {
        return north - rows * cellHeight;
    }

    /** Returns the outer edges of the cells whose centres lie in a box of degrees. Its rows or columns may be none. */
    Viewport cellsIn(double[] box) {
        int left = (int) Math.max(0, Math.min(columns, Math.ceil((box[0] - west) / cellWidth - 0.5 - 1e-6)));
        int right = (int) Math.max(0, Math.min(columns, Math.floor((box[2] - west) / cellWidth + 0.5 + 1e-6)));
        int top = (int) Math.max(0, Math.min(rows, Math.ceil((north - box[3]) / cellHeight - 0.5 - 1e-6)));
        int bottom = (int) Math.max(0, Math.min(rows, Math.floor((north - box[1]) / cellHeight + 0.5 + 1e-6)));
        return new Viewport(
                Crs.of("EPSG:4326"),
                west + left * cellWidth,
                north - bottom * cellHeight,
                west + right * cellWidth,
                north - top * cellHeight,
                right - left,
                bottom - top);
    }

    /** Returns west, south, east and north of a box of degrees in another system, following its edges. */
    static double[] project(double[] box, Crs crs) {
        Envelope all = new Envelope();
        for (int i = 0; i < 81; i++) {
            double[] point = crs.fromLonLat(
                    box[0] + (box[2] - box[0]) * (i % 9) / 8, box[1] + (box[3] - box[1]) * Math.floorDiv(i, 9) / 8);
            if (Double.isFinite(point[0] + point[1])) {
                all.expandToInclude(point[0], point[1]);
            }
        }
        return new double[] {all.getMinX(), all.getMinY(), all.getMaxX(), all.getMaxY()};
    }

    static String pair(double one, double other) {
        return Numbers.plain(one, 12) + " " + Numbers.plain(other, 12);
    }
}
