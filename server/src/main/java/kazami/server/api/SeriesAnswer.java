package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.analysis.series.Averaging;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.site.FillOrigin;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /series}: every slot from the first to the last, with null in the gaps. */
public record SeriesAnswer(
        String site,
        boolean synthetic,
        @JsonUnwrapped SeriesSource source,
        Duration step,
        @JsonUnwrapped Records records)
        implements Records.Holder {

    static SeriesAnswer of(Home home, Site site, Request request) throws IOException {
        Period period = request.period();
        Optional<Duration> step = request.read(Parameter.STEP, Values::duration);
        if (request.flag(Parameter.EXTRAS) && step.isPresent()) {
            throw Refusal.badParameter("extras are given record by record, so leave out step.");
        }
        // A mean that starts in the period is a mean of its whole step.
        Period read = new Period(
                period.from(), period.to() + step.map(Duration::toSeconds).orElse(0L));
        SiteSeries found = SeriesSource.resolve(home, site, request, Parameter.OF, read);
        Series whole = step.map(coarser -> Averaging.toStep(found.series(), coarser, site.zone()))
                .orElse(found.series());
        Series series = whole.within(period);
        if (series.size() == 0) {
            Timeline all = whole.timeline();
            throw Refusal.unusable(whole.name() + " has no records between from and to. It runs from " + all.time(0)
                    + " to " + all.time(all.size() - 1) + ".");
        }
        FillOrigin fill = found.fill();
        Records records = Records.ofAll(
                series,
                fill == null
                        ? null
                        : Records.Sources.of(fill.marks(), fill.recipe().references(), series));
        return new SeriesAnswer(
                site.id(),
                home.synthetic(),
                SeriesSource.of(home, request.required(Parameter.OF), found),
                Duration.ofSeconds(series.timeline().step()),
                request.flag(Parameter.EXTRAS) ? records.with(extras(found, series.timeline())) : records);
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
}
