package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Site;
import kazami.ingest.quality.Quality;

/** {@code /quality}. */
public record QualityAnswer(
        String site,
        String dataset,
        boolean synthetic,
        List<RuleAnswer> rules,
        @JsonUnwrapped Quality quality) {
    static QualityAnswer of(Home home, Site site, Request request) throws IOException {
        String dataset = request.required(Parameter.SOURCE);
        return new QualityAnswer(
                site.id(),
                dataset,
                home.synthetic(),
                RuleAnswer.all(home, site, dataset),
                home.datasets().quality(site, dataset));
    }
}
