package kazami.server.question.climate;

import kazami.server.request.Parameter;

/** The parameters of the climate, shear and energy questions. */
public final class ClimateParameters {
    public static final Parameter CALENDAR_ZONE =
            Parameter.single("zone", "ZONE", "Of the months and hours (default Asia/Tokyo).");
    public static final Parameter DENSITY = Parameter.single(
            "density",
            "KG/M3",
            "Of the air (default 1.225); elevation for the standard atmosphere at that height, or measured for the dataset's temperature and pressure.");
    public static final Parameter HEIGHTS =
            Parameter.single("heights", "M,M,...", "The heights to use (default: all that have records).");
    public static final Parameter HUB_HEIGHT =
            Parameter.single("hubHeight", "M", "Where the profiles are 1 (default: the highest).");

    public static final Parameter BALANCED =
            Parameter.single("balanced", "", "For tab: weight each calendar month by its days.");
    public static final Parameter BESIDE = Parameter.repeated(
            "beside", "NAME", "A model or another dataset, whose profile to draw over this one. Repeatable.");

    private ClimateParameters() {}
}
