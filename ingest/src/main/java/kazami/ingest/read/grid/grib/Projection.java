package kazami.ingest.read.grid.grib;

/** From a grid's own x and y to a latitude and a longitude in degrees. */
interface Projection {
    double[] at(double x, double y);

    /** The angle at a position from true east to the x axis, anticlockwise, in radians. */
    double turn(double lat, double lon);
}
