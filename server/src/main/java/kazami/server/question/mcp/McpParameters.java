package kazami.server.question.mcp;

import kazami.server.request.Parameter;

/** The parameters of the MCP questions. */
public final class McpParameters {
    public static final Parameter TARGET =
            Parameter.single("target", "SERIES", "The series to fill, such as lidar@100.");
    public static final Parameter REFERENCES = Parameter.repeated(
            "reference",
            "SERIES",
            "A series to fill from. Repeatable, in order of priority (default: the site's own).");
    public static final Parameter METHOD =
            Parameter.single("method", "METHOD", "linear (default), orthogonal, variance-ratio, speedsort or matrix.");
    public static final Parameter MCP_STEP = Parameter.single(
            "step",
            "DURATION",
            "Fit and fill at this step, such as PT1H (default: the target's). P1M takes the long-term mean from monthly means.");
    public static final Parameter LONG_TERM_FROM =
            Parameter.single("longTermFrom", "TIME", "Start of the long term (default: the reference's first record).");
    public static final Parameter LONG_TERM_TO =
            Parameter.single("longTermTo", "TIME", "End of the long term, exclusive.");
    public static final Parameter CLIMATE_SECTORS =
            Parameter.single("climateSectors", "N", "The sectors of the long-term climate and its .tab (default 16).");
    public static final Parameter WITH_SERIES = Parameter.single("series", "", "Also give the filled series.");
    public static final Parameter SAVE_AS =
            Parameter.single("saveAs", "DATASET", "Store the filled series as this dataset.");
    public static final Parameter RADIUS =
            Parameter.single("radius", "KM", "How far to look for other sites (default 100).");

    public static final Parameter RESIDUALS = Parameter.single(
            "residuals", "true|false", "Put the fit's scatter back into the climate and the energy (default true).");
    public static final Parameter HUB_HEIGHT =
            Parameter.single("hubHeight", "M", "Carry the target to this height first (default: its own).");

    private McpParameters() {}
}
