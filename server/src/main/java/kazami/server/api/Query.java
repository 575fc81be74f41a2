package kazami.server.api;

import static kazami.server.api.Parameter.BASE;
import static kazami.server.api.Parameter.CALENDAR_ZONE;
import static kazami.server.api.Parameter.CLIMATE_SECTORS;
import static kazami.server.api.Parameter.DENSITY;
import static kazami.server.api.Parameter.ELEVATION;
import static kazami.server.api.Parameter.EXPONENT;
import static kazami.server.api.Parameter.EXTRAPOLATE;
import static kazami.server.api.Parameter.FORMAT;
import static kazami.server.api.Parameter.FROM;
import static kazami.server.api.Parameter.HEIGHT;
import static kazami.server.api.Parameter.HEIGHTS;
import static kazami.server.api.Parameter.HUB_HEIGHT;
import static kazami.server.api.Parameter.INTERPOLATION;
import static kazami.server.api.Parameter.LANG;
import static kazami.server.api.Parameter.LAT;
import static kazami.server.api.Parameter.LEVEL;
import static kazami.server.api.Parameter.LON;
import static kazami.server.api.Parameter.LONG_TERM_FROM;
import static kazami.server.api.Parameter.LONG_TERM_TO;
import static kazami.server.api.Parameter.MAX_SPEED;
import static kazami.server.api.Parameter.MCP_STEP;
import static kazami.server.api.Parameter.MCP_TURBINE;
import static kazami.server.api.Parameter.METHOD;
import static kazami.server.api.Parameter.MIN_SPEED;
import static kazami.server.api.Parameter.MODEL;
import static kazami.server.api.Parameter.N;
import static kazami.server.api.Parameter.OF;
import static kazami.server.api.Parameter.PAIRS;
import static kazami.server.api.Parameter.PIN;
import static kazami.server.api.Parameter.RADIUS;
import static kazami.server.api.Parameter.REFERENCE;
import static kazami.server.api.Parameter.REFERENCES;
import static kazami.server.api.Parameter.RULES;
import static kazami.server.api.Parameter.SAVE_AS;
import static kazami.server.api.Parameter.SECTOR;
import static kazami.server.api.Parameter.SECTORS;
import static kazami.server.api.Parameter.SEED;
import static kazami.server.api.Parameter.SOURCE;
import static kazami.server.api.Parameter.STEP;
import static kazami.server.api.Parameter.TARGET;
import static kazami.server.api.Parameter.TEST;
import static kazami.server.api.Parameter.TO;
import static kazami.server.api.Parameter.TURBINE;
import static kazami.server.api.Parameter.WITH_SERIES;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A question. One row here is both a GET route and a command, so the two cannot disagree.
 *
 * @param route under /api/v1
 * @param answer its JSON's class, in an array for a list
 * @param saving a further parameter that stores the answer, which the command and a POST take but a GET does not
 */
public record Query(
        String command,
        String route,
        String help,
        Class<?> answer,
        List<Parameter> parameters,
        Handler handler,
        @Nullable Parameter saving) {
    private static final String OF_SITE = "/sites/{site}/";

    public static final List<Query> ALL = List.of(
            new Query(
                    "models",
                    "/models",
                    "List the stored models, their periods and their gaps.",
                    ModelAnswer[].class,
                    List.of(),
                    (home, site, request) -> ModelAnswer.all(home)),
            new Query(
                    "storage",
                    "/storage",
                    "What the home takes on disk.",
                    StorageAnswer.class,
                    List.of(),
                    (home, site, request) -> StorageAnswer.of(home)),
            new Query(
                    "point",
                    "/point",
                    "A model's wind at a position, corrected to a height.",
                    PointAnswer.class,
                    atPoint(),
                    (home, site, request) -> PointAnswer.of(home, request)),
            new Query(
                    "point-climate",
                    "/point/climate",
                    "A model's wind climate at a position.",
                    ClimateAnswer.class,
                    atPoint(SECTORS, DENSITY, CALENDAR_ZONE),
                    (home, site, request) -> ClimateAnswer.of(Subject.ofPoint(home, request), request)),
            new Query(
                    "point-energy",
                    "/point/energy",
                    "A turbine's gross energy from a model at a position.",
                    EnergyAnswer.class,
                    atPoint(TURBINE, DENSITY, CALENDAR_ZONE),
                    (home, site, request) -> EnergyAnswer.of(home, Subject.ofPoint(home, request), request)),
            ofSite(
                    "series",
                    "series",
                    "A site's series, measured or modelled.",
                    SeriesAnswer.class,
                    overSeries(OF, STEP, Parameter.EXTRAS),
                    SeriesAnswer::of),
            ofSite(
                    "compare",
                    "comparison",
                    "ME and RMSE of one series against another.",
                    ComparisonAnswer.class,
                    overSeries(TEST, REFERENCE, PAIRS),
                    ComparisonAnswer::of),
            ofSite(
                    "kpi",
                    "kpi",
                    "Grade a lidar against a reference.",
                    KpiAnswer.class,
                    overSeries(TEST, REFERENCE, MIN_SPEED, MAX_SPEED, SECTOR, PAIRS),
                    KpiAnswer::of),
            ofSite(
                    "availability",
                    "availability",
                    "System and post-processed availability, by month.",
                    AvailabilityAnswer.class,
                    overSeries(OF),
                    AvailabilityAnswer::of),
            ofSite(
                    "coverage",
                    "coverage",
                    "The share of valid speeds at every measured height, by month.",
                    CoverageAnswer.class,
                    List.of(RULES, FORMAT, LANG),
                    CoverageAnswer::of),
            ofSite(
                    "quality",
                    "quality",
                    "A dataset's flags and rules, and the rules that Kazami proposes.",
                    QualityAnswer.class,
                    List.of(SOURCE, FORMAT),
                    QualityAnswer::of),
            ofSite(
                    "climate",
                    "climate",
                    "Means, Weibull fit, power density and frequency tables.",
                    ClimateAnswer.class,
                    overSeries(OF, SECTORS, DENSITY),
                    (home, site, request) -> ClimateAnswer.of(Subject.ofSite(home, site, request), request)),
            ofSite(
                    "shear",
                    "shear",
                    "The shear exponent, and profiles by sector, month and hour.",
                    ShearAnswer.class,
                    overSeries(SOURCE, HEIGHTS, HUB_HEIGHT, SECTORS),
                    ShearAnswer::of),
            ofSite(
                    "turbulence",
                    "turbulence",
                    "Turbulence intensity beside the IEC 61400-1 curves.",
                    TurbulenceAnswer.class,
                    overSeries(OF, SECTORS),
                    TurbulenceAnswer::of),
            ofSite(
                    "energy",
                    "energy",
                    "A turbine's gross energy and capacity factor.",
                    EnergyAnswer.class,
                    overSeries(OF, TURBINE, DENSITY),
                    (home, site, request) -> EnergyAnswer.of(home, Subject.ofSite(home, site, request), request)),
            ofSite(
                            "mcp",
                            "mcp",
                            "Fill a series' gaps from references, grade the result, and correct it to the long term.",
                            McpAnswer.class,
                            overMcp(METHOD, MCP_TURBINE, LONG_TERM_FROM, LONG_TERM_TO, SEED, WITH_SERIES),
                            McpAnswer::of)
                    .savingBy(SAVE_AS),
            ofSite(
                    "mcp-candidates",
                    "mcp/candidates",
                    "The references near a target, ranked by correlation.",
                    CandidatesAnswer.class,
                    overSeries(TARGET, RADIUS),
                    CandidatesAnswer::of),
            ofSite(
                    "mcp-validation",
                    "mcp/validation",
                    "Hide and fill parts of a target, and set the accuracy formulas beside the truth.",
                    ValidationAnswer.class,
                    overMcp(METHOD),
                    ValidationAnswer::of),
            ofSite(
                    "mcp-methods",
                    "mcp/methods",
                    "Rank the MCP methods by blocked cross-validation.",
                    RankingAnswer.class,
                    overMcp(MCP_TURBINE),
                    RankingAnswer::of),
            ofSite(
                    "mcp-long-term",
                    "mcp/long-term",
                    "The long-term mean, climate and energy of a target.",
                    LongTermAnswer.class,
                    overMcp(METHOD, MCP_TURBINE, LONG_TERM_FROM, LONG_TERM_TO, SEED, CLIMATE_SECTORS),
                    LongTermAnswer::of));

    Query(String command, String route, String help, Class<?> answer, List<Parameter> parameters, Handler handler) {
        this(command, route, help, answer, parameters, handler, null);
    }

    public static Query named(String command) {
        return ALL.stream()
                .filter(query -> query.command.equals(command))
                .findFirst()
                .orElseThrow();
    }

    private Query savingBy(Parameter name) {
        return new Query(command, route, help, answer, parameters, handler, name);
    }

    /** Those of the command, and of the POST. */
    public List<Parameter> withSaving() {
        return Stream.concat(parameters.stream(), Stream.ofNullable(saving)).toList();
    }

    private static List<Parameter> overMcp(Parameter... own) {
        return overSeries(Stream.concat(Stream.of(TARGET, REFERENCES, SECTORS, MCP_STEP), Stream.of(own))
                .toArray(Parameter[]::new));
    }

    public interface Handler {
        /** {@code site} is empty for a query that is not of a site. */
        Object answer(Home home, String site, Request request) throws IOException;
    }

    private interface SiteHandler {
        Object answer(Home home, Site site, Request request) throws IOException;
    }

    private static Query ofSite(
            String command,
            String route,
            String help,
            Class<?> answer,
            List<Parameter> parameters,
            SiteHandler handler) {
        return new Query(
                command,
                OF_SITE + route,
                help,
                answer,
                parameters,
                (home, site, request) -> handler.answer(home, home.sites().get(site), request));
    }

    private static List<Parameter> overSeries(Parameter... own) {
        return withShared(List.of(own), List.of(EXTRAPOLATE, RULES));
    }

    private static List<Parameter> atPoint(Parameter... own) {
        return withShared(List.of(MODEL, LAT, LON, HEIGHT, LEVEL, ELEVATION, PIN), List.of(own));
    }

    private static List<Parameter> withShared(List<Parameter> first, List<Parameter> next) {
        return Stream.of(first, next, List.of(FROM, TO, EXPONENT, N, BASE, INTERPOLATION, FORMAT, LANG))
                .flatMap(List::stream)
                .toList();
    }

    public boolean needsSite() {
        return route.startsWith(OF_SITE);
    }
}
