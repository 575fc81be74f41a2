package kazami.server.raw;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;

/** Writes raw files for a test. */
abstract class RawFixture extends ServerFixture {
    static final String RAYS = "time,azimuth,elevation,range,radial_speed";
    static final String MOTION = "time,roll,pitch,heading,v_east,v_north,v_up";

    private int files;

    Path csv(String titles, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve("file" + files++ + ".csv"),
                Stream.concat(Stream.of(titles), rows).toList());
    }

    Path csv(String titles, int count, IntFunction<String> row) throws IOException {
        return csv(titles, IntStream.range(0, count).mapToObj(row));
    }

    JsonNode json(String words, Object... files) throws IOException {
        return cli.run(words + " --json", files).ok().json();
    }

    String refusal(String words, Object... files) {
        Cli.Outcome outcome = cli.run(words, files);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        return outcome.err();
    }

    static long removed(JsonNode answer, String filter) {
        return answer.get("filters")
                .valueStream()
                .filter(one -> one.get("filter").asText().equals(filter))
                .findFirst()
                .orElseThrow()
                .get("removed")
                .asLong();
    }

    /** {@code parts} are a name, a file, a name, a file. */
    Client.Reply upload(String route, Object... parts) throws Exception {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            Path file = (Path) parts[i + 1];
            body.append("--edge\r\nContent-Disposition: form-data; name=\"" + parts[i] + "\"; filename=\""
                    + file.getFileName() + "\"\r\n\r\n" + Files.readString(file) + "\r\n");
        }
        return http.send(
                "POST", "/api/v1" + route, body + "--edge--\r\n", "Content-Type", "multipart/form-data; boundary=edge");
    }
}
