package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.server.cli.Cli;
import kazami.server.language.Lang;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One home for a class of tests, with a site "s" in Tokyo's zone. Each import makes a dataset of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ImportFixture {
    Path folder;
    Cli cli;
    private int count;

    @BeforeAll
    void addSite(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder.resolve("home"));
        cli.run("site add s --lat 40 --lon 140").ok();
    }

    /** "¶" ends a line, and "→" is a tab. */
    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("¶", "\r\n").replace('→', '\t'));
    }

    /** {@code options} is as a query string, unescaped. */
    Cli.Outcome run(Path file, String options) {
        Stream<String> flags =
                options == null || options.isEmpty() ? Stream.of() : Arrays.stream(options.split("&", -1));
        return cli.run(
                "import s d" + ++count + " --json",
                Stream.concat(Stream.of(file.toString()), flags.map(flag -> "--" + flag))
                        .toArray());
    }

    JsonNode imported(Path file, String options) throws IOException {
        return run(file, options).ok().json();
    }

    JsonNode previewed(String text, String options) throws IOException {
        return imported(
                file("table.csv", text), "dry-run" + (options == null || options.isEmpty() ? "" : "&" + options));
    }

    JsonNode series(JsonNode dataset, String height) throws IOException {
        return cli.run("series s --json --extras --of", dataset.get("id").asText() + "@" + height)
                .ok()
                .json();
    }

    static double[] valid(JsonNode values) {
        return values.valueStream()
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    static double mean(JsonNode values) {
        return Arrays.stream(valid(values)).average().orElseThrow();
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** Each channel with its first value, as "speed@58 5.5, direction 200". */
    static String firstRecord(JsonNode answer) {
        return answer.get("channels")
                .valueStream()
                .map(channel -> {
                    JsonNode value = answer.at("/firstRows/0/values")
                            .get(channel.get("column").asText());
                    return channel.get("quantity").asText()
                            + (channel.get("height").isNull() ? "" : "@" + channel.get("height")) + " "
                            + (value.isNull() ? "-" : Numbers.plain(value.asDouble(), 2));
                })
                .collect(Collectors.joining(", "));
    }

    /** A Japanese page shows every sentence of the account in Japanese. */
    static void assertTranslated(JsonNode answer) {
        Stream.of(answer.findValues("reason"), answer.findValues("use"))
                .flatMap(List::stream)
                .map(JsonNode::asText)
                .flatMap(text -> Arrays.stream(text.split("(?<=\\.) (?=[A-Z])", -1)))
                .forEach(sentence -> assertThat(Lang.JA.message(sentence)).endsWith("。"));
        texts(answer.get("warnings")).stream()
                .filter(warning -> !warning.matches("\\d+ rows? .*"))
                .forEach(warning -> assertThat(Lang.JA.message(warning))
                        .endsWith("。")
                        .doesNotContainPattern("[a-z]+ [a-z]+ [a-z]+\\. "));
    }
}
