package kazami.server.question.comparison;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.request.SharedParameters.OF;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kazami.analysis.kpi.Availability;
import kazami.analysis.kpi.Availability.Month;
import kazami.analysis.kpi.Stage;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.query.site.IfCleaned;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * {@code /availability}.
 *
 * @param zone of its months
 * @param measured without the records that were filled, which earn no stage; null where there are none
 * @param stageIfCleaned with the open proposals accepted; null unless they matter
 */
public record AvailabilityAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        @JsonUnwrapped SeriesSource source,
        @JsonUnwrapped Availability availability,
        @JsonInclude(JsonInclude.Include.NON_NULL) Availability.@Nullable Shares measured,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Stage stageIfCleaned)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "availability",
            "/availability",
            "System and post-processed availability, by month.",
            AvailabilityAnswer.class,
            SharedParameters.overSeries(OF),
            AvailabilityAnswer::of);
    private static final YearMonth ALL_MONTHS = YearMonth.of(0, 1);

    static AvailabilityAnswer of(Home home, Site site, Request request) throws IOException {
        Period period = request.period();
        SiteSeries found = SeriesSource.resolve(home, site, request, OF, Period.ALL);
        Function<Series, Availability> of = series -> Availability.of(series, found.recorded(), period, site.zone());
        SeriesSource source = SeriesSource.of(home, request.required(OF), found);
        Availability whole = of.apply(found.series());
        FilledSeries marks = found.marks();
        Availability measured = marks == null ? null : of.apply(marks.measuredPart());
        IfCleaned cleaned = source.ifCleaned();
        return new AvailabilityAnswer(
                site.id(),
                home.synthetic(),
                site.zone(),
                source,
                measured == null ? whole : whole.at(measured.stage()),
                measured == null ? null : measured.overall(),
                cleaned == null ? null : of.apply(cleaned.series()).stage());
    }

    @Override
    public void layOut(Document doc) {
        Stage stage = availability.stage();
        Availability.Shares overall = availability.overall();
        source.addTo(doc)
                .key(
                        stageIfCleaned == null ? "Stage" : "Stage if cleaned",
                        Objects.requireNonNullElse(stageIfCleaned, stage))
                .key("System", "%", overall.system(), 1)
                .key("Post-processed", "%", overall.postProcessed(), 1)
                .source(
                        "From {0} to {1}; months in {2}. Stage: {3}.",
                        availability.first(), availability.last(), zone, stage);
        if (measured != null) {
            doc.notice(
                    Notice.WARNING,
                    "These shares count filled records. Only {0} % was measured, and the stage is of that.",
                    Value.fixed(measured.postProcessed(), 1));
        }
        List<Month> months = availability.monthly();
        doc.hint(
                "Commercial: system 95 % in each month and 97 % overall; post-processed 85 % and 90 %. Pre-commercial: 90 % and 95 %; 80 % and 85 %.");
        Plot.byName(doc, "Availability by month", phrase("Month ({0})", zone), "Availability (%)", months, Month::month)
                .wide()
                .zoomed()
                .line("System", Month::system)
                .line("Post-processed", Month::postProcessed)
                .level("95 %", 95)
                .level("85 %", 85);
        List<Month> rows = new ArrayList<>(months);
        // The last row is the whole period, which has no month of its own.
        rows.add(new Month(ALL_MONTHS, availability.slots(), overall.system(), overall.postProcessed()));
        doc.table(DETAIL, "Availability by month", rows)
                .column("Month", row -> row.month().equals(ALL_MONTHS) ? label("Overall") : row.month())
                .column("Time slots", Month::slots, "slots")
                .number("System", "%", 2, Month::system)
                .number("Post-processed", "%", 2, Month::postProcessed);
    }
}
