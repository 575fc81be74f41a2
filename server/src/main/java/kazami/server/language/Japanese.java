package kazami.server.language;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Translates Kazami's English through the tables in this package's folder {@code ja}, and those of the browser.
 *
 * <p>A key is a sentence or a phrase, with slots numbered in order: {@code "{0} is damaged: {1}."}. Its Japanese has
 * each slot in one of three forms, which say what the slot holds:
 *
 * <ul>
 *   <li>{@code {0}} is a name or a value, and is never altered.
 *   <li>{@code {*0}} is a word, a phrase or a sentence of Kazami's, or a list of them, and is translated in turn.
 *   <li>{@code {?0}} may be either. Whole phrases of Kazami's are translated, and a lone word is taken for a name.
 * </ul>
 *
 * <p>When a key starts with a name, start its Japanese with that name too. A name such as "St. Anne" then comes through
 * whole, though it looks like the end of another sentence.
 */
public final class Japanese {
    /** Holds the tables, so that they are read only when Japanese is first asked for. */
    private static final class Loaded {
        static final Tables TABLES = Tables.read();
    }

    private Japanese() {}

    /**
     * A whole message, which may have several lines and sentences, and names before colons. What the tables lack stays
     * in English.
     */
    public static String message(String english) {
        return Arrays.stream(english.split("\n", -1))
                .map(line -> new Translation(Loaded.TABLES, line).japanese())
                .collect(Collectors.joining("\n"));
    }

    /** The Japanese of exactly this key, with plain slots left to fill, or the English where no table has it. */
    public static String label(String english) {
        return Loaded.TABLES.label(english);
    }
}
