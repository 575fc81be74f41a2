package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import kazami.analysis.series.Period;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.Extrapolation;
import kazami.ingest.query.site.FillOrigin;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.records.Channel;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** Where a series in an answer came from: a measurement's columns, or a model's grid point and correction. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SeriesSource(
        String name,
        @Nullable List<Channel> channels,
        @Nullable List<RuleAnswer> rules,
        @Nullable Extrapolation extrapolation,
        @Nullable FillAnswer filled,
        @JsonIgnore List<String> doubts,
        @JsonUnwrapped @JsonIgnoreProperties("warnings") PointWind.@Nullable Account model) {
    @JsonProperty
    public List<String> warnings() {
        return model != null ? model.warnings() : filled != null ? filled.warnings() : doubts;
    }

    static SeriesSource of(Home home, String name, SiteSeries series) throws IOException {
        FillOrigin fill = series.fill();
        return new SeriesSource(
                name,
                series.channels(),
                series.channels() == null
                        ? null
                        : series.rules().stream().map(RuleAnswer::of).toList(),
                series.extrapolation(),
                fill == null ? null : FillAnswer.of(home, fill.site(), fill.recipe()),
                series.doubts().stream().map(doubt -> name + ": " + doubt).toList(),
                series.model());
    }

    static SiteSeries resolve(Home home, Site site, Request request, Parameter parameter, Period period)
            throws IOException {
        return WindSource.At.named(home, site, request.required(parameter)).series(request.seriesOptions(period));
    }
}
