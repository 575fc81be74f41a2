package kazami.server.question.comparison;

import kazami.server.request.Parameter;

/** The parameters of the questions that set one series against another. */
public final class ComparisonParameters {
    public static final Parameter TEST = Parameter.single("test", "SERIES", "The series to judge, such as msm@58.");
    public static final Parameter REFERENCE =
            Parameter.single("reference", "SERIES", "The series taken as true, such as mast@58.");
    public static final Parameter PAIRS = Parameter.single("pairs", "", "Also give the paired speeds.");
    public static final Parameter MIN_SPEED = Parameter.single("minSpeed", "M/S", "Least reference speed (default 2).");
    public static final Parameter MAX_SPEED = Parameter.single("maxSpeed", "M/S", "Greatest reference speed.");
    public static final Parameter SECTOR =
            Parameter.single("sector", "FROM-TO", "Reference directions to keep, clockwise, such as 225-250.");

    public static final Parameter SPEED_SECTOR = Parameter.single(
            "speedSector", "FROM-TO", "As sector, but for the speed alone; direction is graded all round.");

    private ComparisonParameters() {}
}
