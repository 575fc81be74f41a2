package kazami.server.question.screening;

import kazami.server.request.Parameter;

/** The limits and the ranking of a screening. */
public final class ScreeningParameters {
    public static final Parameter LEAST_MEAN = Parameter.single("minSpeed", "M/S", "Least mean speed.");
    public static final Parameter MOST_MEAN = Parameter.single("maxSpeed", "M/S", "Greatest mean speed.");
    public static final Parameter SURFACE =
            Parameter.single("surface", "any|land|sea", "Where the points may lie (default any).");
    public static final Parameter MIN_SHORE = Parameter.single("minShoreKm", "KM", "Least distance from the coast.");
    public static final Parameter MAX_SHORE = Parameter.single("maxShoreKm", "KM", "Greatest distance from the coast.");
    public static final Parameter SPACING =
            Parameter.single("spacingKm", "KM", "Least distance between two results (default 0).");
    public static final Parameter RANK_BY =
            Parameter.single("rankBy", "FIGURE", "mean-speed (default), power-density or capacity-factor.");
    public static final Parameter LIMIT =
            Parameter.single("limit", "N", "How many points to give (default 20, at most 10000).");
    public static final Parameter SCREEN_FORMAT = Parameter.single("format", "geojson|csv|xlsx|html", "Of the answer.");

    private ScreeningParameters() {}
}
