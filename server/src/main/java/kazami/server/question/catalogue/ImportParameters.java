package kazami.server.question.catalogue;

import kazami.server.request.Parameter;

/** The parameters that say how to read a logger file, a power curve or a site's metadata. */
public final class ImportParameters {
    public static final Parameter KIND =
            Parameter.single("kind", "KIND", "mast, lidar, floating-lidar, scanning-lidar or station.");
    public static final Parameter ZONE =
            Parameter.single("zone", "ZONE", "+09:00, JST or Asia/Tokyo (default: the file's own, else the site's).");
    public static final Parameter STAMP = Parameter.single(
            "stamp", "start|end", "The end of its period that a time marks (default: the format's, else start).");
    public static final Parameter COLUMNS =
            Parameter.single("columns", "GLOB", "Read only the columns whose titles match, such as Mast*.");
    public static final Parameter CHANNEL = Parameter.repeated(
            "channel",
            "COLUMN=speed@58",
            "A column's meaning, by its title or its place as [3]: speed, direction, std, ti, gust, maximum, direction-std, u, v, availability, temperature or pressure; or a part of the time, such as date, clock or year. Repeatable.");
    public static final Parameter SENSOR_HEIGHT =
            Parameter.single("height", "M", "Of every speed and vane whose title gives none.");
    public static final Parameter UNIT = Parameter.repeated(
            "unit",
            "UNIT",
            "Of columns whose titles give none, such as mph, knots, km/h, 10deg, K or Pa. Repeatable, one a quantity.");
    public static final Parameter WHERE = Parameter.repeated(
            "where", "COLUMN=VALUE", "Read only these rows, of a table of several stations or gates. Repeatable.");
    public static final Parameter VALID = Parameter.repeated(
            "valid", "COLUMN=VALUE", "The quality marks that count, as Flag=0,1 or Quality*>=85. Repeatable.");
    public static final Parameter DATE =
            Parameter.single("date", "DATE", "The first day of a file whose times lack it, such as 2024-03-15.");
    public static final Parameter INTERVAL =
            Parameter.single("step", "DURATION", "Time between records, such as PT10M (default: the commonest gap).");
    public static final Parameter DRY_RUN =
            Parameter.single("dryRun", "", "Show how the file would be read, and store nothing.");
    public static final Parameter SHEET = Parameter.single(
            "sheet", "NAME", "The sheet of a workbook to read (default: every sheet that holds records).");
    public static final Parameter ROTOR = Parameter.single(
            "diameter", "M", "Of the rotor (default: the file's). It checks the curve against the Betz limit.");
    public static final Parameter CURVE =
            Parameter.single("curve", "NAME", "Which of the file's curves to take, by its name or its number.");
    public static final Parameter CURVE_DENSITY = Parameter.single(
            "density", "KG/M3", "Of the air that the curve is for (default 1.225). Of several, the nearest is taken.");
    public static final Parameter CURVE_SHEET = Parameter.single(
            "sheet", "NAME", "The sheet of a workbook to read (default: the first that holds a curve).");
    public static final Parameter POWER_UNIT =
            Parameter.single("powerUnit", "W|kW|MW", "The unit of the file's power (default: the file's).");
    public static final Parameter LOCATION =
            Parameter.single("location", "NAME", "The measurement location to take, of a document that has several.");

    public static final Parameter STATION = Parameter.repeated(
            "station", "NUMBER", "JMA's number of the station, where several have a download's name. Repeatable.");

    private ImportParameters() {}
}
