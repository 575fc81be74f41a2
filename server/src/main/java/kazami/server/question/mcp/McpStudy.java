package kazami.server.question.mcp;

import static kazami.server.question.mcp.McpParameters.LONG_TERM_FROM;
import static kazami.server.question.mcp.McpParameters.LONG_TERM_TO;
import static kazami.server.question.mcp.McpParameters.MCP_STEP;
import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.question.mcp.McpParameters.REFERENCES;
import static kazami.server.question.mcp.McpParameters.TARGET;
import static kazami.server.request.SharedParameters.SECTORS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.Campaign;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.analysis.mcp.Method;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.McpQuery;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** The series of an MCP, read and paired. It fits them once, however many questions a report asks of it. */
public final class McpStudy {
    final Home home;
    final Site site;
    final Request request;
    final McpQuery query;
    final McpQuery.Inputs inputs;
    final Campaign campaign;
    private @Nullable Mcp fitted;
    private LongTerm.@Nullable Corrected longTerm;

    /** The references are read over all their time, which the long term needs. */
    public McpStudy(Home home, Site site, Request request) throws IOException {
        this.home = home;
        this.site = site;
        this.request = request;
        String target = request.required(TARGET);
        List<String> given = request.all(REFERENCES).stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        List<String> references = given.isEmpty() ? McpQuery.remembered(home, site, target) : given;
        if (references.isEmpty()) {
            throw Refusal.badParameter(
                    "reference is required, since site " + site.id()
                            + " remembers none for this target. kazami mcp-candidates, or /mcp/candidates, lists those near it.");
        }
        query = new McpQuery(
                target,
                references,
                request.sectors(),
                request.read(MCP_STEP, Values::duration).orElse(null),
                request.seriesOptions(request.period()));
        inputs = query.read(home, site, /* whole= */ true);
        campaign = query.campaign(inputs, site);
    }

    /** The parameters that every MCP question takes, then a question's own. */
    static List<Parameter> parameters(Parameter... own) {
        return SharedParameters.overSeries(Parameter.join(List.of(TARGET, REFERENCES, SECTORS, MCP_STEP), own)
                .toArray(Parameter[]::new));
    }

    Method method() {
        return request.choice(METHOD, Method.class).orElse(Method.LINEAR);
    }

    Mcp fitted() {
        if (fitted == null) {
            fitted = new Mcp(campaign, method());
        }
        return fitted;
    }

    LongTerm.Corrected longTerm() throws IOException {
        if (longTerm == null) {
            longTerm = fitted().longTerm(longTermPeriod(), request.turbine(home), request.seed());
        }
        return longTerm;
    }

    private Period longTermPeriod() {
        try {
            return Period.between(
                    request.read(LONG_TERM_FROM, Values::time).orElse(null),
                    request.read(LONG_TERM_TO, Values::time).orElse(null));
        } catch (Refusal refusal) {
            throw refusal.about("The long term");
        }
    }

    McpInputs described() throws IOException {
        List<SeriesSource> references = new ArrayList<>();
        for (int place = 0; place < query.references().size(); place++) {
            references.add(SeriesSource.of(
                    home, query.references().get(place), inputs.found().get(place + 1)));
        }
        return new McpInputs(
                site.id(),
                home.synthetic(),
                site.zone(),
                SeriesSource.of(home, query.target(), inputs.found().get(0)),
                references);
    }
}
