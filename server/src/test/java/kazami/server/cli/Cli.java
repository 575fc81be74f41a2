package kazami.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the command line in this process, on one home. */
public record Cli(Path home) {
    public record Outcome(int status, String out, String err) {
        public Outcome ok() {
            assertThat(status).as(err).isZero();
            return this;
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(out);
        }
    }

    /** {@code words} is split at spaces; each of {@code more} is one argument. */
    public Outcome run(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.of(
                        Arrays.stream(words.split(" ", -1)),
                        Arrays.stream(more).map(String::valueOf),
                        Stream.of("--home", home.toString()))
                .flatMap(part -> part)
                .toArray(String[]::new);
        int status = Kazami.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Outcome(status, out.toString(), err.toString());
    }
}
