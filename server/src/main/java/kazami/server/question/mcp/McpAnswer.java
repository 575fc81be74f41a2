package kazami.server.question.mcp;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.mcp.McpParameters.LONG_TERM_FROM;
import static kazami.server.question.mcp.McpParameters.LONG_TERM_TO;
import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.question.mcp.McpParameters.SAVE_AS;
import static kazami.server.question.mcp.McpParameters.WITH_SERIES;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.SEED;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.mcp.Accuracy;
import kazami.analysis.mcp.Agreement;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.mcp.Filling;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.analysis.mcp.ReferenceFit;
import kazami.analysis.mcp.ReferenceFit.Sector;
import kazami.ingest.query.site.FilledDatasets;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.series.Records;
import org.jspecify.annotations.Nullable;

/**
 * {@code /mcp}.
 *
 * @param series the filled series, on request
 * @param saved the dataset that it was stored as
 */
public record McpAnswer(
        @JsonUnwrapped McpInputs inputs,
        @JsonUnwrapped @JsonIgnoreProperties("warnings") Filling filling,
        @Message List<String> warnings,
        LongTerm longTerm,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Records series,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Saved saved)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
                    "mcp",
                    "/mcp",
                    "Fill a series' gaps from references, grade the result, and correct it to the long term.",
                    McpAnswer.class,
                    McpStudy.parameters(
                            METHOD,
                            OPTIONAL_TURBINE,
                            LONG_TERM_FROM,
                            LONG_TERM_TO,
                            SEED,
                            McpParameters.RESIDUALS,
                            ClimateParameters.DENSITY,
                            WITH_SERIES),
                    (home, site, request) -> of(new McpStudy(home, site, request)))
            .savingBy(SAVE_AS);

    /** @param series its name */
    public record Saved(
            String series, boolean created, @JsonUnwrapped DatasetAnswer dataset) {}

    /** Stores the filled series where the request has {@code saveAs}. */
    public static McpAnswer of(McpStudy study) throws IOException {
        Mcp mcp = study.fitted();
        Filling filling = mcp.filling();
        LongTerm longTerm = study.longTerm().summary();
        Records series = null;
        if (study.request.flag(WITH_SERIES)) {
            FilledSeries filled = mcp.filled();
            series = Records.ofAll(
                    filled.series(), Records.Sources.of(filled, study.query.references(), filled.series()));
        }
        McpInputs inputs = study.described();
        Optional<String> name = study.request.text(SAVE_AS);
        return new McpAnswer(
                inputs,
                filling,
                inputs.uncleaned(filling.warnings()),
                longTerm,
                series,
                name.isEmpty() ? null : save(study, name.get(), filling, mcp.filled()));
    }

    private static Saved save(McpStudy study, String name, Filling filling, FilledSeries filled) throws IOException {
        Home home = study.home;
        Site site = study.site;
        boolean created = FilledDatasets.save(home, site, name, study.query, study.inputs, filling, filled);
        if (home.sites().references(site).isEmpty()) {
            home.sites().setReferences(site, study.query.references());
        }
        return new Saved(
                name + "@" + Numbers.plain(study.inputs.height()), created, DatasetAnswer.named(home, site.id(), name));
    }

    @Override
    public void layOut(Document doc) {
        inputs.addTo(doc);
        if (filling.filled() > 0) {
            doc.key("Filled series", filling.grade())
                    .key("Measured, ζ", "%", 100 * filling.zeta(), 1)
                    .key("R² of speed", "", filling.speed().whole().r2(), 4)
                    .key("Mean speed", "m/s", filling.speed().whole().mean(), 2)
                    .key("Reliable", phrase(filling.reliable() ? "Yes" : "No"));
        }
        Value counts = phrase(
                "{0} measured, {1} filled, {2} still empty", filling.measured(), filling.filled(), filling.unfilled());
        Value span = Value.span(filling.first(), filling.last());
        doc.gap().note("{0} MCP at {1}, {2}: {3}.", filling.method(), filling.step(), span, counts);
        Value trust = label(filling.reliable() ? "Reliable" : "Not reliable");
        doc.note("ζ = {0}. Grade of the filled series: {1} ({2}).", fixed(filling.zeta(), 4), filling.grade(), trust);
        addAccuracy(doc);
        addFits(doc);
        LongTermAnswer.addSummary(doc.warn(warnings).section(LISTING, 3, "Long term"), longTerm);
        if (series != null) {
            series.addTo(doc);
        }
        if (saved != null) {
            String told = saved.created ? "Saved as {0}." : "Saved as {0}, in place of the earlier filling.";
            doc.gap().note(told, saved.series);
        }
    }

    /** The accuracy of one quantity's predictions, or of its filled series. NaN stands where the row has no figure. */
    private record Row(Value name, double count, double zeta, Accuracy.Whole fit) {
        static Stream<Row> of(String quantity, @Nullable Accuracy of) {
            if (of == null) {
                return Stream.empty();
            }
            Agreement mcp = of.mcp();
            Accuracy.Whole predicted =
                    new Accuracy.Whole(mcp.r2(), mcp.slope(), mcp.offset(), Double.NaN, Double.NaN, null);
            return Stream.of(
                    new Row(phrase("{0}, predicted", label(quantity)), of.count(), Double.NaN, predicted),
                    new Row(phrase("{0}, filled series", label(quantity)), Double.NaN, of.zeta(), of.whole()));
        }
    }

    private void addAccuracy(Document doc) {
        List<Row> rows = new ArrayList<>(Row.of("Speed", filling.speed()).toList());
        Row.of("Direction", filling.direction()).forEach(rows::add);
        Row.of("Std", filling.deviation()).forEach(rows::add);
        doc.table(MAIN, "Accuracy, by Enoki and Ishihara's formulas", rows)
                .column("", Row::name)
                .number("Records", "", 0, Row::count)
                .number("ζ", "", 4, Row::zeta)
                .number("R²", "", 4, row -> row.fit.r2())
                .number("Slope", "", 4, row -> row.fit.slope())
                .number("Offset", "", 4, row -> row.fit.offset())
                .number("Mean", "", 4, row -> row.fit.mean())
                .number("Std", "", 4, row -> row.fit.std())
                .column("Grade", row -> row.fit.grade() == null ? "" : row.fit.grade());
    }

    private void addFits(Document doc) {
        doc.table(MAIN, "References, in order of priority", filling.references())
                .column("Reference", ReferenceFit::name)
                .column("Pairs", ReferenceFit::count)
                .column("Step", ReferenceFit::step)
                .number("r", "", 4, ReferenceFit::correlation)
                .number("R²", "", 4, ReferenceFit::r2)
                .column("Gaps filled", ReferenceFit::filled);
        bySector(doc, "Slope by sector", "Slope", Sector::slope).zoomed();
        bySector(doc, "Offset by sector", "Offset (m/s)", Sector::offset);
        bySector(doc, "Veer by sector", "Veer (°)", Sector::veer);
        for (ReferenceFit fit : filling.references()) {
            doc.table(DETAIL, phrase("Sector fits of {0}", fit.name()), fit.sectors())
                    .column("Sector", Sector::name, "sector of " + fit.name())
                    .column("Pairs", Sector::count)
                    .number("Slope", "", 4, Sector::slope)
                    .number("Offset", "m/s", 3, Sector::offset)
                    .number("Veer", "°", 1, Sector::veer)
                    .number("Std slope", "", 3, Sector::stdSlope)
                    .number("Std offset", "", 3, Sector::stdOffset)
                    .column("Note", sector -> label(sector.fallback() ? "Fit of all sectors" : ""));
        }
    }

    /** A reference without direction has one fit for all sectors. */
    private Plot<Sector> bySector(Document doc, String title, String y, ToDoubleFunction<Sector> figure) {
        List<ReferenceFit> fits = filling.references();
        List<Sector> most = Collections.max(
                        fits, Comparator.comparingInt(fit -> fit.sectors().size()))
                .sectors();
        Plot<Sector> plot = Plot.byName(doc, title, "Sector of the reference", y, most, Sector::name);
        for (ReferenceFit fit : fits) {
            List<Sector> own = fit.sectors();
            plot.line(fit.name(), sector -> figure.applyAsDouble(own.get(most.indexOf(sector) % own.size())));
        }
        return plot;
    }
}
