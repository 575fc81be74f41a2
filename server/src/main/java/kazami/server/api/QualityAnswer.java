package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.Quality;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;

/** {@code /quality}. The warnings are what the reading of its files left in doubt. */
public record QualityAnswer(
        String site,
        String dataset,
        boolean synthetic,
        List<RuleAnswer> rules,
        @JsonUnwrapped Quality quality,
        List<String> warnings) {
    static QualityAnswer of(Home home, Site site, Request request) throws IOException {
        String dataset = request.required(Parameter.SOURCE);
        Dataset stored = home.datasets().get(site, dataset);
        return new QualityAnswer(
                site.id(),
                dataset,
                home.synthetic(),
                RuleAnswer.all(home, site, dataset),
                Measurements.of(home).quality(site, dataset),
                stored.doubts(stored.channels()));
    }
}
