package kazami.server.http;

import static kazami.server.question.quality.RuleParameters.RATIOS;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.server.answer.Json;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** A write's parameters, which come in the query string, or as a JSON object in the body. */
final class Forms {
    private static final int BODY_BYTES = 1 << 16;

    private Forms() {}

    static Request request(Context context, List<Parameter> accepted) throws IOException {
        Map<String, List<String>> values = QueryString.of(context);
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
                    .addAll(field.getKey().equals(RATIOS.key()) ? List.of(String.join(",", texts)) : texts);
        }
        return Replies.request(context, values, accepted);
    }

    static JsonNode body(Context context) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(BODY_BYTES + 1);
        if (body.length > BODY_BYTES) {
            throw Refusal.tooLarge("The body is at most " + BODY_BYTES + " bytes here.");
        }
        return body.length == 0 ? Json.MAPPER.createObjectNode() : Json.object(body, "{\"name\": \"value\"}");
    }
}
