package kazami.server.question.screening;

import java.util.List;
import kazami.server.request.Parameter;
import kazami.server.request.SharedParameters;

/** The limits and the ranking of a screening. */
public final class ScreeningParameters {
    public static final Parameter LEAST_MEAN = Parameter.single("minSpeed", "M/S", "Least mean speed.");
    public static final Parameter MOST_MEAN = Parameter.single("maxSpeed", "M/S", "Greatest mean speed.");
    public static final Parameter SURFACE =
            Parameter.single("surface", "any|land|sea", "Where the points may lie (default any).");
    public static final Parameter MIN_SHORE = Parameter.single("minShoreKm", "KM", "Least distance from the coast.");
    public static final Parameter MAX_SHORE = Parameter.single("maxShoreKm", "KM", "Greatest distance from the coast.");
    public static final Parameter EXCLUDE =
            Parameter.repeated("exclude", "LAYER", "A vector layer that no point may lie in.");
    public static final Parameter WITHIN =
            Parameter.repeated("within", "LAYER", "A vector layer that every point must lie in.");
    public static final Parameter DEPTH = Parameter.single("depth", "LAYER", "A raster layer that gives the depth.");
    public static final Parameter MIN_DEPTH =
            Parameter.single("minDepth", "M", "Least depth, positive downward. With maxDepth alone, land is left out.");
    public static final Parameter MAX_DEPTH = Parameter.single("maxDepth", "M", "Greatest depth, positive downward.");
    public static final Parameter MIN_ELEVATION =
            Parameter.single("minElevation", "M", "Least elevation in the dem layer.");
    public static final Parameter MAX_ELEVATION =
            Parameter.single("maxElevation", "M", "Greatest elevation in the dem layer.");
    public static final Parameter MAX_SLOPE = Parameter.single("maxSlope", "DEG", "Greatest slope in the dem layer.");
    public static final Parameter OUTLINE =
            Parameter.single("outline", "", "Also give the cells that are left, as the polygons of remaining.");
    public static final Parameter SPACING =
            Parameter.single("spacingKm", "KM", "Least distance between two results (default 0).");
    public static final Parameter RANK_BY =
            Parameter.single("rankBy", "FIGURE", "mean-speed (default), power-density or capacity-factor.");
    public static final Parameter LIMIT =
            Parameter.single("limit", "N", "How many points to give (default 20, at most 10000).");
    public static final Parameter SCREEN_FORMAT = Parameter.single("format", "geojson|csv|xlsx|html", "Of the answer.");

    /** The limits on where one may build, whatever the wind. */
    public static final List<Parameter> SITING = List.of(
            SURFACE,
            MIN_SHORE,
            MAX_SHORE,
            EXCLUDE,
            WITHIN,
            DEPTH,
            MIN_DEPTH,
            MAX_DEPTH,
            SharedParameters.DEM,
            MIN_ELEVATION,
            MAX_ELEVATION,
            MAX_SLOPE);

    private ScreeningParameters() {}
}
