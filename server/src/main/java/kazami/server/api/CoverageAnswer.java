package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.kpi.Availability;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;

/** {@code /coverage}: the availability of every measured height of a site. {@code zone} is that of its months. */
public record CoverageAnswer(String site, boolean synthetic, ZoneId zone, List<Row> series) {
    public record Row(String name, @JsonUnwrapped Availability availability) {}

    static CoverageAnswer of(Home home, Site site, Request request) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Dataset dataset : home.datasets().of(site)) {
            for (double height :
                    dataset.heights().stream().sorted(Comparator.reverseOrder()).toList()) {
                String name = dataset.name() + "@" + Numbers.plain(height);
                rows.add(new Row(
                        name,
                        AvailabilityAnswer.of(home, site, request.with(Parameter.OF, name))
                                .availability()));
            }
        }
        return new CoverageAnswer(site.id(), home.synthetic(), site.zone(), rows);
    }
}
