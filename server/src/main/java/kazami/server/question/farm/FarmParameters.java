package kazami.server.question.farm;

import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.CORRECTED;
import static kazami.server.request.SharedParameters.CRS;
import static kazami.server.request.SharedParameters.DEM;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.MODEL;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.RULES;
import static kazami.server.request.SharedParameters.SHEAR_BY;
import static kazami.server.request.SharedParameters.TO;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.wake.WakeModel;
import kazami.analysis.wake.WakeSettings;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.netenergy.BudgetParameters;
import kazami.server.question.screening.ScreeningParameters;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** The parameters of the questions about a farm. */
public final class FarmParameters {
    static final Parameter HUB_HEIGHT = Parameter.single(
            "hubHeight", "M", "Of the turbines that give none (default: 30 m above the rotor's radius).");
    static final Parameter LAYOUT_CRS = Parameter.single(
            "crs", "EPSG|local", "Of x and y: a code such as EPSG:6678, or local for metres east and north.");
    public static final Parameter SERIES = Parameter.single(
            "of", "SITE/SERIES", "A site's wind, such as oga/mast@58, in place of a model. It is carried to the hub.");
    static final Parameter CLIMATE_HEIGHT =
            Parameter.single("height", "M", "Of a climate's file (default: its own, else the hub's).");
    static final Parameter WAKE =
            Parameter.single("wake", "MODEL", "niayifar (default), jensen, bastankhah or turbopark.");
    static final Parameter K = Parameter.single(
            "k",
            "K",
            "How fast a wake widens in jensen (default 0.05 at sea, 0.075 on land) or bastankhah (0.0324555).");
    static final Parameter TI = Parameter.single(
            "ti",
            "TI",
            "The free wind's turbulence intensity, as 0.08 or 8 (default: as measured, else 0.06 at sea and 0.1 on land).");
    static final Parameter NEIGHBOURS =
            Parameter.repeated("neighbour", "FARM", "Another farm that casts wakes on this one.");
    public static final Parameter COMPARE = Parameter.single(
            "compare", "true|false", "Also run the other wake models (default true up to 200 turbines).");
    static final Parameter DIRECTION = Parameter.single(
            "direction",
            "DEG",
            "From which the wind of the picture comes (default: the one with most energy, or 270).");
    static final Parameter SPEED = Parameter.single("speed", "M/S", "The free wind at the hub (default 8).");
    static final Parameter SPACING =
            Parameter.single("spacing", "D", "The rotor diameters between turbines (default 6).");
    static final Parameter ROW_SPACING =
            Parameter.single("rowSpacing", "D", "The rotor diameters between rows (default: the spacing).");
    static final Parameter COUNT =
            Parameter.single("count", "N", "The most turbines to place (default: all that fit).");
    static final Parameter MAP_HEIGHT = Parameter.single("height", "M", "The same as hubHeight.");

    public static final List<Parameter> TO_ADD = List.of(OPTIONAL_TURBINE, HUB_HEIGHT, LAYOUT_CRS);
    private static final List<Parameter> WIND = List.of(
            MODEL,
            SERIES,
            FROM,
            TO,
            EXPONENT,
            N,
            BASE,
            CORRECTED,
            RULES,
            SHEAR_BY,
            McpParameters.REFERENCES,
            McpParameters.METHOD,
            ClimateParameters.DENSITY,
            WAKE,
            K,
            TI);
    private static final List<Parameter> OUTPUT = List.of(SharedParameters.FORMAT, SharedParameters.LANG);
    // The wakes are computed, and take no figure from the user.
    public static final List<Parameter> OF_YIELD = joined(
            WIND,
            List.of(DEM, CLIMATE_HEIGHT, NEIGHBOURS, COMPARE, DIRECTION, SharedParameters.SECTORS),
            BudgetParameters.ITEMS.stream()
                    .filter(item -> !item.key().equals("wakeLoss"))
                    .toList(),
            OUTPUT);
    public static final List<Parameter> OF_FLOW =
            joined(List.of(DIRECTION, SPEED, WAKE, K, TI), List.of(NEIGHBOURS), List.of(), OUTPUT);
    public static final List<Parameter> OF_LAYOUT = joined(
            List.of(
                    OPTIONAL_TURBINE,
                    HUB_HEIGHT,
                    MAP_HEIGHT,
                    SPACING,
                    ROW_SPACING,
                    COUNT,
                    CRS,
                    ScreeningParameters.LEAST_MEAN,
                    ScreeningParameters.MOST_MEAN),
            ScreeningParameters.SITING,
            WIND,
            OUTPUT);
    public static final List<Parameter> TO_SHOW = OUTPUT;

    private FarmParameters() {}

    private static List<Parameter> joined(
            List<Parameter> one, List<Parameter> two, List<Parameter> three, List<Parameter> four) {
        return Stream.of(one, two, three, four).flatMap(List::stream).toList();
    }

    /** Reads the wake model's settings, and adds what it assumed. {@code measuredTi} is NaN where none was measured. */
    static WakeSettings wakes(
            Request request,
            WakeModel model,
            boolean onLand,
            double measuredTi,
            double density,
            Collection<String> assumptions) {
        WakeModel chosen = chosen(request);
        Optional<Double> k = request.number(K, 0.001, 1);
        if (k.isPresent() && !chosen.takesK()) {
            throw Refusal.badParameter("k is for jensen and bastankhah. The other models widen their wakes by ti.");
        }
        Optional<Double> given = request.number(TI, 0.001, 60).map(ti -> ti >= 1 ? ti / 100 : ti);
        double ti = given.orElse(Double.isNaN(measuredTi) ? (onLand ? 0.1 : 0.06) : measuredTi);
        if (given.isEmpty() && Double.isNaN(measuredTi) && !model.takesK()) {
            assumptions.add("The turbulence intensity was taken as " + Numbers.plain(ti)
                    + ", and the wake loss depends on it. Give ti.");
        }
        double standard = model == WakeModel.JENSEN
                ? (onLand ? WakeModel.JENSEN_ON_LAND : WakeModel.JENSEN_AT_SEA)
                : WakeModel.BASTANKHAH_GROWTH;
        return new WakeSettings(
                model, !model.takesK() ? Double.NaN : model == chosen ? k.orElse(standard) : standard, ti, density);
    }

    static WakeModel chosen(Request request) {
        return request.choice(WAKE, WakeModel.class).orElse(WakeModel.NIAYIFAR);
    }
}
