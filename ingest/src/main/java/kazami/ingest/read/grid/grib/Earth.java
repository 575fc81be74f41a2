package kazami.ingest.read.grid.grib;

/** The figure on which a grid is projected. Its axes are in metres, and latitudes in degrees. */
record Earth(double major, double minor) {
    static final Earth SPHERE_6367 = sphere(6_367_470);
    static final Earth SPHERE_6371 = sphere(6_371_229);
    static final Earth IAU_1965 = new Earth(6_378_160, 6_356_775);

    static Earth sphere(double radius) {
        return new Earth(radius, radius);
    }

    boolean isPossible() {
        return minor > 6_300_000 && minor <= major && major < 6_400_000;
    }

    private double eccentricity() {
        return Math.sqrt(1 - minor * minor / (major * major));
    }

    /** The radius of a parallel, m. */
    double parallelRadius(double lat) {
        double sine = eccentricity() * Math.sin(Math.toRadians(lat));
        return major * Math.cos(Math.toRadians(lat)) / Math.sqrt(1 - sine * sine);
    }

    /** The isometric latitude, in which every conformal projection is simple. */
    double isometric(double lat) {
        double radians = Math.toRadians(lat);
        return Math.log(Math.tan(Math.PI / 4 + radians / 2)) - flatteningTerm(radians);
    }

    /** The inverse of {@link #isometric}. Each round gains more than two digits. */
    double latitude(double isometric) {
        double radians = Math.atan(Math.sinh(isometric));
        for (int round = 0; minor < major && round < 4; round++) {
            radians = Math.atan(Math.sinh(isometric + flatteningTerm(radians)));
        }
        return Math.toDegrees(radians);
    }

    private double flatteningTerm(double radians) {
        double sine = eccentricity() * Math.sin(radians);
        return eccentricity() / 2 * Math.log((1 + sine) / (1 - sine));
    }
}
