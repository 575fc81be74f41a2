package kazami.server.openapi;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.server.answer.Json;
import kazami.server.answer.Release;
import kazami.server.request.Parameter;

/** {@code /openapi.json}, made from the same tables and records as the routes. */
public final class OpenApi {
    private static final Pattern IN_PATH = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, Object> TEXT = Map.of("type", "string");
    private static final Map<String, Object> BYTES = Map.of("type", "string", "format", "binary");
    private static final Map<String, Object> PROBLEM = Map.of(
            "description",
            "400 for a bad parameter, 401 or 403 without access, 404 for an unknown name, 413 past a limit, 422 for a file or a question that the data cannot answer, 503 when busy.",
            "content",
            Map.of(
                    "application/problem+json",
                    Map.of(
                            "schema",
                            Map.of(
                                    "type",
                                    "object",
                                    "properties",
                                    Map.of(
                                            "type",
                                            TEXT,
                                            "title",
                                            TEXT,
                                            "status",
                                            Map.of("type", "integer"),
                                            "detail",
                                            TEXT)))));

    private final Schemas schemas = new Schemas();

    private OpenApi() {}

    /** {@code root} is the server as the caller sees it. */
    public static Object document(String root) throws IOException {
        OpenApi api = new OpenApi();
        Map<String, Map<String, Object>> paths = new LinkedHashMap<>();
        for (Operation operation : Operation.all()) {
            paths.computeIfAbsent(operation.path(), path -> new LinkedHashMap<>())
                    .put(operation.method(), api.describe(operation));
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("openapi", "3.0.3");
        document.put(
                "info",
                Map.of(
                        "title",
                        "Kazami",
                        "version",
                        Release.version(),
                        "description",
                        "Speeds are m/s, heights m, directions degrees that the wind comes from, and shares percent. Times out are UTC and mark a period's start. A series is as mast@58 or msm@100."));
        document.put("servers", List.of(Map.of("url", root)));
        document.put("security", List.of(Map.of(), Map.of("token", List.of())));
        document.put("paths", paths);
        document.put(
                "components",
                Map.of(
                        "schemas",
                        api.schemas.named(),
                        "responses",
                        Map.of("Problem", PROBLEM),
                        "securitySchemes",
                        Map.of("token", Map.of("type", "http", "scheme", "bearer"))));
        return document;
    }

    private Map<String, Object> describe(Operation operation) throws IOException {
        Map<String, Object> described = new LinkedHashMap<>();
        String[] words = operation.path().replace("/api/v1", "").substring(1).split("[^a-zA-Z]+", -1);
        described.put(
                "operationId",
                operation.method() + "_" + String.join("_", words).replaceFirst("_$", ""));
        described.put("tags", List.of(words[0].matches("health|metrics|openapi|storage") ? "server" : words[0]));
        described.put("summary", operation.summary());
        described.put(
                "parameters",
                Stream.concat(
                                IN_PATH.matcher(operation.path())
                                        .results()
                                        .map(name -> Map.of(
                                                "name", name.group(1), "in", "path", "required", true, "schema", TEXT)),
                                operation.parameters().stream().map(OpenApi::describe))
                        .toList());
        if (!operation.body().isEmpty()) {
            described.put(
                    "requestBody",
                    Map.of(
                            "required",
                            true,
                            "content",
                            Map.of(
                                    operation.body(),
                                    Map.of(
                                            "schema",
                                            switch (operation.body()) {
                                                case Operation.FILE -> BYTES;
                                                case Operation.FILES ->
                                                    Map.of(
                                                            "type",
                                                            "object",
                                                            "properties",
                                                            Map.of("file", Map.of("type", "array", "items", BYTES)),
                                                            "additionalProperties",
                                                            BYTES);
                                                default -> Map.of("type", "object");
                                            }))));
        }
        Object content = operation.answer() instanceof Class<?> type
                ? Map.of(Operation.JSON, Map.of("schema", schemas.of(Json.MAPPER.constructType(type))))
                : operation.answer().equals("") ? Map.of() : Map.of(operation.answer(), Map.of());
        described.put(
                "responses",
                new TreeMap<>(Map.of(
                        operation.method().equals("get") ? "200" : "2XX",
                        Map.of("description", "Done.", "content", content),
                        "default",
                        Map.of("$ref", "#/components/responses/Problem"))));
        return described;
    }

    private static Map<String, Object> describe(Parameter parameter) {
        Object schema = parameter.label().isEmpty()
                ? Map.of("type", "boolean")
                : parameter.repeatable()
                        ? Map.of("type", "array", "items", TEXT)
                        : parameter.label().matches("M|KM|DEG|M/S|N|ALPHA|HPA|DB|SECONDS|PERCENT")
                                ? Map.of("type", "number")
                                : TEXT;
        return Map.of(
                "name",
                parameter.key(),
                "in",
                "query",
                "description",
                parameter.help() + (parameter.label().isEmpty() ? "" : " [" + parameter.label() + "]"),
                "schema",
                schema);
    }
}
