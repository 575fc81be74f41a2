package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import kazami.analysis.mcp.Suitability;
import kazami.ingest.query.site.ReferenceCandidate;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /mcp/candidates}, the best correlated first. */
public record CandidatesAnswer(
        String site, boolean synthetic, String target, double radiusKm, List<Entry> candidates, List<String> warnings) {
    /**
     * @param kind a dataset's, or {@code model}
     * @param remembered whether it is one of the site's references
     */
    public record Entry(
            String name,
            String kind,
            double distanceKm,
            double years,
            boolean remembered,
            @JsonUnwrapped Suitability suitability) {}

    static CandidatesAnswer of(Home home, Site site, Request request) throws IOException {
        String target = request.required(Parameter.TARGET);
        double radius = request.number(Parameter.RADIUS, 0, 20_100).orElse(100.0);
        List<String> remembered = home.sites().references(site);
        List<ReferenceCandidate> near =
                ReferenceCandidate.near(home, site, target, radius, request.seriesOptions(request.period()));
        return new CandidatesAnswer(
                site.id(),
                home.synthetic(),
                target,
                radius,
                near.stream()
                        .map(one -> new Entry(
                                one.name(),
                                one.kind() == null ? "model" : Values.spelling(one.kind()),
                                one.distanceKm(),
                                one.years(),
                                remembered.contains(one.name()),
                                one.suitability()))
                        .toList(),
                near.stream()
                        .flatMap(one -> one.doubts().stream().map(doubt -> one.name() + ": " + doubt))
                        .toList());
    }
}
