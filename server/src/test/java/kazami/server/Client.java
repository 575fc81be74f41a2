package kazami.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Predicate;

/** Talks to a test's own server on loopback. */
public record Client(String root) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public record Reply(int status, HttpHeaders headers, byte[] body) {
        /** Empty when it is absent. */
        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public String type() {
            return header("Content-Type");
        }

        public String text() {
            return new String(body, UTF_8);
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(body);
        }

        public Reply ok() {
            assertThat(status).as(() -> text()).isBetween(200, 299);
            return this;
        }
    }

    /** {@code headers} are name, value, name, value. */
    public Reply send(String method, String path, byte[] body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + path))
                .timeout(Duration.ofSeconds(60))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        HttpResponse<byte[]> response = HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    public Reply send(String method, String path, String body, String... headers) throws Exception {
        return send(method, path, body.getBytes(UTF_8), headers);
    }

    public Reply get(String path, String... headers) throws Exception {
        return send("GET", path, "", headers);
    }

    /** Waits until the job at this path has ended, and returns it. */
    public JsonNode ended(String path) throws Exception {
        return once(path, job -> !job.get("state").asText().equals("running"));
    }

    /** Asks until the answer meets a condition. */
    public JsonNode once(String path, Predicate<JsonNode> condition) throws Exception {
        JsonNode answer = api(path);
        for (int i = 0; i < 6000 && !condition.test(answer); i++) {
            Thread.sleep(20);
            answer = api(path);
        }
        assertThat(condition.test(answer)).as(answer.toString()).isTrue();
        return answer;
    }

    public JsonNode api(String path) throws Exception {
        return get("/api/v1" + path).ok().json();
    }
}
