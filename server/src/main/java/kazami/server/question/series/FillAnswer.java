package kazami.server.question.series;

import static kazami.server.document.Note.SOURCE_DETAIL;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.phrase;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Message;
import kazami.analysis.kpi.Grade;
import kazami.analysis.mcp.Method;
import kazami.ingest.query.site.Recipe;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Document;
import kazami.server.document.Value;

/**
 * How a filled dataset was made, and whether its inputs are still what they were.
 *
 * @param r2 of the speed; with {@code zeta}, {@code grade} and {@code reliable}, as when it was saved
 * @param changes why it is stale
 */
public record FillAnswer(
        String target,
        List<String> references,
        Method method,
        int sectors,
        double zeta,
        double r2,
        Grade grade,
        boolean reliable,
        boolean stale,
        @Message List<String> changes) {

    public static FillAnswer of(Home home, Site site, Recipe recipe) throws IOException {
        List<String> changes = recipe.changes(home, site);
        return new FillAnswer(
                recipe.target(),
                recipe.references(),
                recipe.method(),
                recipe.sectors(),
                recipe.zeta(),
                recipe.r2(),
                recipe.grade(),
                recipe.reliable(),
                !changes.isEmpty(),
                changes);
    }

    public List<String> warnings() {
        return stale ? List.of("The filled series is stale; fill it again. " + String.join(" ", changes)) : List.of();
    }

    public void addTo(Document doc) {
        Value how = phrase("{0} from {1} by {2} MCP", target, references, method);
        doc.note(SOURCE_DETAIL, "Filled: {0}; {1} % is measured.", how, fixed(100 * zeta, 1));
    }
}
