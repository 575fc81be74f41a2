package kazami.server.question.mcp;

import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.joined;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.plain;
import static kazami.server.question.mcp.McpParameters.CLIMATE_SECTORS;
import static kazami.server.question.mcp.McpParameters.LONG_TERM_FROM;
import static kazami.server.question.mcp.McpParameters.LONG_TERM_TO;
import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.SEED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.LongTerm.Year;
import kazami.analysis.mcp.Method;
import kazami.analysis.mcp.MonthlyFit;
import kazami.analysis.series.Homogeneity;
import kazami.ingest.grid.Position;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Table.Entry;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.document.plot.WindRose;
import kazami.server.question.climate.ClimateAnswer;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.climate.Subject;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Parameter;

/** {@code /mcp/long-term}. */
public record LongTermAnswer(
        @JsonUnwrapped McpInputs inputs,
        Method method,
        @JsonUnwrapped LongTerm longTerm,
        ClimateAnswer climate) implements Answer {
    /** The parameters that settle a long-term energy. */
    public static final List<Parameter> PARAMETERS = McpStudy.parameters(
            METHOD,
            OPTIONAL_TURBINE,
            LONG_TERM_FROM,
            LONG_TERM_TO,
            SEED,
            McpParameters.RESIDUALS,
            ClimateParameters.DENSITY,
            McpParameters.HUB_HEIGHT);

    public static final Question QUESTION = Question.ofSite(
                    "mcp-long-term",
                    "/mcp/long-term",
                    "The long-term mean, climate and energy of a target.",
                    LongTermAnswer.class,
                    Parameter.join(PARAMETERS, CLIMATE_SECTORS),
                    (home, site, request) -> of(new McpStudy(home, site, request)))
            .withTab();

    public static LongTermAnswer of(McpStudy study) throws IOException {
        LongTerm.Corrected corrected = study.longTerm();
        Home home = study.home;
        Site site = study.site;
        Position position = WindSource.At.named(home, site, study.query.target())
                .source()
                .site()
                .position();
        String name =
                study.query.target() + " long-term from " + corrected.summary().reference();
        Subject subject = new Subject(
                site.id(),
                position.lat(),
                position.lon(),
                study.inputs.height(),
                home.synthetic(),
                site.zone(),
                SeriesSource.ofModel(name, null));
        int sectors = study.request.whole(CLIMATE_SECTORS, 1, 360, 16);
        List<String> doubts = new ArrayList<>();
        Climate climate = Climate.of(
                corrected.series().apply(doubts),
                site.zone(),
                sectors,
                AirDensity.constant(corrected.summary().energy().density()),
                List.of());
        return new LongTermAnswer(
                study.described(),
                study.method(),
                corrected.summary().withWarnings(doubts),
                new ClimateAnswer(subject, climate, Climate.BETZ_LIMIT, false));
    }

    @Override
    public String tab() {
        return climate.tab();
    }

    @Override
    public void layOut(Document doc) {
        inputs.addTo(doc)
                .key("Long-term mean", "m/s", longTerm.mean(), 2)
                .key("Mean on the overlap", "m/s", longTerm.overlapMean(), 2)
                .key("P50, gross", "MWh", longTerm.energy().p50Mwh(), 0)
                .key("P90 of the correction alone", "MWh", longTerm.energy().p90Mwh(), 0)
                .gap();
        addSummary(doc, longTerm);
        // A few days at an end of the record would tower over the years.
        List<Year> drawn =
                longTerm.yearly().stream().filter(year -> year.coverage() >= 10).toList();
        Function<Year, String> name = year -> year.year() + (year.whole() ? "" : "*");
        Plot.byName(doc, "Yearly means (* part of a year)", "Year", "Mean speed (m/s)", drawn, name)
                .bars("", Year::mean);
        doc.figure(new WindRose(climate.climate().plain()));
        doc.table(LISTING, "By year", longTerm.yearly())
                .column("Year", year -> plain(year.year(), 0))
                .number("Coverage", "%", 1, Year::coverage)
                .number("Reference", "m/s", 3, Year::referenceMean)
                .number("Target", "m/s", 3, Year::mean)
                .column("Note", year -> label(year.whole() ? "" : "Part year"));
        climate.layOut(doc.section(LISTING, 3, "Long-term climate"));
    }

    static void addSummary(Document doc, LongTerm result) {
        LongTerm.Yield energy = result.energy();
        Value span = Value.span(result.first(), result.last());
        doc.note("Long term from {0}: {1} years of records, {2}.", result.reference(), fixed(result.years(), 2), span);
        Table.ofFigures(
                doc,
                MAIN,
                new Entry("Measured mean on the overlap", result.overlapMean(), 3, "m/s"),
                new Entry("Long-term mean", result.mean(), 3, "m/s"),
                new Entry("95 % interval, low", result.interval().low(), 3, "m/s"),
                new Entry("95 % interval, high", result.interval().high(), 3, "m/s"),
                new Entry(label("P50, gross, {0}", energy.turbine()), energy.p50Mwh(), 0, "MWh a year"),
                new Entry("P90 of the long-term average", energy.p90Mwh(), 0, "MWh a year"),
                new Entry("P90 of one year", energy.p90OneYearMwh(), 0, "MWh"));
        Function<List<String>, Value> listed =
                items -> joined("; ", items.stream().map(Value::prose).toList());
        LongTerm.Interval interval = result.interval();
        Value draws = phrase("{0} draw{s}, seed {1}", interval.draws(), String.valueOf(interval.seed()));
        doc.gap().note("The interval and P90 ({0}) include {1}.", draws, listed.apply(result.includes()));
        doc.note("They leave out {0}.", listed.apply(result.excludes())).warn(result.warnings());
        doc.hint(
                result.residuals()
                        ? "The climate and the energy have the fit's scatter put back."
                        : "The climate and the energy are of the bare fit, which narrows the distribution.");
        doc.hint(
                "This P90 is gross, and of the correction alone. Net energy has the losses and the whole uncertainty.");
        MonthlyFit monthly = result.monthly();
        if (monthly != null) {
            doc.hint(
                    "The {0} monthly means correlate with R² {1}, and give a long-term mean of {2} m/s.",
                    monthly.months(), fixed(monthly.r2(), 3), fixed(monthly.mean(), 2));
        }
        Homogeneity.Trend trend = result.homogeneity().trend();
        if (trend != null && result.homogeneity().warnings("").isEmpty()) {
            doc.hint(
                    "The reference shows no significant step or trend ({0} % a decade).",
                    fixed(trend.percentPerDecade(), 1));
        }
    }
}
