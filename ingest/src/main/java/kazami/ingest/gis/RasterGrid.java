package kazami.ingest.gis;

import kazami.analysis.Refusal;

/**
 * Where a raster's cells lie. Rows count southward and columns eastward from one corner.
 *
 * @param west the outer edge of column 0, in the system's units
 * @param north the outer edge of row 0
 */
public record RasterGrid(CoordinateSystem crs, double west, double north, double cellWidth, double cellHeight) {
    public RasterGrid {
        if (!(cellWidth > 0 && cellHeight > 0 && Double.isFinite(west + north + cellWidth + cellHeight))) {
            throw Refusal.unusable("its corner or its cell size is not a usable number.");
        }
    }

    /** Returns the longitude and latitude of a place that is counted in cells from the corner. */
    public double[] lonLat(double row, double column) {
        double[] point = {west + column * cellWidth, north - row * cellHeight};
        crs.toLonLat(point);
        return point;
    }

    /** Returns the width and the height of a cell on the ground, in metres. */
    public double[] cellMetres(double row, double column) {
        double[] here = lonLat(row + 0.5, column + 0.5);
        GroundScale scale = GroundScale.at(here[1]);
        return new double[] {
            scale.metres(here, lonLat(row + 0.5, column + 1.5)),
            scale.metres(lonLat(row, column + 0.5), lonLat(row + 1, column + 0.5))
        };
    }
}
