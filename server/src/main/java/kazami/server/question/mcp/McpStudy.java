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
import java.util.Optional;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.Campaign;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.analysis.mcp.Method;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.query.site.McpQuery;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.climate.Air;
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
    public McpStudy(Home home, Site site, Request asked) throws IOException {
        this.home = home;
        this.site = site;
        request = atHubHeight(home, site, asked);
        String target = request.required(TARGET);
        List<String> given = request.all(REFERENCES).stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        List<String> references = given.isEmpty() ? McpQuery.remembered(home, site, asked.required(TARGET)) : given;
        if (references.isEmpty()) {
            throw Refusal.badParameter(
                    "reference is required, since site " + site.id()
                            + " remembers none for this target. kazami mcp-candidates, or /mcp/candidates, lists those near it.");
        }
        query = new McpQuery(
                target,
                references,
                request.sectors(),
                byMonth() ? null : request.read(MCP_STEP, Values::duration).orElse(null),
                request.seriesOptions(request.period()));
        inputs = query.read(home, site, /* whole= */ true);
        campaign = query.campaign(inputs, site);
    }

    /** Returns the request with its target renamed to the hub's height, where one is given. */
    public static Request atHubHeight(Home home, Site site, Request request) throws IOException {
        String target = request.required(TARGET);
        Optional<Double> hub = request.number(McpParameters.HUB_HEIGHT, 1, 10_000);
        return hub.isEmpty()
                        || hub.get() == WindSource.At.named(home, site, target).height()
                ? request
                : request.with(TARGET, target.substring(0, target.indexOf('@') + 1) + Numbers.plain(hub.get()))
                        .with(SharedParameters.EXTRAPOLATE, "true");
    }

    private boolean byMonth() {
        return request.text(MCP_STEP)
                .filter(step -> step.strip().equalsIgnoreCase("P1M"))
                .isPresent();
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

    public LongTerm.Corrected longTerm() throws IOException {
        if (longTerm == null) {
            Air air = Air.at(
                    WindSource.At.named(home, site, query.target()),
                    request,
                    query.options().rules());
            Series target = inputs.target();
            double density = target.validSlots()
                    .mapToDouble(slot -> air.density().at(target.timeline().second(slot)))
                    .average()
                    .orElseThrow();
            LongTerm.Corrected found = fitted().longTerm(new LongTerm.Settings(
                    longTermPeriod(),
                    request.turbine(home),
                    request.seed(),
                    request.read(McpParameters.RESIDUALS, Values::flag).orElse(true),
                    Math.rint(density * 1e6) / 1e6,
                    byMonth()));
            longTerm = new LongTerm.Corrected(
                    found.summary().withWarnings(described().uncleaned(air.warnings())), found.series());
        }
        return longTerm;
    }

    /** Whether the long term is longer than the target's own valid records. */
    public boolean outlastsTarget() throws IOException {
        Series target = inputs.target();
        LongTerm found = longTerm().summary();
        return found.count() * found.step().toSeconds()
                > target.validSlots().count() * target.timeline().step();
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

    public McpInputs described() throws IOException {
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
