package kazami.server.api;

import java.io.IOException;
import java.util.List;
import kazami.analysis.kpi.Grade;
import kazami.analysis.mcp.Method;
import kazami.ingest.query.site.Recipe;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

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
        List<String> changes) {

    static FillAnswer of(Home home, Site site, Recipe recipe) throws IOException {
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
}
