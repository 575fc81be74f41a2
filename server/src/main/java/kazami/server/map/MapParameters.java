package kazami.server.map;

import kazami.server.request.Parameter;

/** The parameters that choose a layer's time and how it is drawn. */
public final class MapParameters {
    public static final Parameter TIME = Parameter.single(
            "time", "TIME", "A stored time, or a range a/b with both ends (default: the latest; for a climate, all).");
    public static final Parameter STYLE =
            Parameter.single("style", "STYLE", "default or contours; for the speed also arrows or barbs.");
    public static final Parameter NEAREST = Parameter.single(
            "nearest", "true|false", "Take the nearest stored time where the one asked for is not stored.");
    public static final Parameter MINUS =
            Parameter.single("minus", "MODEL", "Show the difference from this model, over the span that both have.");
    public static final Parameter MINUS_TIME =
            Parameter.single("minusTime", "TIME", "Show the difference from this other time or range.");
    public static final Parameter FIT_BOX =
            Parameter.single("bbox", "W,S,E,N", "With range=auto, fit the colours to this box.");
    public static final Parameter FIT_SURFACE =
            Parameter.single("surface", "any|land|sea", "With range=auto and bbox, fit the colours to this surface.");
    public static final Parameter SMOOTH =
            Parameter.single("smooth", "true|false", "Blend the colours between grid points (default true).");
    public static final Parameter RANGE = Parameter.single(
            "range", "MIN,MAX", "The values at the two ends of the colour scale; auto takes them from the data.");

    private MapParameters() {}
}
