package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import kazami.analysis.mcp.Validation;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /mcp/validation}. */
public record ValidationAnswer(
        @JsonUnwrapped McpInputs inputs, @JsonUnwrapped Validation validation) {
    static ValidationAnswer of(Home home, Site site, Request request) throws IOException {
        McpRequest asked = McpRequest.of(home, site, request, true);
        return new ValidationAnswer(asked.described(), Validation.of(asked.campaign(), asked.method()));
    }
}
