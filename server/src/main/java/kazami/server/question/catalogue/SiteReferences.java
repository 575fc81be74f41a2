package kazami.server.question.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.McpQuery;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.request.Request;

/** The MCP references that a site remembers. */
public final class SiteReferences {
    private SiteReferences() {}

    /** Refuses a new name that is no series. Returns the names without repeats. */
    static List<String> checked(Home home, Site site, List<String> names) throws IOException {
        if (names.size() > McpQuery.MOST_REFERENCES) {
            throw Refusal.badParameter("references: a site remembers at most " + McpQuery.MOST_REFERENCES + ".");
        }
        List<String> known = home.sites().references(site);
        for (String name : names) {
            if (!known.contains(name)) {
                WindSource.At.named(home, site, name).series(Request.NONE.seriesOptions(Period.ALL));
            }
        }
        return names.stream().distinct().toList();
    }

    public static void save(Home home, String id, List<String> names) throws IOException {
        Site site = home.sites().get(id);
        home.sites().setReferences(site, checked(home, site, names));
    }

    /** Reads a JSON array of series names. */
    public static List<String> ofJson(JsonNode array) {
        if (!array.isArray() || !array.valueStream().allMatch(JsonNode::isTextual)) {
            throw Refusal.badParameter(
                    "references must be a list of series names, such as [\"mast@58\", \"msm@100\"].");
        }
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
