package kazami.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Site;
import kazami.ingest.quality.Rule;
import kazami.server.api.Json;
import kazami.server.api.Parameter;
import kazami.server.api.Request;
import kazami.server.api.RuleAnswer;
import kazami.server.api.RuleForm;
import kazami.server.api.Values;

/** The routes of a dataset's rules. Their parameters come in the query string, or as a JSON object in the body. */
record RuleRoutes(Home home) {
    private static final String RULES = ApiRoutes.DATASET + "/rules";
    private static final int BODY_BYTES = 1 << 16;

    void addTo(RoutesConfig routes) {
        routes.get(
                RULES,
                context -> Replies.json(context, RuleAnswer.all(home, site(context), context.pathParam("dataset"))));
        routes.post(RULES, context -> {
            Rule rule = home.rules()
                    .add(
                            site(context),
                            context.pathParam("dataset"),
                            RuleForm.read(request(context, RuleForm.PARAMETERS)));
            Replies.json(context.status(HttpStatus.CREATED), RuleAnswer.of(rule));
        });
        routes.patch(RULES + "/{rule}", context -> {
            boolean enabled = Values.flag(
                    "enabled", request(context, List.of(Parameter.ENABLED)).required(Parameter.ENABLED));
            Replies.json(
                    context,
                    RuleAnswer.of(home.rules()
                            .enable(site(context), context.pathParam("dataset"), context.pathParam("rule"), enabled)));
        });
        routes.delete(RULES + "/{rule}", context -> {
            home.rules().delete(site(context), context.pathParam("dataset"), context.pathParam("rule"));
            context.status(HttpStatus.NO_CONTENT);
        });
    }

    private Site site(Context context) throws IOException {
        return home.sites().get(context.pathParam("site"));
    }

    private static Request request(Context context, List<Parameter> accepted) throws IOException {
        Map<String, List<String>> values = Queries.of(context);
        for (Map.Entry<String, JsonNode> field : body(context).properties()) {
            JsonNode value = field.getValue();
            if (value.isObject()) {
                throw Refusal.badParameter(field.getKey() + " must be a single value or a list.");
            }
            List<String> texts = (value.isArray() ? value.valueStream() : Stream.of(value))
                    .filter(one -> !one.isNull())
                    .map(JsonNode::asText)
                    .toList();
            values.computeIfAbsent(field.getKey(), unused -> new ArrayList<>())
                    .addAll(field.getKey().equals(Parameter.RATIOS.key()) ? List.of(String.join(",", texts)) : texts);
        }
        return Request.of(values, accepted);
    }

    private static JsonNode body(Context context) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(BODY_BYTES + 1);
        if (body.length > BODY_BYTES) {
            throw Refusal.tooLarge("A rule is at most " + BODY_BYTES + " bytes.");
        }
        return body.length == 0 ? Json.MAPPER.createObjectNode() : Json.object(body, "{\"type\": \"stuck\"}");
    }
}
