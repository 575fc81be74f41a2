package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.Optional;
import kazami.analysis.Numbers;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.mcp.Filling;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.ingest.query.site.FilledDatasets;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * {@code /mcp}.
 *
 * @param series the filled series, on request
 * @param saved the dataset that it was stored as
 */
public record McpAnswer(
        @JsonUnwrapped McpInputs inputs,
        @JsonUnwrapped Filling filling,
        LongTerm longTerm,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Records series,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Saved saved) {

    /** @param series its name */
    public record Saved(
            String series, boolean created, @JsonUnwrapped DatasetAnswer dataset) {}

    /** Stores the filled series where the request has {@code saveAs}. */
    static McpAnswer of(Home home, Site site, Request request) throws IOException {
        McpRequest asked = McpRequest.of(home, site, request, true);
        Mcp mcp = new Mcp(asked.campaign(), asked.method());
        Filling filling = mcp.filling();
        LongTerm longTerm = asked.longTerm(mcp).summary();
        Records series = null;
        if (request.flag(Parameter.WITH_SERIES)) {
            FilledSeries filled = mcp.filled();
            series = Records.ofAll(
                    filled.series(), Records.Sources.of(filled, asked.query().references(), filled.series()));
        }
        McpInputs inputs = asked.described();
        Optional<String> name = request.text(Parameter.SAVE_AS);
        return new McpAnswer(
                inputs,
                filling,
                longTerm,
                series,
                name.isEmpty() ? null : save(asked, name.get(), filling, mcp.filled()));
    }

    private static Saved save(McpRequest asked, String name, Filling filling, FilledSeries filled) throws IOException {
        Home home = asked.home();
        Site site = asked.site();
        boolean created = FilledDatasets.save(home, site, name, asked.query(), asked.inputs(), filling, filled);
        if (home.sites().references(site).isEmpty()) {
            home.sites().setReferences(site, asked.query().references());
        }
        return new Saved(
                name + "@" + Numbers.plain(asked.inputs().height()),
                created,
                DatasetAnswer.named(home, site.id(), name));
    }
}
