package kazami.server.question.quality;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kazami.analysis.Numbers;
import kazami.analysis.series.Period;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a dataset. Null ends are open.
 *
 * @param periods the rows of a flag log, or the periods of a fault that Kazami found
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
        int periods)
        implements Answer {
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

    /** Accepts the proposals that the request names, or all, and returns the rules that they became. */
    public static List<RuleAnswer> accept(Home home, Site site, String dataset, Request request) throws IOException {
        List<String> ids = request.all(RuleParameters.PROPOSALS).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .toList();
        return Measurements.of(home).accept(site, dataset, ids).stream()
                .map(RuleAnswer::of)
                .toList();
    }

    @Override
    public void layOut(Document doc) {
        addTo(doc, List.of(this));
    }

    public static Document addTo(Document doc, List<RuleAnswer> rules) {
        doc.table(MAIN, "Cleaning rules", rules)
                .column("Rule", RuleAnswer::id)
                .column("Type", RuleAnswer::type)
                .column("State", rule -> label(rule.enabled ? "On" : "Off"))
                .column("Columns", rule -> rule.columns.isEmpty() ? label("All") : rule.columns)
                .time("From", RuleAnswer::from)
                .time("To", RuleAnswer::to, "to")
                .column(
                        "Settings",
                        rule -> rule.periods > 0
                                ? phrase("{0} period{s}", rule.periods)
                                : Value.settings(rule.settings) + Numbers.list(rule.ratios))
                .column("Reason", RuleAnswer::reason);
        return doc;
    }
}
