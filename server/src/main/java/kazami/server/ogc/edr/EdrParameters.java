package kazami.server.ogc.edr;

import kazami.server.request.Parameter;

/** The query parameters of OGC API EDR. */
public final class EdrParameters {
    public static final Parameter COORDS = Parameter.single(
            "coords", "WKT", "A POINT or MULTIPOINT for a position; a POLYGON or MULTIPOLYGON for an area.");
    public static final Parameter BBOX = Parameter.single("bbox", "W,S,E,N", "Of a cube.");
    public static final Parameter Z = Parameter.single(
            "z",
            "M",
            "Height above ground (default 100); hPa for a model that has only pressure levels. Also a list as 80,120, a range as 80/120, or R3/80/20 for three heights 20 m apart.");
    public static final Parameter WITHIN = Parameter.single("within", "DISTANCE", "The radius around coords.");
    public static final Parameter WITHIN_UNITS =
            Parameter.single("within-units", "km|m", "Of the radius (default km).");
    public static final Parameter DATETIME =
            Parameter.single("datetime", "TIME", "An instant, or a range a/b with both ends (default: all).");
    public static final Parameter PARAMETER_NAME =
            Parameter.single("parameter-name", "NAME,...", "Of speed, direction, u and v (default: all).");
    public static final Parameter EDR_CRS = Parameter.single("crs", "CRS84", "The only one.");
    public static final Parameter F = Parameter.single("f", "CoverageJSON|CSV|NetCDF", "The format.");

    private EdrParameters() {}
}
