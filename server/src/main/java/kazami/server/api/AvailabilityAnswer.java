package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import kazami.analysis.kpi.Availability;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /availability}. {@code zone} is that of its months. */
public record AvailabilityAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        @JsonUnwrapped SeriesSource source,
        @JsonUnwrapped Availability availability) {

    static AvailabilityAnswer of(Home home, Site site, Request request) throws IOException {
        Period period = request.period();
        SiteSeries found = SeriesSource.resolve(home, site, request, Parameter.OF, Period.ALL);
        return new AvailabilityAnswer(
                site.id(),
                home.synthetic(),
                site.zone(),
                SeriesSource.of(home, request.required(Parameter.OF), found),
                Availability.of(found.series(), found.recorded(), period, site.zone()));
    }
}
