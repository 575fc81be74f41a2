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
    FORMAT(
            "format",
            "FORMAT",
            "json or csv; for an analysis also html; for a climate also tab, WAsP's frequency table."),
    LANG("lang", "en|ja", "The language of html (default en)."),
    REPORT_OF(
            "reference",
            "SERIES",
            "The series whose climate is shown, and against which others are judged (default: the top of the mast with the most records)."),
    REPORT_TEST("test", "SERIES", "A series to compare with it. Repeatable (default: each model that overlaps it)."),
    REPORT_LIDAR("lidar", "SERIES", "A series to grade against it (default: each lidar's nearest height)."),
    MCP_REFERENCES("mcpReference", "SERIES", "A series to fill the target from. Repeatable (default: the site's own)."),
    OF("of", "SERIES", "A series, such as mast@58 or msm@100."),
    STEP("step", "DURATION", "Average onto this step, such as PT1H or P1D."),
    EXTRAS("extras", "", "Also give the gust, the maximum and the direction's deviation, where they were logged."),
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
            "A column's meaning, by its title or its place as [3]: speed, direction, std, ti, gust, maximum, direction-std, u, v, availability, temperature or pressure; or a part of the time, such as date, clock or year. Repeatable."),
    SENSOR_HEIGHT("height", "M", "Of every speed and vane whose title gives none."),
    UNIT(
            "unit",
            "UNIT",
            "Of columns whose titles give none, such as mph, knots, km/h, 10deg, K or Pa. Repeatable, one a quantity."),
    WHERE("where", "COLUMN=VALUE", "Read only these rows, of a table of several stations or gates. Repeatable."),
    VALID("valid", "COLUMN=VALUE", "The quality marks that count, as Flag=0,1 or Quality*>=85. Repeatable."),
    DATE("date", "DATE", "The first day of a file whose times lack it, such as 2024-03-15."),
    DATE_ORDER("dateOrder", "dmy|mdy|ymd", "The order in a date such as 07/10/2011."),
    INTERVAL("step", "DURATION", "Time between records, such as PT10M (default: the commonest gap)."),
    DRY_RUN("dryRun", "", "Show how the file would be read, and store nothing."),
    CALENDAR_ZONE("zone", "ZONE", "Of the months and hours (default Asia/Tokyo)."),
    SHEET("sheet", "NAME", "The sheet of a workbook to read (default: every sheet that holds records)."),
    EXTRAPOLATE(
            "extrapolate", "", "Carry a dataset to a height that it did not measure, by its own shear or by exponent."),
    RULES("rules", "WHICH", "The datasets' rules to apply: all (default), exclusions or none."),
    SOURCE("of", "NAME", "A dataset, such as mast; for shear also a model."),
    SECTORS("sectors", "N", "The number of direction sectors (default 16)."),
    DENSITY("density", "KG/M3", "Of the air (default 1.225), or measured for the dataset's temperature and pressure."),
    HEIGHTS("heights", "M,M,...", "The heights to use (default: all that have records)."),
    HUB_HEIGHT("hubHeight", "M", "Where the profiles are 1 (default: the highest)."),
    TURBINE("turbine", "NAME", "A power curve: generic-5mw, generic-15mw or one of your own."),
    ROTOR("diameter", "M", "Of the rotor (default: the file's). It checks the curve against the Betz limit."),
    CURVE("curve", "NAME", "Which of the file's curves to take, by its name or its number."),
    CURVE_DENSITY(
            "density", "KG/M3", "Of the air that the curve is for (default 1.225). Of several, the nearest is taken."),
    CURVE_SHEET("sheet", "NAME", "The sheet of a workbook to read (default: the first that holds a curve)."),
    POWER_UNIT("powerUnit", "W|kW|MW", "The unit of the file's power (default: the file's)."),
    LOCATION("location", "NAME", "The measurement location to take, of a document that has several."),
    TYPE(
            "type",
            "TYPE",
            "exclude, stuck, icing, spike, scale, vane-offset, sector-ratios, tower-flow, tower-wake or boom-pair."),
    COLUMN("column", "TITLE", "A column that the rule is for (default: all that it suits). Repeatable."),
    REASON("reason", "TEXT", "Why; it is shown with the flags."),
    ENABLED("enabled", "true|false", "Whether the rule is applied."),
    RECORDS("records", "N", "stuck: equal values in a row (default 12)."),
    TEMPERATURE("temperature", "C", "icing: the warmest air in which it counts (default 2)."),
    JUMP("jump", "M/S", "spike: the step from both neighbours (default 8)."),
    SLOPE("slope", "FACTOR", "scale: multiplies the speed (default 1)."),
    OFFSET("offset", "VALUE", "scale: m/s added after the slope. vane-offset: degrees added."),
    RATIOS("ratios", "R,R,...", "sector-ratios: measured over free speed, in equal sectors clockwise from north."),
    DIAMETER("diameter", "M", "tower-flow, tower-wake: of the mast."),
    DISTANCE("distance", "M", "tower-flow, tower-wake: from the mast's axis to the sensor."),
    BEARING("bearing", "DEG", "tower-flow, tower-wake, boom-pair: from the mast to the sensor."),
    DRAG("drag", "CD", "tower-wake: the mast's drag coefficient (default 1.2)."),
    WIDTH("width", "DEG", "boom-pair: of the shadowed sector (default 60)."),
    TARGET("target", "SERIES", "The series to fill, such as lidar@100."),
    REFERENCES(
            "reference",
            "SERIES",
            "A series to fill from. Repeatable, in order of priority (default: the site's own)."),
    METHOD("method", "METHOD", "linear (default), orthogonal, variance-ratio, speedsort or matrix."),
    MCP_STEP("step", "DURATION", "Fit and fill at this step, such as PT1H (default: the target's)."),
    MCP_TURBINE("turbine", "NAME", "The power curve for energy (default generic-5mw)."),
    LONG_TERM_FROM("longTermFrom", "TIME", "Start of the long term (default: the reference's first record)."),
    LONG_TERM_TO("longTermTo", "TIME", "End of the long term, exclusive."),
    CLIMATE_SECTORS("climateSectors", "N", "The sectors of the long-term climate and its .tab (default 16)."),
    SEED("seed", "N", "Of the random draws (default 1)."),
    WITH_SERIES("series", "", "Also give the filled series."),
    SAVE_AS("saveAs", "DATASET", "Store the filled series as this dataset."),
    RADIUS("radius", "KM", "How far to look for other sites (default 100)."),
    INTO("into", "SITE/DATASET", "Also store the ten-minute records in this dataset."),
    RAW_ZONE("zone", "ZONE", "Of times that name none (default: the site's with into, else UTC)."),
    GATES("range", "M,M,...", "The gates to take, by their distance along the beam (default: all)."),
    GATE_2("range2", "M", "The second lidar's gate, where it differs."),
    ELEVATIONS("elevation", "DEG,DEG,...", "The elevations to take (default: all)."),
    AZIMUTHS("azimuths", "FROM-TO", "The azimuths to take, clockwise, such as 240-285."),
    LIDAR_HEIGHT("lidarHeight", "M", "Of the lidar above the ground or sea that heights count from (default 0)."),
    LIDAR_HEIGHT_2("lidarHeight2", "M", "The second lidar's, where it differs."),
    SIGN("sign", "away|toward", "Which way radial speeds are positive (default: the format's)."),
    MIN_CNR("minCnr", "DB", "Least CNR (default -27; -21 for Halo and ARM; an .rtd file's own)."),
    MAX_CNR("maxCnr", "DB", "Greatest CNR, to leave out hard targets (default: none)."),
    MAX_MEAN_ERROR("maxMeanError", "PERCENT", "Greatest mean error of the spectrum (default: none)."),
    MAX_DISPERSION("maxDispersion", "M/S", "Greatest dispersion of the radial speed (default: none)."),
    POINTING("pointing", "C,P,Q,C,P,Q", "The errors in azimuth and in elevation, as calibrate gives them."),
    POINTING_2("pointing2", "C,P,Q,C,P,Q", "The second lidar's."),
    MIN_RAYS("minRays", "N", "Valid rays that a sweep needs (default 3)."),
    MIN_SECTOR("minSector", "DEG", "The sector that its valid rays need (default 30)."),
    MIN_SWEEPS("minSweeps", "N", "Valid sweeps that ten minutes need (default 4)."),
    SWEEPS("sweeps", "", "Give each sweep's wind in place of ten-minute means."),
    MAX_SIGMA(
            "maxSigma",
            "N",
            "Standard deviations from the mean radial speed past which a sample is dropped (default 3)."),
    MIN_SECONDS("minSeconds", "N", "Common seconds that ten minutes need (default 60)."),
    MIN_CYCLES("minCycles", "N", "Valid cycles of beams that ten minutes need (default 15)."),
    CLOCK_OFFSET("clockOffset", "SECONDS", "To add to the motion's times (default: searched for)."),
    MAX_CLOCK_OFFSET("maxClockOffset", "SECONDS", "How far to search either way (default 30)."),
    POINT_RANGE("range", "M", "To the measuring point, for the miss in metres."),
    POINT_AZIMUTH("azimuth", "DEG", "Of the measuring point (default: the worst)."),
    WEATHER_STAMP(
            "stamp",
            "start|end",
            "The end of its period that a weather record marks (default: end for AMeDAS, else start)."),
    DISTANCE_CONSTANT("distanceConstant", "M", "The cup's: the run of wind in which it follows 0.63 of a step."),
    SPEED_COLUMN("column", "TITLE", "The column of speeds, in a file that has several."),
    SONIC_COLUMN("sonicColumn", "TITLE", "The sonic's column."),
    SIGMA(
            "sigma",
            "measured|fitted",
            "Each period's own standard deviation (default), or a line fitted against the mean speed."),
    MAX_TIME_CONSTANT("maxTimeConstant", "SECONDS", "The bound on T (default 10)."),
    CUP_HEIGHT("height", "M", "Of the cup, for into."),
    RAW_FORMAT("format", "json|csv|html", "Of the answer."),
    TIME("time", "TIME", "A stored time, or a range a/b with both ends (default: the latest; for a climate, all)."),
    STYLE("style", "STYLE", "default, arrows or barbs."),
    SMOOTH("smooth", "true|false", "Blend the colours between grid points (default true)."),
    COORDS("coords", "WKT", "A POINT or MULTIPOINT for a position; a POLYGON or MULTIPOLYGON for an area."),
    BBOX("bbox", "W,S,E,N", "Of a cube."),
    Z("z", "M", "Height above ground (default 100); hPa for a model that has only pressure levels."),
    DATETIME("datetime", "TIME", "An instant, or a range a/b with both ends (default: all)."),
    PARAMETER_NAME("parameter-name", "NAME,...", "Of speed, direction, u and v (default: all)."),
    EDR_CRS("crs", "CRS84", "The only one."),
    F("f", "CoverageJSON|NetCDF", "The format."),
    HUB("height", "M", "Height above ground or sea (default 100)."),
    LEAST_MEAN("minSpeed", "M/S", "Least mean speed."),
    MOST_MEAN("maxSpeed", "M/S", "Greatest mean speed."),
    SURFACE("surface", "any|land|sea", "Where the points may lie (default any)."),
    MIN_SHORE("minShoreKm", "KM", "Least distance from the coast."),
    MAX_SHORE("maxShoreKm", "KM", "Greatest distance from the coast."),
    SPACING("spacingKm", "KM", "Least distance between two results (default 0)."),
    RANK_BY("rankBy", "FIGURE", "mean-speed (default), power-density or capacity-factor."),
    LIMIT("limit", "N", "How many points to give (default 20, at most 10000)."),
    SCREEN_FORMAT("format", "geojson|csv", "Of the answer."),
    RANGE("range", "MIN,MAX", "The values at the two ends of the colour scale."),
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
        return this == CHANNEL
                || this == UNIT
                || this == WHERE
                || this == VALID
                || this == COLUMN
                || this == REFERENCES
                || this == REPORT_TEST
                || this == MCP_REFERENCES;
    }
}
