package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.fixed;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.ingest.query.quality.Quality;
import kazami.server.api.QualityAnswer;
import kazami.server.api.RuleAnswer;

/** Flags, rules and proposals, as text. */
record QualityReports(Report report) {
    void quality(QualityAnswer answer) {
        Quality quality = answer.quality();
        report.markSynthetic(answer.synthetic());
        report.line("Quality of " + answer.site() + "/" + answer.dataset() + ". Times are UTC.");
        report.warn("warning", answer.warnings());
        report.table(
                List.of("column", "quantity", "records", "valid", "valid %"),
                quality.columns().stream()
                        .map(column -> List.of(
                                column.column(),
                                spelling(column.quantity()),
                                String.valueOf(column.records()),
                                String.valueOf(column.valid()),
                                fixed(100.0 * column.valid() / column.records(), 1)))
                        .toList());
        report.table(
                List.of("column", "flag", "rule", "effect", "records", "first"),
                quality.columns().stream()
                        .flatMap(column -> column.flags().stream()
                                .map(flag -> List.of(
                                        column.column(),
                                        flag.reason(),
                                        Objects.toString(flag.rule(), "-"),
                                        flag.excluded() ? "left out" : "corrected",
                                        String.valueOf(flag.count()),
                                        flag.periods().get(0).from().toString())))
                        .toList());
        rules(answer.rules());
        report.table(
                List.of("proposed", "column", "records", "first"),
                quality.proposals().stream()
                        .map(proposal -> List.of(
                                spelling(proposal.type()),
                                proposal.column(),
                                String.valueOf(proposal.count()),
                                proposal.periods().get(0).from().toString()))
                        .toList());
        if (!quality.proposals().isEmpty()) {
            report.line("");
            report.line("A proposal changes nothing until it is accepted, as with: kazami rule add " + answer.site()
                    + " " + answer.dataset() + " --type "
                    + spelling(quality.proposals().get(0).type()));
        }
    }

    void rules(List<RuleAnswer> rules) {
        report.table(
                List.of("rule", "type", "state", "columns", "from (UTC)", "to", "settings", "reason"),
                rules.stream()
                        .map(rule -> List.of(
                                String.valueOf(rule.id()),
                                spelling(rule.type()),
                                rule.enabled() ? "on" : "off",
                                rule.columns().isEmpty() ? "all" : String.join(", ", rule.columns()),
                                Objects.toString(rule.from(), "-"),
                                Objects.toString(rule.to(), "-"),
                                settings(rule),
                                rule.reason()))
                        .toList());
    }

    private static String settings(RuleAnswer rule) {
        return rule.periods() > 0
                ? Report.count(rule.periods(), "period")
                : rule.settings().entrySet().stream()
                                .map(setting -> setting.getKey() + " " + Numbers.plain(setting.getValue()))
                                .collect(Collectors.joining(", "))
                        + Numbers.list(rule.ratios());
    }
}
