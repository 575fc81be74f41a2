package kazami.server.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.mcp.Campaign;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.analysis.mcp.Method;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.McpQuery;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** What every MCP question has: its series, resolved and paired. */
record McpRequest(Home home, Site site, Request request, McpQuery query, McpQuery.Inputs inputs, Campaign campaign) {
    /** With {@code whole}, the references are read over all their time. */
    static McpRequest of(Home home, Site site, Request request, boolean whole) throws IOException {
        String target = request.required(Parameter.TARGET);
        List<String> given = request.all(Parameter.REFERENCES).stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        List<String> references = given.isEmpty() ? McpQuery.remembered(home, site, target) : given;
        if (references.isEmpty()) {
            throw Refusal.badParameter(
                    "reference is required, since site " + site.id()
                            + " remembers none for this target. kazami mcp-candidates, or /mcp/candidates, lists those near it.");
        }
        McpQuery query = new McpQuery(
                target,
                references,
                request.sectors(),
                request.read(Parameter.MCP_STEP, Values::duration).orElse(null),
                request.seriesOptions(request.period()));
        McpQuery.Inputs inputs = query.read(home, site, whole);
        return new McpRequest(home, site, request, query, inputs, query.campaign(inputs, site));
    }

    Method method() {
        return request.choice(Parameter.METHOD, Method.class).orElse(Method.LINEAR);
    }

    PowerCurve turbine() throws IOException {
        return request.turbine(home);
    }

    LongTerm.Corrected longTerm(Mcp mcp) throws IOException {
        Period period;
        try {
            period = Period.between(
                    request.read(Parameter.LONG_TERM_FROM, Values::time).orElse(null),
                    request.read(Parameter.LONG_TERM_TO, Values::time).orElse(null));
        } catch (Refusal refusal) {
            throw refusal.about("The long term");
        }
        return mcp.longTerm(period, turbine(), request.seed());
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
