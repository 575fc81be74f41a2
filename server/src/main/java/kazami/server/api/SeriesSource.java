package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import kazami.analysis.series.Period;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Site;
import kazami.ingest.link.PointWind;
import kazami.ingest.link.SiteSeries;
import kazami.ingest.logger.Channel;
import org.jspecify.annotations.Nullable;

/** Where a series in an answer came from: a measurement's columns, or a model's grid point and correction. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SeriesSource(
        String name,
        @Nullable List<Channel> channels,
        @JsonUnwrapped PointWind.@Nullable Account model) {
    static SeriesSource of(Request request, Parameter parameter, SiteSeries series) {
        return new SeriesSource(request.required(parameter), series.channels(), series.model());
    }

    static SiteSeries resolve(Home home, Site site, Request request, Parameter parameter, Period period)
            throws IOException {
        return SiteSeries.resolve(home, site, request.required(parameter), request.method(), period);
    }
}
