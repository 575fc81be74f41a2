package kazami.server.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.server.Program;
import org.junit.jupiter.api.Test;

/** Holds the Japanese tables to the source that they translate. */
class WordsTest {
    private static final String LITERAL = "\"((?:[^\"\\\\\\n]|\\\\.)*+)\"";

    private static String source(String folder, String ending) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                all.append(Files.readString(file)
                        .replaceAll("(?s)\"\"\".*?\"\"\"", "")
                        .replaceAll("\"\\s*\\+\\s*\"", ""));
            }
        }
        return all.toString();
    }

    private static Map<String, String> table(String name) throws IOException {
        return new ObjectMapper().readerForMapOf(String.class).readValue(Sheet.resource("ja/" + name + ".json"));
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    void everyLabelHasItsJapaneseAndEveryEntryIsUsed() throws IOException {
        Set<String> page = found("\\bt\\(\\s*" + LITERAL, source("web/src", ".js"));
        Set<String> results = found(LITERAL, source("server/src/main/java/kazami/server/sheet", ".java"));
        Set<String> labels = new TreeSet<>(page);
        results.stream()
                .filter(text -> text.matches("[A-Z{][^%]?.*[a-z]{2}.*") && !text.matches("Kazami|M%.*"))
                .forEach(labels::add);
        Map<String, String> known = new TreeMap<>(table("results"));
        known.putAll(table("page"));
        assertThat(labels).hasSizeGreaterThan(300).isSubsetOf(known.keySet());
        assertThat(table("page").keySet()).isSubsetOf(page);
        assertThat(table("results").keySet()).isSubsetOf(results);
        known.putAll(table("api"));
        known.forEach((english, japanese) ->
                assertThat(found("(\\{\\d})", japanese)).as(english).isEqualTo(found("(\\{\\d})", english)));
    }

    /** A message that is reworded would quietly fall back to English. */
    @Test
    void theTranslatedMessagesAreStillTheApis() throws IOException {
        String code = source("analysis/src/main", ".java")
                + source("ingest/src/main", ".java")
                + source("server/src/main", ".java");
        assertThat(table("api").keySet().stream().filter(english -> english.endsWith(".")))
                .hasSizeGreaterThan(40)
                .allMatch(english -> Arrays.stream(english.split("\\{\\d}|(?<=:|step) ", -1))
                        .anyMatch(part -> part.length() > 8 && code.contains(part.strip())));
    }

    @Test
    void aSentenceThatIsNotKnownStaysAsItIs() {
        assertThat(Lang.JA.message("Only 12.5 % is measured. Something $1 {0} new."))
                .isEqualTo("実測は 12.5 % しかありません。 Something $1 {0} new.");
    }
}
