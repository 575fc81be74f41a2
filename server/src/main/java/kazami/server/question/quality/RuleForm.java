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

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.RuleSetting;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** A rule as the user describes it, in parameters or in flags. */
public final class RuleForm {
    private static final List<Parameter> SETTINGS =
            List.of(RECORDS, TEMPERATURE, JUMP, SLOPE, OFFSET, DIAMETER, DISTANCE, BEARING, DRAG, WIDTH);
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
                    (name, text) -> setting == RuleSetting.RECORDS
                            ? Values.whole(name, text, (int) setting.least, (int) setting.most)
                            : Values.number(name, text, setting.least, setting.most));
            if (type.settings().contains(setting)) {
                if (given.isEmpty() && Double.isNaN(setting.standard)) {
                    throw Refusal.badParameter(setting.key() + " is required. "
                            + parameter(setting).help());
                }
                settings.put(setting.key(), given.orElse(setting.standard));
            } else if (given.isPresent()) {
                throw Refusal.badParameter(setting.key() + " is not a setting of " + Values.spelling(type) + ". "
                        + parameter(setting).help());
            }
        }
        return settings;
    }
}
