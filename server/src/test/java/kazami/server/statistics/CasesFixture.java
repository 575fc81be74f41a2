package kazami.server.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.BeforeEach;

/** A site "s" in UTC. Every expected value is from the README of the outside cases, unless a test says otherwise. */
abstract class CasesFixture extends ServerFixture {
    @BeforeEach
    void addSite() {
        cli.run("site add s --lat 40 --lon 140 --zone UTC").ok();
    }

    static Path statistics(String name) {
        return Samples.get("../cases/statistics/" + name + ".csv");
    }

    void load(String dataset, Path file, Object... options) {
        cli.run(
                        "import s " + dataset,
                        Stream.concat(Stream.of(file), Stream.of(options)).toArray())
                .ok();
    }

    JsonNode ask(String route) throws Exception {
        return http.api("/sites/s/" + route);
    }

    static void assertWarns(JsonNode answer, String words) {
        assertThat(answer.get("warnings").valueStream().map(JsonNode::asText))
                .anyMatch(warning -> warning.contains(words));
    }
}
