package kazami.server.question.series;

import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.HEIGHT;
import static kazami.server.request.SharedParameters.INTERPOLATION;
import static kazami.server.request.SharedParameters.LAT;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.LON;
import static kazami.server.request.SharedParameters.MODEL;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.TO;

import java.util.List;
import kazami.server.request.Parameter;
import kazami.server.request.SharedParameters;

/** The parameters of a model's wind at a position, and of a site's series. */
public final class SeriesParameters {
    public static final Parameter ELEVATION = Parameter.single(
            "elevation",
            "M",
            "Elevation of the ground. What it stands above the model terrain is added to the height.");
    public static final Parameter PIN =
            Parameter.single("pin", "LAT,LON", "One of the four neighbouring grid points, in place of the nearest.");
    public static final Parameter STEP =
            Parameter.single("step", "DURATION", "Average onto this step, such as PT1H or P1D.");
    public static final Parameter EXTRAS = Parameter.single(
            "extras", "", "Also give the gust, the maximum and the direction's deviation, where they were logged.");

    private SeriesParameters() {}

    /** Lists the parameters that name a model's wind at a position, and then a question's own. */
    public static List<Parameter> atPoint(Parameter... own) {
        List<Parameter> named = Parameter.join(List.of(MODEL, LAT, LON, HEIGHT, LEVEL, ELEVATION, PIN), own);
        return Parameter.join(
                named, FROM, TO, EXPONENT, N, BASE, INTERPOLATION, SharedParameters.DEM, SharedParameters.CORRECTED);
    }
}
