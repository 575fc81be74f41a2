package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Mcp;
import kazami.analysis.mcp.Method;
import kazami.ingest.grid.Position;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** {@code /mcp/long-term}. */
public record LongTermAnswer(
        @JsonUnwrapped McpInputs inputs,
        Method method,
        @JsonUnwrapped LongTerm longTerm,
        ClimateAnswer climate) {
    static LongTermAnswer of(Home home, Site site, Request request) throws IOException {
        McpRequest asked = McpRequest.of(home, site, request, true);
        LongTerm.Corrected corrected = asked.longTerm(new Mcp(asked.campaign(), asked.method()));
        Position position = WindSource.At.named(home, site, asked.query().target())
                .source()
                .site()
                .position();
        String name = asked.query().target() + " long-term from "
                + corrected.summary().reference();
        Subject subject = new Subject(
                site.id(),
                position.lat(),
                position.lon(),
                asked.inputs().height(),
                home.synthetic(),
                site.zone(),
                new SeriesSource(name, null, null, null, null, List.of(), null));
        int sectors = request.whole(Parameter.CLIMATE_SECTORS, 1, 360, 16);
        List<String> doubts = new ArrayList<>();
        Climate climate = Climate.of(
                corrected.series().apply(doubts),
                site.zone(),
                sectors,
                AirDensity.constant(AirDensity.STANDARD),
                List.of());
        return new LongTermAnswer(
                asked.described(),
                asked.method(),
                corrected.summary().withWarnings(doubts),
                new ClimateAnswer(subject, climate, Climate.BETZ_LIMIT));
    }
}
