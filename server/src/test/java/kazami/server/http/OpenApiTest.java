package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kazami.ingest.store.Home;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds /openapi.json to the routes that the server has, the parameters that they take and the fields that they give. */
class OpenApiTest extends ServerFixture {
    private JsonNode document;

    @BeforeEach
    void read() throws Exception {
        document = http.get("/openapi.json").ok().json();
    }

    @Test
    void itListsEveryRouteAndNoOther() throws Exception {
        List<String> listed = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> listed.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        try (Server server = Server.start(Home.open(cli.home()), ServerSettings.onLoopback(0), ModelSources.NONE)) {
            assertThat(listed)
                    .containsExactlyInAnyOrderElementsOf(server.routes().stream()
                            .filter(route -> !route.matches("BEFORE .*|GET /(api|(app|lib)/.*)?"))
                            .toList());
        }
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(link -> document.at(link.substring(1)).isObject());
        assertThat(http.get("/api").ok().text()).contains("swagger.js");
        http.get("/lib/swagger.js").ok();
    }

    /** A route answers an unknown parameter with the list of its own. */
    @Test
    void itsParametersAreThoseThatEachRouteTakes() throws Exception {
        cli.run("site add x --lat 40 --lon 140").ok();
        int compared = 0;
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                List<String> names = operation
                        .getValue()
                        .get("parameters")
                        .valueStream()
                        .filter(one -> one.get("in").asText().equals("query"))
                        .map(one -> one.get("name").asText())
                        // Every route takes lang, whether or not its refusal lists it.
                        .filter(name -> !name.equals("lang"))
                        .toList();
                if (!names.isEmpty() && !path.getKey().endsWith("legend.json")) {
                    String detail = http.send(
                                    operation.getKey().toUpperCase(Locale.ROOT),
                                    path.getKey().replaceAll("\\{[zxy]}", "0").replaceAll("\\{\\w+}", "x")
                                            + "?unknown=1",
                                    "")
                            .json()
                            .get("detail")
                            .asText();
                    assertThat(detail.replaceFirst(".*They are (.*)\\.", "$1").split(", ", -1))
                            .as(path.getKey())
                            .containsAll(names)
                            .isSubsetOf(Stream.concat(names.stream(), Stream.of("filename", "lang"))
                                    .toList());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(35);
    }

    @Test
    void answersFitTheirSchemas() throws Exception {
        cli.run("site add x --lat 55 --lon -3").ok();
        cli.run("import x m", Samples.get("pcwg_dataset_1.dat")).ok();
        String mcp = "?target=m@97.5&reference=m@96";
        for (String route : List.of(
                "",
                "/series?of=m@96",
                "/comparison?test=m@97.5&reference=m@96&pairs=true",
                "/kpi?test=m@97.5&reference=m@96",
                "/climate?of=m@96",
                "/shear?of=m",
                "/turbulence?of=m@96",
                "/availability?of=m@96",
                "/quality?of=m",
                "/energy?of=m@96&turbine=generic-5mw",
                "/mcp" + mcp,
                "/mcp/methods" + mcp,
                "/mcp/validation" + mcp,
                "/mcp/long-term" + mcp,
                "/mcp/candidates?target=m@96")) {
            assertFits(
                    http.api("/sites/x" + route),
                    document.get("paths")
                            .get("/api/v1/sites/{site}" + route.replaceFirst("\\?.*", ""))
                            .at("/get/responses/200/content/application~1json/schema"),
                    route);
        }
    }

    private void assertFits(JsonNode value, JsonNode given, String where) {
        JsonNode schema =
                given.has("$ref") ? document.at(given.get("$ref").asText().substring(1)) : given;
        assertThat(schema.has("type")).as(where).isTrue();
        if (!value.isNull()) {
            assertThat(schema.get("type").asText().replace("integer", "number"))
                    .as(where)
                    .isEqualToIgnoringCase(value.getNodeType().name());
        }
        value.properties()
                .forEach(field -> assertFits(
                        field.getValue(),
                        schema.has("properties")
                                ? schema.get("properties").path(field.getKey())
                                : schema.path("additionalProperties"),
                        where + " " + field.getKey()));
        if (value.isArray() && !value.isEmpty()) {
            assertFits(value.get(0), schema.get("items"), where);
        }
    }
}
