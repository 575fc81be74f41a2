package kazami.server.report;

import static kazami.server.question.comparison.ComparisonParameters.MAX_SPEED;
import static kazami.server.question.comparison.ComparisonParameters.MIN_SPEED;
import static kazami.server.question.comparison.ComparisonParameters.SECTOR;
import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.question.mcp.McpParameters.TARGET;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.INTERPOLATION;
import static kazami.server.request.SharedParameters.LANG;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.RULES;
import static kazami.server.request.SharedParameters.SECTORS;
import static kazami.server.request.SharedParameters.TO;

import java.util.List;
import kazami.server.question.catalogue.DefaultsAnswer;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.comparison.ComparisonParameters;
import kazami.server.question.mcp.McpParameters;
import kazami.server.request.Parameter;
import kazami.server.request.SharedParameters;

/** The parameters of a site's report. Most are those of the questions that it asks. */
public final class ReportParameters {
    static final Parameter TESTS = Parameter.repeated(
            "test", "SERIES", "A series to compare with it. Repeatable (default: each model that overlaps it).");
    static final Parameter LIDAR =
            Parameter.single("lidar", "SERIES", "A series to grade against it (default: each lidar's nearest height).");
    public static final Parameter FILLED_FROM = Parameter.repeated(
            "mcpReference", "SERIES", "A series to fill the target from. Repeatable (default: the site's own).");
    public static final Parameter ENERGY_OF = Parameter.single(
            "energyOf",
            "SERIES",
            "The series whose net energy leads the report (default: the last that is filled, else the reference).");
    static final Parameter FARMS = Parameter.repeated(
            "windfarm", "FARM", "A farm to work out in the site's wind (default: those within 10 km).");
    public static final Parameter REPORT_FORMAT =
            Parameter.single("format", "FORMAT", "html, or xlsx for the report's tables (default html).");

    public static final List<Parameter> ALL = List.of(
            REPORT_FORMAT,
            ENERGY_OF,
            FARMS,
            LANG,
            DefaultsAnswer.CHOSEN,
            TESTS,
            LIDAR,
            MIN_SPEED,
            MAX_SPEED,
            SECTOR,
            ComparisonParameters.SPEED_SECTOR,
            TARGET,
            FILLED_FROM,
            METHOD,
            SECTORS,
            OPTIONAL_TURBINE,
            McpParameters.HUB_HEIGHT,
            SharedParameters.SHEAR_BY,
            ClimateParameters.DENSITY,
            FROM,
            TO,
            EXPONENT,
            N,
            BASE,
            INTERPOLATION,
            RULES);

    private ReportParameters() {}
}
