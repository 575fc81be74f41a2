package kazami.server.question.raw;

import kazami.server.request.Parameter;

/** The parameters of the jobs on raw lidar and cup files. */
public final class RawParameters {
    public static final Parameter INTO =
            Parameter.single("into", "SITE/DATASET", "Also store the ten-minute records in this dataset.");
    public static final Parameter RAW_ZONE =
            Parameter.single("zone", "ZONE", "Of times that name none (default: the site's with into, else UTC).");
    public static final Parameter GATES =
            Parameter.single("range", "M,M,...", "The gates to take, by their distance along the beam (default: all).");
    public static final Parameter GATE_2 =
            Parameter.single("range2", "M", "The second lidar's gate, where it differs.");
    public static final Parameter ELEVATIONS =
            Parameter.single("elevation", "DEG,DEG,...", "The elevations to take (default: all).");
    public static final Parameter AZIMUTHS =
            Parameter.single("azimuths", "FROM-TO", "The azimuths to take, clockwise, such as 240-285.");
    public static final Parameter LIDAR_HEIGHT = Parameter.single(
            "lidarHeight", "M", "Of the lidar above the ground or sea that heights count from (default 0).");
    public static final Parameter LIDAR_HEIGHT_2 =
            Parameter.single("lidarHeight2", "M", "The second lidar's, where it differs.");
    public static final Parameter SIGN =
            Parameter.single("sign", "away|toward", "Which way radial speeds are positive (default: the format's).");
    public static final Parameter MIN_CNR =
            Parameter.single("minCnr", "DB", "Least CNR (default -27; -21 for Halo and ARM; an .rtd file's own).");
    public static final Parameter MAX_CNR =
            Parameter.single("maxCnr", "DB", "Greatest CNR, to leave out hard targets (default: none).");
    public static final Parameter MAX_MEAN_ERROR =
            Parameter.single("maxMeanError", "PERCENT", "Greatest mean error of the spectrum (default: none).");
    public static final Parameter MAX_DISPERSION =
            Parameter.single("maxDispersion", "M/S", "Greatest dispersion of the radial speed (default: none).");
    public static final Parameter POINTING = Parameter.single(
            "pointing", "C,P,Q,C,P,Q", "The errors in azimuth and in elevation, as calibrate gives them.");
    public static final Parameter POINTING_2 = Parameter.single("pointing2", "C,P,Q,C,P,Q", "The second lidar's.");
    public static final Parameter MIN_RAYS =
            Parameter.single("minRays", "N", "Valid rays that a sweep needs (default 3).");
    public static final Parameter MIN_SECTOR =
            Parameter.single("minSector", "DEG", "The sector that its valid rays need (default 30).");
    public static final Parameter MIN_SWEEPS =
            Parameter.single("minSweeps", "N", "Valid sweeps that ten minutes need (default 4).");
    public static final Parameter SWEEPS =
            Parameter.single("sweeps", "", "Give each sweep's wind in place of ten-minute means.");
    public static final Parameter MAX_SIGMA = Parameter.single(
            "maxSigma",
            "N",
            "Standard deviations from the mean radial speed past which a sample is dropped (default 3).");
    public static final Parameter MIN_SECONDS =
            Parameter.single("minSeconds", "N", "Common seconds that ten minutes need (default 60).");
    public static final Parameter MIN_CYCLES =
            Parameter.single("minCycles", "N", "Valid cycles of beams that ten minutes need (default 15).");
    public static final Parameter CLOCK_OFFSET =
            Parameter.single("clockOffset", "SECONDS", "To add to the motion's times (default: searched for).");
    public static final Parameter MAX_CLOCK_OFFSET =
            Parameter.single("maxClockOffset", "SECONDS", "How far to search either way (default 30).");
    public static final Parameter POINT_RANGE =
            Parameter.single("range", "M", "To the measuring point, for the miss in metres.");
    public static final Parameter POINT_AZIMUTH =
            Parameter.single("azimuth", "DEG", "Of the measuring point (default: the worst).");
    public static final Parameter WEATHER_STAMP = Parameter.single(
            "stamp",
            "start|end",
            "The end of its period that a weather record marks (default: end for AMeDAS, else start).");
    public static final Parameter DISTANCE_CONSTANT =
            Parameter.single("distanceConstant", "M", "The cup's: the run of wind in which it follows 0.63 of a step.");
    public static final Parameter SPEED_COLUMN =
            Parameter.single("column", "TITLE", "The column of speeds, in a file that has several.");
    public static final Parameter SONIC_COLUMN = Parameter.single("sonicColumn", "TITLE", "The sonic's column.");
    public static final Parameter SIGMA = Parameter.single(
            "sigma",
            "measured|fitted",
            "Each period's own standard deviation (default), or a line fitted against the mean speed.");
    public static final Parameter CUP_METHOD = Parameter.single(
            "method",
            "METHOD",
            "linear (default), inverse for a cup that follows Fujita et al.'s equation, or first-order for one with the textbook lag.");
    public static final Parameter TIME_CONSTANT = Parameter.single(
            "timeConstant", "SECONDS", "The linear method's T (default: from the distance constant and σ).");
    public static final Parameter MAX_TIME_CONSTANT =
            Parameter.single("maxTimeConstant", "SECONDS", "The bound on T (default 10).");
    public static final Parameter CUP_HEIGHT = Parameter.single("height", "M", "Of the cup, for into.");
    public static final Parameter RAW_FORMAT = Parameter.single("format", "json|csv|xlsx|html", "Of the answer.");

    private RawParameters() {}
}
