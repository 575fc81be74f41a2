package kazami.server.question.quality;

import static kazami.server.question.quality.RuleParameters.BEARING;
import static kazami.server.question.quality.RuleParameters.COLUMN;
import static kazami.server.question.quality.RuleParameters.DIAMETER;
import static kazami.server.question.quality.RuleParameters.DISTANCE;
import static kazami.server.question.quality.RuleParameters.DRAG;
import static kazami.server.question.quality.RuleParameters.JUMP;
import static kazami.server.question.quality.RuleParameters.OFFSET;
import static kazami.server.question.quality.RuleParameters.RATIOS;
import static kazami.server.question.quality.RuleParameters.REASON;
import static kazami.server.question.quality.RuleParameters.RECORDS;
import static kazami.server.question.quality.RuleParameters.SLOPE;
import static kazami.server.question.quality.RuleParameters.TEMPERATURE;
import static kazami.server.question.quality.RuleParameters.TYPE;
import static kazami.server.question.quality.RuleParameters.WIDTH;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.TO;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.ProposedRule;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.RuleSetting;
import kazami.ingest.store.catalogue.Site;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** A rule as the user describes it, in parameters or in flags. */
public final class RuleForm {
    private static final List<Parameter> SETTINGS = List.of(
            RECORDS,
            TEMPERATURE,
            JUMP,
            SLOPE,
            OFFSET,
            DIAMETER,
            DISTANCE,
            BEARING,
            DRAG,
            WIDTH,
            RuleParameters.OTHER_BEARING,
            RuleParameters.AVERAGE);
    public static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(TYPE, COLUMN, FROM, TO, REASON, RATIOS),
                    Arrays.stream(RuleSetting.values()).map(RuleForm::parameter))
            .toList();
    private static final int LONGEST_REASON = 500;

    private RuleForm() {}

    private static Parameter parameter(RuleSetting setting) {
        return SETTINGS.stream()
                .filter(one -> one.key().equals(setting.key()))
                .findFirst()
                .orElseThrow();
    }

    /** Adds the rule that a request describes. A type that only Kazami can find stands for its proposal on that column. */
    public static Rule add(Home home, Site site, String dataset, Request request) throws IOException {
        Rule rule = read(request);
        if (!rule.type().isFound()) {
            return home.rules().add(site, dataset, rule);
        }
        List<String> ids = Measurements.of(home).proposals(site, dataset).stream()
                .filter(one -> one.rule().type() == rule.type() && rule.covers(one.channel()))
                .map(ProposedRule::id)
                .toList();
        if (ids.isEmpty() || !rule.period().equals(Period.ALL)) {
            throw Refusal.unusable(
                    "A rule of that type only accepts an open proposal, whole. To leave out a period of your own, use type exclude.");
        }
        return Measurements.of(home).accept(site, dataset, ids).get(0);
    }

    public static Rule read(Request request) {
        Rule.Type type = Values.choice("type", request.required(TYPE), Rule.Type.class);
        if (type == Rule.Type.FLAG_LOG) {
            throw Refusal.badParameter("A flag log is a file: import it into the dataset.");
        }
        String reason = request.text(REASON).orElse("");
        if (reason.length() > LONGEST_REASON) {
            throw Refusal.badParameter("reason is at most " + LONGEST_REASON + " characters.");
        }
        return new Rule(
                0,
                type,
                true,
                request.all(COLUMN),
                request.period(),
                reason,
                settings(type, request),
                request.read(RATIOS, (name, text) -> Values.list(name, text, 0.2, 5))
                        .orElse(List.of()),
                List.of());
    }

    private static Map<String, Double> settings(Rule.Type type, Request request) {
        Map<String, Double> settings = new TreeMap<>();
        for (RuleSetting setting : RuleSetting.values()) {
            Optional<Double> given = request.read(
                    parameter(setting),
                    (name, text) -> setting == RuleSetting.RECORDS || setting == RuleSetting.AVERAGE
                            ? Values.whole(name, text, (int) setting.least, (int) setting.most)
                            : Values.number(name, text, setting.least, setting.most));
            if (type.settings().contains(setting)) {
                double standard = setting == RuleSetting.OTHER_BEARING
                        ? Directions.normal(settings.getOrDefault(RuleSetting.BEARING.key(), 0.0) + 180)
                        : setting.standard;
                if (given.isEmpty() && Double.isNaN(standard)) {
                    throw Refusal.badParameter(setting.key() + " is required. "
                            + parameter(setting).help());
                }
                settings.put(setting.key(), given.orElse(standard));
            } else if (given.isPresent()) {
                throw Refusal.badParameter(setting.key() + " is not a setting of " + Values.spelling(type) + ". "
                        + parameter(setting).help());
            }
        }
        return settings;
    }
}
