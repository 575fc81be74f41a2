package kazami.server.question.series;

import static kazami.server.document.Note.SOURCE_DETAIL;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Period;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.Extrapolation;
import kazami.ingest.query.site.FillOrigin;
import kazami.ingest.query.site.IfCleaned;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.records.Channel;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.question.quality.RuleAnswer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * Where a series in an answer came from: a measurement's columns, or a model's grid point and correction.
 *
 * @param refilled how many of its speeds are a neighbouring cup's
 * @param ifCleaned given while open proposals would change the series notably
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SeriesSource(
        String name,
        @Nullable List<Channel> channels,
        @Nullable List<RuleAnswer> rules,
        @Nullable Extrapolation extrapolation,
        @Nullable FillAnswer filled,
        @Nullable Integer refilled,
        @Nullable IfCleaned ifCleaned,
        @JsonIgnore List<String> doubts,
        @JsonUnwrapped @JsonIgnoreProperties("warnings") PointWind.@Nullable Account model) {
    @JsonProperty
    @Message
    public List<String> warnings() {
        return model != null
                ? model.warnings()
                : filled != null
                        ? filled.warnings()
                        : Stream.concat(uncleaned().stream(), doubts.stream()).toList();
    }

    /** Returns the warning of open proposals, if it has one. An answer on several series repeats it among its own. */
    public List<String> uncleaned() {
        return ifCleaned == null ? List.of() : List.of(name + ": " + ifCleaned.warning());
    }

    /** Returns the warnings of open proposals of all the sources, and then an answer's own. */
    public static List<String> uncleaned(List<SeriesSource> sources, List<String> own) {
        return Stream.concat(sources.stream().flatMap(source -> source.uncleaned().stream()), own.stream())
                .distinct()
                .toList();
    }

    public static SeriesSource ofModel(String name, PointWind.@Nullable Account account) {
        return new SeriesSource(name, null, null, null, null, null, null, List.of(), account);
    }

    public static SeriesSource of(Home home, String name, SiteSeries series) throws IOException {
        FillOrigin fill = series.fill();
        FilledSeries refilled = series.refilled();
        return new SeriesSource(
                name,
                series.channels(),
                series.channels() == null
                        ? null
                        : series.rules().stream().map(RuleAnswer::of).toList(),
                series.extrapolation(),
                fill == null ? null : FillAnswer.of(home, fill.site(), fill.recipe()),
                refilled == null
                        ? null
                        : (int) Arrays.stream(refilled.speedSource())
                                .filter(source -> source > 0)
                                .count(),
                series.unaccepted().ifCleaned(),
                series.doubts().stream().map(doubt -> name + ": " + doubt).toList(),
                series.model());
    }

    public static SiteSeries resolve(Home home, Site site, Request request, Parameter parameter, Period period)
            throws IOException {
        return WindSource.At.named(home, site, request.required(parameter)).series(request.seriesOptions(period));
    }

    /** Says in a document where the series came from, and gives its warnings. */
    public Document addTo(Document doc) {
        if (model != null) {
            model.gridPoints().forEach(part -> addGridPoint(doc, model, part));
            if (model.interpolation() == Interpolation.BILINEAR) {
                doc.hint("That is the nearest of the four points from which U and V are blended.");
            } else if (model.interpolation() == Interpolation.SEA) {
                doc.hint("That is the nearest point at sea.");
            }
        } else if (channels != null) {
            Function<Channel, Value> read = one -> phrase("{0} from '{1}'", one.quantity(), one.column());
            doc.source("{0}: {1}.", name, channels.stream().map(read).toList());
        }
        if (rules != null && !rules.isEmpty()) {
            Stream<Value> named = rules.stream().map(rule -> phrase("{0} ({1})", rule.id(), rule.type()));
            doc.note(SOURCE_DETAIL, "Rules applied: {0}.", named.toList());
        }
        if (refilled != null && refilled > 0) {
            doc.note(SOURCE_DETAIL, "{0} speed{s} came from a neighbouring cup.", refilled);
        }
        if (filled != null) {
            filled.addTo(doc);
        }
        doc.warn(warnings());
        if (extrapolation != null) {
            Value exponent = phrase(
                    extrapolation.heights().isEmpty() ? "the given exponent, {0}" : "the measured exponent, {0}",
                    fixed(extrapolation.exponent(), 3));
            doc.note(SOURCE_DETAIL, "Extrapolated from {0} m with {1}.", extrapolation.base(), exponent);
            if (extrapolation.shearBy() != null) {
                doc.note(
                        SOURCE_DETAIL,
                        "Where the shear at {0} m gives one, each record takes the exponent of its group: {1}.",
                        extrapolation.heights(),
                        extrapolation.shearBy());
            }
        }
        return doc;
    }

    private void addGridPoint(Document doc, PointWind.Account account, PointWind.Served part) {
        Value how = account.pinned() ? label("Pinned") : Value.of(account.interpolation());
        Value times = phrase(account.gridPoints().size() > 1 ? ", {0}" : "", Value.span(part.first(), part.last()));
        GridPoint point = part.gridPoint();
        Value place = new Value.Place(point.lat(), point.lon(), true);
        doc.source("{0}: grid point {1} ({2}), {3} km away{4}.", name, place, how, fixed(point.distanceKm(), 2), times);
        doc.note(SOURCE_DETAIL, "{0}", prose(part.correction().description()));
    }

    /** Adds the table of a model's grid points around the position. */
    public void addNeighboursTo(Document doc) {
        Predicate<GridPoint> used = point -> model != null && point.equals(model.gridPoint());
        doc.table(MAIN, "The four grid points around", model == null ? List.of() : model.neighbours())
                .column("Neighbour", point -> new Value.Place(point.lat(), point.lon(), used.test(point)))
                .number("Distance", "km", 2, GridPoint::distanceKm, "km")
                .number("Terrain", "m", 1, GridPoint::elevation)
                .column("Surface", point -> label(point.land() ? "Land" : "Sea"))
                .column("", point -> label(used.test(point) ? "Used" : ""))
                .aid();
    }
}
