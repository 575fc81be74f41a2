package kazami.server.api;

/** The API's parameters. Each is also a flag of the command line, with the same help. */
public enum Parameter {
    MODEL("model", "NAME", "A stored model, such as msm."),
    LAT("lat", "DEG", "Latitude, degrees north."),
    LON("lon", "DEG", "Longitude, degrees east."),
    HEIGHT("height", "M", "Height above ground or sea (default 10)."),
    LEVEL("level", "HPA", "A stored pressure level, in place of a height."),
    ELEVATION(
            "elevation",
            "M",
            "Elevation of the ground. What it stands above the model terrain is added to the height."),
    EXPONENT(
            "exponent",
            "ALPHA",
            "Power-law exponent (default: from the model's heights, else 0.2 on land and 0.1 at sea)."),
    N("n", "N", "The exponent's inverse."),
    BASE("base", "M", "The stored height to scale from (default: the nearest in ratio)."),
    INTERPOLATION("interpolation", "KIND", "nearest (default), bilinear, sea or profile."),
    PIN("pin", "LAT,LON", "One of the four neighbouring grid points, in place of the nearest."),
    FROM("from", "TIME", "Start, inclusive: ISO 8601, UTC unless it has an offset."),
    TO("to", "TIME", "End, exclusive."),
    FORMAT("format", "FORMAT", "json or csv."),
    OF("of", "SERIES", "A series, such as mast@58 or msm@100."),
    STEP("step", "DURATION", "Average onto this step, such as PT1H or P1D."),
    TEST("test", "SERIES", "The series to judge, such as msm@58."),
    REFERENCE("reference", "SERIES", "The series taken as true, such as mast@58."),
    PAIRS("pairs", "", "Also give the paired speeds."),
    MIN_SPEED("minSpeed", "M/S", "Least reference speed (default 2)."),
    MAX_SPEED("maxSpeed", "M/S", "Greatest reference speed."),
    SECTOR("sector", "FROM-TO", "Reference directions to keep, clockwise, such as 225-250."),
    KIND("kind", "KIND", "mast, lidar, floating-lidar, scanning-lidar or station."),
    ZONE("zone", "ZONE", "+09:00, JST or Asia/Tokyo (default: the file's own, else the site's)."),
    STAMP("stamp", "start|end", "The end of its period that a time marks (default: the format's, else start)."),
    COLUMNS("columns", "GLOB", "Read only the columns whose titles match, such as Mast*."),
    CHANNEL(
            "channel",
            "COLUMN=speed@58",
            "A column's meaning: speed, direction, std, availability, temperature or pressure. Repeatable."),
    DATE_ORDER("dateOrder", "dmy|mdy|ymd", "The order in a date such as 07/10/2011."),
    INTERVAL("step", "DURATION", "Time between records, such as PT10M (default: the commonest gap)."),
    DRY_RUN("dryRun", "", "Show how the file would be read, and store nothing."),
    TIME("time", "TIME", "A stored time (default: the latest)."),
    RANGE("range", "MIN,MAX", "The speeds at the two ends of the colour scale (default 0,25)."),
    FILENAME("filename", "NAME", "What to call a file that is sent as the body.");

    private final String key;
    private final String label;
    private final String help;

    Parameter(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    public String key() {
        return key;
    }

    /** Stands for its value in help; empty for true or false. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public boolean repeatable() {
        return this == CHANNEL;
    }
}
