package kazami.server.map;

import kazami.server.request.Parameter;

/** The parameters that choose a layer's time and how it is drawn. */
public final class MapParameters {
    public static final Parameter TIME = Parameter.single(
            "time", "TIME", "A stored time, or a range a/b with both ends (default: the latest; for a climate, all).");
    public static final Parameter STYLE = Parameter.single("style", "STYLE", "default, arrows or barbs.");
    public static final Parameter SMOOTH =
            Parameter.single("smooth", "true|false", "Blend the colours between grid points (default true).");
    public static final Parameter RANGE =
            Parameter.single("range", "MIN,MAX", "The values at the two ends of the colour scale.");

    private MapParameters() {}
}
