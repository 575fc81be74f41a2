package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import kazami.analysis.climate.Turbulence;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /turbulence}. */
public record TurbulenceAnswer(
        @JsonUnwrapped Subject subject, @JsonUnwrapped Turbulence turbulence) {
    static TurbulenceAnswer of(Home home, Site site, Request request) throws IOException {
        Subject.Resolved found = Subject.ofSite(home, site, request);
        return new TurbulenceAnswer(
                found.subject(),
                Turbulence.of(
                        found.series(),
                        request.sectors(),
                        site.zone(),
                        found.subject().source().warnings()));
    }
}
