package kazami.server.question.comparison;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.comparison.ComparisonParameters.PAIRS;
import static kazami.server.question.comparison.ComparisonParameters.REFERENCE;
import static kazami.server.question.comparison.ComparisonParameters.TEST;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.comparison.Breakdowns;
import kazami.analysis.comparison.Breakdowns.Hour;
import kazami.analysis.comparison.Breakdowns.Lead;
import kazami.analysis.comparison.Breakdowns.Month;
import kazami.analysis.comparison.Breakdowns.Sector;
import kazami.analysis.comparison.Comparison;
import kazami.analysis.comparison.Comparison.Bin;
import kazami.analysis.comparison.Scores;
import kazami.analysis.series.Pairs;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/** {@code /comparison}. {@code zone} is that of its months and hours. */
public record ComparisonAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        SeriesSource test,
        SeriesSource reference,
        @JsonUnwrapped @JsonIgnoreProperties("warnings") Comparison comparison,
        @Message List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PairedSpeeds pairs)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "compare",
            "/comparison",
            "ME and RMSE of one series against another.",
            ComparisonAnswer.class,
            SharedParameters.overSeries(TEST, REFERENCE, PAIRS),
            ComparisonAnswer::of);
    private static final long OVERLAY_SECONDS = 14 * 86400;

    public record PairedSpeeds(List<Instant> time, double[] test, double[] reference) {
        static PairedSpeeds of(Pairs pairs) {
            return new PairedSpeeds(
                    pairs.all().mapToObj(pairs::time).toList(),
                    pairs.all().mapToDouble(pairs::testSpeed).toArray(),
                    pairs.all().mapToDouble(pairs::referenceSpeed).toArray());
        }
    }

    public static ComparisonAnswer of(Home home, Site site, Request request) throws IOException {
        TestAndReference both = TestAndReference.of(home, site, request);
        SeriesSource test = SeriesSource.of(home, request.required(TEST), both.test());
        SeriesSource reference = SeriesSource.of(home, request.required(REFERENCE), both.reference());
        Comparison comparison = Comparison.ofTestAndReference(
                both.test().operand(), both.reference().operand(), both.period(), site.zone());
        List<String> own = Stream.concat(comparison.warnings().stream(), both.unequalHeights().stream())
                .toList();
        return new ComparisonAnswer(
                site.id(),
                home.synthetic(),
                site.zone(),
                test,
                reference,
                comparison,
                SeriesSource.uncleaned(List.of(test, reference), own),
                request.flag(PAIRS) ? PairedSpeeds.of(both.pairs()) : null);
    }

    @Override
    public void layOut(Document doc) {
        Scores scores = comparison.scores();
        Value span = Value.span(comparison.first(), comparison.last());
        reference.addTo(test.addTo(doc));
        doc.key("ME", "m/s", scores.me(), 2)
                .key("RMSE", "m/s", scores.rmse(), 2)
                .key("Relative ME", "%", scores.relativeMe(), 1)
                .key("Correlation", "", scores.correlation(), 3)
                .source(
                        "{0} pair{s} at {1}, {2}. Speeds in m/s; months and hours in {3}.",
                        scores.count(), comparison.step(), span, zone);
        Scores raw = comparison.uncorrected();
        List<Map.Entry<String, Scores>> overall = raw == null
                ? List.of(Map.entry("All", scores))
                : List.of(Map.entry("Uncorrected", raw), Map.entry("Corrected", scores));
        scores(doc.table(MAIN, "Scores", overall).column("", row -> label(row.getKey())), Map.Entry::getValue);
        doc.gap().hint("ME is the mean of {0} less {1}.", test.name(), reference.name());
        if (!Double.isNaN(comparison.zeroMeExponent())) {
            doc.note("ME would be zero with exponent {0}.", fixed(comparison.zeroMeExponent(), 3));
        }
        Optional.ofNullable(comparison.direction())
                .ifPresent(error ->
                        doc.note("Direction: ME {0}°, RMSE {1}°.", fixed(error.me(), 1), fixed(error.rmse(), 1)));
        Optional.ofNullable(comparison.timeShift())
                .filter(shift -> shift.records() == 0)
                .ifPresent(shift -> doc.note("The time shift that correlates best is {0} h.", shift.hours()));
        addFigures(doc);
        Breakdowns parts = comparison.breakdowns();
        addPart(doc, DETAIL, "By month", "Month", parts.byMonth(), Month::month, Month::scores);
        addPart(doc, LISTING, "By hour", "Hour", parts.byHour(), Hour::hour, Hour::scores);
        addPart(doc, DETAIL, "By sector", "Sector", parts.bySector(), Sector::sector, Sector::scores);
        Function<Lead, Object> hours = lead -> Math.rint(100 * lead.leadHours()) / 100;
        addPart(doc, DETAIL, "By forecast lead", "Lead h", parts.byLead(), hours, Lead::scores);
        doc.table(LISTING, "Distribution of speed", comparison.histogram())
                .column("Speed", bin -> phrase("{0} to {1}", bin.from(), bin.to()))
                .number("Test", "%", 1, Bin::test)
                .number("Reference", "%", 1, Bin::reference);
        if (pairs != null) {
            doc.table(LISTING, "Pairs", pairs.time.size())
                    .time("Time", pairs.time::get)
                    .number("Test", "", 2, i -> pairs.test[i])
                    .number("Reference", "", 2, i -> pairs.reference[i]);
        }
        doc.warn(warnings);
    }

    private static <T> void addPart(
            Document doc,
            Role role,
            String caption,
            String title,
            List<T> rows,
            Function<T, Object> name,
            Function<T, Scores> of) {
        Plot.byName(doc, caption, title, "Error (m/s)", rows, name)
                .bars("ME", row -> of.apply(row).me())
                .line("RMSE", row -> of.apply(row).rmse());
        scores(doc.table(role, caption, rows).column(title, name), of);
    }

    private static <T> void scores(Table<T> table, Function<T, Scores> of) {
        table.column("Pairs", row -> of.apply(row).count())
                .number("Test", "m/s", 2, row -> of.apply(row).meanTest(), "test")
                .number("Reference", "m/s", 2, row -> of.apply(row).meanReference(), "reference")
                .number("ME", "m/s", 2, row -> of.apply(row).me(), "ME")
                .number("RMSE", "m/s", 2, row -> of.apply(row).rmse(), "RMSE")
                .number("ME", "%", 1, row -> of.apply(row).relativeMe())
                .number("RMSE", "%", 1, row -> of.apply(row).relativeRmse())
                .number("r", "", 3, row -> of.apply(row).correlation());
    }

    private void addFigures(Document doc) {
        if (pairs != null) {
            long shown = Math.max(OVERLAY_SECONDS, 60 * comparison.step().toSeconds());
            Instant end = comparison.first().plusSeconds(shown);
            List<Instant> early = pairs.time.stream().takeWhile(end::isAfter).toList();
            Plot.of(doc, "The start of the period", "", "Speed (m/s)")
                    .track(reference.name(), early, pairs.reference, Double.NaN)
                    .track(test.name(), early, pairs.test, Double.NaN);
            Plot.of(doc, "Scatter", reference.name() + " (m/s)", test.name() + " (m/s)")
                    .cloud(pairs.reference, pairs.test);
        }
        List<Bin> bins = comparison.histogram();
        Plot.against(doc, "Distribution of speed", "Speed (m/s)", "Frequency (%)", bins, bin -> bin.from() + 0.5)
                .bars(reference.name(), Bin::reference)
                .line(test.name(), Bin::test);
    }
}
