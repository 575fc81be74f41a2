package kazami.server.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.server.api.Json;
import kazami.server.api.Parameter;
import kazami.server.api.Request;

/** A language of pages. English text is its own key into the Japanese tables, which the browser reads too. */
public enum Lang {
    EN,
    JA;

    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=[A-Zζ])");
    private static final int LONGEST_SENTENCE = 600;

    private static final class Japanese {
        static final Map<String, String> WORDS = new HashMap<>();
        static final Map<Pattern, String> SENTENCES = new LinkedHashMap<>();

        static {
            Stream.of("page", "results", "api").forEach(table -> WORDS.putAll(read(table)));
            read("api").forEach((english, japanese) -> {
                if (SLOT.matcher(english).find()) {
                    SENTENCES.put(
                            Pattern.compile(SLOT.splitAsStream(english + "\n")
                                    .map(Pattern::quote)
                                    .collect(Collectors.joining("(.+?)"))),
                            japanese);
                }
            });
        }

        private static Map<String, String> read(String table) {
            try {
                return Json.MAPPER.readerForMapOf(String.class).readValue(Sheet.resource("ja/" + table + ".json"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static Lang of(Request request) {
        return request.choice(Parameter.LANG, Lang.class).orElse(EN);
    }

    /** A label, with {@code {0}} and so on filled in. */
    String label(String english, Object... values) {
        String own = this == JA ? Japanese.WORDS.getOrDefault(english, english) : english;
        return values.length == 0
                ? own
                : SLOT.matcher(own)
                        .replaceAll(slot ->
                                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(slot.group(1))])));
    }

    /** A constant of the API, such as {@code best-practice}. */
    String word(String constant) {
        return constant.isEmpty()
                ? ""
                : label(Character.toUpperCase(constant.charAt(0))
                        + constant.substring(1).replace('-', ' '));
    }

    /** A message of the API. A sentence that the tables lack stays in English. */
    String message(String english) {
        return this == EN
                ? english
                : SENTENCE_END.splitAsStream(english).map(this::sentence).collect(Collectors.joining(" "));
    }

    private String sentence(String english) {
        if (!Japanese.WORDS.containsKey(english) && english.length() < LONGEST_SENTENCE) {
            for (Map.Entry<Pattern, String> known : Japanese.SENTENCES.entrySet()) {
                Matcher parts = known.getKey().matcher(english + "\n");
                if (parts.matches()) {
                    return label(
                            known.getValue(),
                            IntStream.rangeClosed(1, parts.groupCount())
                                    .mapToObj(i -> label(parts.group(i)))
                                    .toArray());
                }
            }
            // A file's or a series' name may stand before a sentence.
            String[] named = english.split(": ", 2);
            if (named.length == 2) {
                return named[0] + ": " + sentence(named[1]);
            }
        }
        return label(english);
    }
}
