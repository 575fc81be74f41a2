package kazami.server.api;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import kazami.analysis.series.Period;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a dataset. Null ends are open.
 *
 * @param periods the rows of a flag log
 */
public record RuleAnswer(
        long id,
        Rule.Type type,
        boolean enabled,
        List<String> columns,
        @Nullable Instant from,
        @Nullable Instant to,
        String reason,
        Map<String, Double> settings,
        List<Double> ratios,
        int periods) {
    public static RuleAnswer of(Rule rule) {
        Period period = rule.period();
        return new RuleAnswer(
                rule.id(),
                rule.type(),
                rule.enabled(),
                rule.columns(),
                period.from() == Period.ALL.from() ? null : Instant.ofEpochSecond(period.from()),
                period.to() == Period.ALL.to() ? null : Instant.ofEpochSecond(period.to()),
                rule.reason(),
                rule.settings(),
                rule.ratios(),
                rule.spans().size());
    }

    public static List<RuleAnswer> all(Home home, Site site, String dataset) throws IOException {
        return home.rules().of(site, dataset).stream().map(RuleAnswer::of).toList();
    }
}
