package kazami.ingest.read.grid.grib;

/** Longitude (x) and latitude (y) on a sphere whose south pole was moved to this position, in degrees. */
record RotatedPole(double southLat, double southLon) implements Projection {
    @Override
    public double[] at(double x, double y) {
        double tilt = Math.toRadians(90 + southLat);
        double radius = Math.cos(Math.toRadians(y));
        double outward = radius * Math.cos(Math.toRadians(x));
        double east = radius * Math.sin(Math.toRadians(x));
        double up = Math.sin(Math.toRadians(y));
        double tiltedOutward = outward * Math.cos(tilt) - up * Math.sin(tilt);
        double tiltedUp = outward * Math.sin(tilt) + up * Math.cos(tilt);
        return new double[] {
            Math.toDegrees(Math.atan2(tiltedUp, Math.sqrt(tiltedOutward * tiltedOutward + east * east))),
            southLon + Math.toDegrees(Math.atan2(east, tiltedOutward))
        };
    }

    /** The y axis points along the great circle to the moved north pole. */
    @Override
    public double turn(double lat, double lon) {
        double here = Math.toRadians(lat);
        double pole = Math.toRadians(-southLat);
        double east = Math.toRadians(southLon + 180 - lon);
        return -Math.atan2(
                Math.cos(pole) * Math.sin(east),
                Math.cos(here) * Math.sin(pole) - Math.sin(here) * Math.cos(pole) * Math.cos(east));
    }
}
