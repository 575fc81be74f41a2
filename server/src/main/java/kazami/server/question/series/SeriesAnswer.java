package kazami.server.question.series;

import static kazami.server.question.series.SeriesParameters.EXTRAS;
import static kazami.server.question.series.SeriesParameters.STEP;
import static kazami.server.request.SharedParameters.OF;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Averaging;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.site.FillOrigin;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** {@code /series}: every slot from the first to the last, with null in the gaps. */
public record SeriesAnswer(
        String site,
        boolean synthetic,
        @JsonUnwrapped SeriesSource source,
        Duration step,
        @JsonUnwrapped Records records)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "series",
            "/series",
            "A site's series, measured or modelled.",
            SeriesAnswer.class,
            SharedParameters.overSeries(OF, STEP, EXTRAS),
            SeriesAnswer::of);

    static SeriesAnswer of(Home home, Site site, Request request) throws IOException {
        Period period = request.period();
        Optional<Duration> step = request.read(STEP, Values::duration);
        if (request.flag(EXTRAS) && step.isPresent()) {
            throw Refusal.badParameter("extras are given record by record, so leave out step.");
        }
        // A mean that starts in the period is a mean of its whole step.
        Period read = new Period(
                period.from(), period.to() + step.map(Duration::toSeconds).orElse(0L));
        SiteSeries found = SeriesSource.resolve(home, site, request, OF, read);
        Series whole = step.map(coarser -> Averaging.toStep(found.series(), coarser, site.zone()))
                .orElse(found.series());
        Series series = whole.within(period);
        if (series.size() == 0) {
            Timeline all = whole.timeline();
            throw Refusal.unusable(whole.name() + " has no records between from and to. It runs from " + all.time(0)
                    + " to " + all.time(all.size() - 1) + ".");
        }
        FillOrigin fill = found.fill();
        FilledSeries marks = found.marks();
        Records records = Records.ofAll(
                series,
                marks == null
                        ? null
                        : Records.Sources.of(
                                marks,
                                fill == null
                                        ? List.of("refilled")
                                        : fill.recipe().references(),
                                series));
        return new SeriesAnswer(
                site.id(),
                home.synthetic(),
                SeriesSource.of(home, request.required(OF), found),
                Duration.ofSeconds(series.timeline().step()),
                request.flag(EXTRAS) ? records.with(extras(found, series.timeline())) : records);
    }

    private static Records.Extras extras(SiteSeries found, Timeline shown) {
        int from = found.series().timeline().slotAtOrAfter(shown.start());
        Map<Quantity, double[]> within = new EnumMap<>(Quantity.class);
        found.extras()
                .forEach((quantity, values) ->
                        within.put(quantity, Arrays.copyOfRange(values, from, from + shown.size())));
        return new Records.Extras(
                within.get(Quantity.GUST), within.get(Quantity.MAXIMUM), within.get(Quantity.DIRECTION_STD));
    }

    @Override
    public void layOut(Document doc) {
        records.export(source.addTo(doc));
    }
}
