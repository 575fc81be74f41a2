package kazami.server.language;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** All entries of the Japanese tables, indexed by one word of each key. */
final class Tables {
    /** The tables that the browser reads too. */
    static final List<String> SHARED = Stream.of("constants", "page", "results")
            .map(subject -> "/kazami/web/ja/" + subject + ".json")
            .toList();

    static final List<String> OWN = Stream.of(
                    "analysis",
                    "answers",
                    "assembled",
                    "commands",
                    "curves",
                    "earlier",
                    "grids",
                    "libraries",
                    "loggers",
                    "parameters",
                    "queries",
                    "raw",
                    "serving",
                    "store",
                    "words")
            .map(subject -> "ja/" + subject + ".json")
            .toList();

    private final Map<String, String> entries;
    private final Map<String, List<Template>> byWord = new HashMap<>();

    Tables(Map<String, String> entries) {
        this.entries = entries;
        entries.forEach((english, japanese) -> {
            Template template = Template.of(english, japanese);
            // A key with no word of its own would match almost anything, so it serves as a label alone.
            template.longestWord()
                    .ifPresent(word -> byWord.computeIfAbsent(word, unused -> new ArrayList<>())
                            .add(template));
        });
    }

    static Tables read() {
        Map<String, String> entries = new LinkedHashMap<>();
        Stream.concat(SHARED.stream(), OWN.stream()).forEach(table -> entries.putAll(read(table)));
        return new Tables(entries);
    }

    static Map<String, String> read(String table) {
        Map<String, String> entries = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(table), table);
                JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (entries.put(key, json.nextTextValue()) != null) {
                    throw new IllegalStateException(table + " has this key twice: " + key);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    String label(String english) {
        String japanese = entries.get(english);
        return japanese == null ? english : Template.SLOT.matcher(japanese).replaceAll("{$2}");
    }

    /** The templates whose English pieces all occur in a text. */
    List<Template> candidates(String text) {
        return Template.WORD
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
                .filter(template -> template.pieces().stream().allMatch(text::contains))
                .toList();
    }
}
