package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import kazami.analysis.mcp.Ranking;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /mcp/methods}. */
public record RankingAnswer(
        @JsonUnwrapped McpInputs inputs, @JsonUnwrapped Ranking ranking) {
    static RankingAnswer of(Home home, Site site, Request request) throws IOException {
        McpRequest asked = McpRequest.of(home, site, request, true);
        return new RankingAnswer(asked.described(), Ranking.of(asked.campaign(), asked.turbine()));
    }
}
