package kazami.ingest.grib;

import kazami.ingest.grid.ProjectedPoints;

/** From a grid's own x and y to a latitude and a longitude in degrees. */
interface Projection extends ProjectedPoints.Inverse {
    /** The angle at a position from true east to the x axis, anticlockwise, in radians. */
    double turn(double lat, double lon);
}
