package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import kazami.ingest.store.Home;
import kazami.server.cli.Cli;
import kazami.server.http.ModelSources;
import kazami.server.http.Server;
import kazami.server.http.ServerSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** For each test, a server on an empty home, and the command line on the same home. */
public abstract class ServerFixture {
    @TempDir
    protected Path folder;

    protected Cli cli;
    protected Client http;
    private Server server;

    @BeforeEach
    protected void start() throws IOException {
        cli = new Cli(folder.resolve("home"));
        server = Server.start(Home.open(cli.home()), ServerSettings.onLoopback(0), sources());
        http = new Client(server.url());
    }

    protected ModelSources sources() throws IOException {
        return ModelSources.NONE;
    }

    @AfterEach
    protected void stop() {
        server.close();
    }

    /** Asks a route and its command the same query, and holds the two answers to be equal. */
    protected JsonNode both(String command, String route, String query) throws Exception {
        JsonNode answer = http.api(route + "?" + query);
        assertThat(cli.run(command + " --json --" + query.replace("&", " --"))
                        .ok()
                        .json())
                .isEqualTo(answer);
        return answer;
    }

    /** {@code expected} is as "count 3, weibull/k 1.9". */
    protected static void assertValues(JsonNode answer, double tolerance, String expected) {
        for (String pair : expected.split(", ", -1)) {
            String[] parts = pair.split(" ", -1);
            assertThat(answer.at("/" + parts[0]).asDouble(Double.NaN))
                    .as(parts[0])
                    .isCloseTo(Double.parseDouble(parts[1]), within(tolerance));
        }
    }
}
