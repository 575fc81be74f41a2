package kazami.server.question.climate;

import static kazami.server.question.climate.ClimateParameters.CALENDAR_ZONE;
import static kazami.server.request.SharedParameters.OF;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Coverage;
import kazami.analysis.series.Series;
import kazami.ingest.Zones;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.question.series.PointAnswer;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * The one series that a climate, turbulence or energy answer is of: a site's, or a model's at a position.
 *
 * @param site null at a position
 * @param zone of its months and hours
 * @param source its warnings go among those of the result, since an answer has one list
 */
public record Subject(
        @Nullable String site,
        double lat,
        double lon,
        double height,
        boolean synthetic,
        ZoneId zone,
        @JsonUnwrapped @JsonIgnoreProperties("warnings") SeriesSource source) {
    /** A subject with its series, cut to the request's period, and its air density. {@code named} is null at a position. */
    public record Resolved(
            Subject subject,
            Series series,
            Air air,
            @Nullable SiteSeries named) {
        /** The warnings of an answer that rests on the air's density. */
        List<String> warnings() {
            return Stream.concat(subject.source().warnings().stream(), air.warnings().stream())
                    .toList();
        }
    }

    public static Resolved ofSite(Home home, Site site, Request request) throws IOException {
        WindSource.At at = WindSource.At.named(home, site, request.required(OF));
        WindSource.Options options = request.seriesOptions(request.period());
        SiteSeries found = at.series(options);
        Position position = at.source().site().position();

        return new Resolved(
                new Subject(
                        site.id(),
                        position.lat(),
                        position.lon(),
                        at.height(),
                        home.synthetic(),
                        site.zone(),
                        SeriesSource.of(home, request.required(OF), found)),
                found.series().within(options.period()),
                Air.at(at, request, options.rules()),
                found);
    }

    static Resolved ofPoint(Home home, Request request) throws IOException {
        PointQuery query = PointAnswer.query(home, request);
        PointWind wind = request.refinement(home).read(home.archive().model(query.model()), query);
        Level level = query.level();
        String name = query.model() + "@" + Numbers.plain(level.value()) + (level.pressure() ? "hPa" : "");
        return new Resolved(
                new Subject(
                        null,
                        query.position().lat(),
                        query.position().lon(),
                        level.pressure() ? Double.NaN : level.value(),
                        home.synthetic(),
                        request.text(CALENDAR_ZONE).map(Zones::parse).orElse(Site.DEFAULT_ZONE),
                        SeriesSource.ofModel(name, wind.account())),
                WindSource.speedsOf(wind, name),
                Air.of(
                        request,
                        Double.isNaN(query.elevation())
                                ? wind.account().gridPoint().elevation()
                                : query.elevation(),
                        level.pressure() ? Double.NaN : level.value(),
                        null),
                null);
    }

    /** Opens a document with the series' source, its period and its warnings. */
    Document addTo(Document doc, Coverage coverage) {
        return period(source.addTo(doc.about(zone, synthetic)), zone, coverage);
    }

    static Document period(Document doc, ZoneId zone, Coverage coverage) {
        Value span = Value.span(coverage.first(), coverage.last());
        return doc.source("{0} record{s} {1}; months and hours in {2}.", coverage.count(), span, zone)
                .warn(coverage.warnings());
    }
}
