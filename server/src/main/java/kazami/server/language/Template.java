package kazami.server.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An entry of the tables.
 *
 * @param pieces the English around the slots, so one more than there are slots; the first and last may be empty
 * @param slots what each slot holds, in the order of the English
 * @param words the English words, but for any that a slot's value would run into
 */
record Template(List<String> pieces, List<Slot> slots, List<String> words, String japanese) {
    /** A slot, with its mark and its number as the two groups. */
    static final Pattern SLOT = Pattern.compile("\\{([*?]?)(\\d+)}");

    static final Pattern WORD = Pattern.compile("[A-Za-z]+");

    private static final Pattern WHOLE_WORD = Pattern.compile("(?<![A-Za-z}])[A-Za-z]++(?!\\{)");

    /** What a slot holds. {@link Japanese} describes the three. */
    enum Slot {
        NAME,
        PHRASE,
        EITHER
    }

    static Template of(String english, String japanese) {
        List<String> pieces = List.of(SLOT.split(english, -1));
        List<String> numbers =
                SLOT.matcher(english).results().map(slot -> slot.group(2)).toList();
        List<Slot> slots = new ArrayList<>(Collections.nCopies(numbers.size(), Slot.NAME));
        // The slots are numbered again in the order of the English, which the browser's labels need not keep.
        String ordered = SLOT.matcher(japanese).replaceAll(slot -> {
            int place = numbers.indexOf(slot.group(2));
            if (place < 0) {
                throw new IllegalStateException("The Japanese has a slot that its key lacks: " + english);
            }
            if (!slot.group(1).isEmpty()) {
                slots.set(place, slot.group(1).equals("*") ? Slot.PHRASE : Slot.EITHER);
            }
            return "{" + place + "}";
        });
        List<String> words =
                WHOLE_WORD.matcher(english).results().map(word -> word.group()).toList();
        return new Template(pieces, slots, words, ordered);
    }

    Optional<String> longestWord() {
        return words.stream().max(Comparator.comparingInt(String::length));
    }

    String first() {
        return pieces.get(0);
    }

    String last() {
        return pieces.get(slots.size());
    }

    /** How many characters of a message the key accounts for, which is how specific it is. */
    int weight() {
        return pieces.stream().mapToInt(String::length).sum();
    }

    boolean isLoneWord() {
        return slots.isEmpty() && !first().contains(" ");
    }

    /** Whether it is a phrase so short, such as "line {0}", that any English might match it. */
    boolean isVague() {
        return words.size() < 3 && !last().endsWith(".") && !last().endsWith(":");
    }

    /**
     * The Japanese with its slots filled.
     *
     * @param translated for each value, whether it is Kazami's Japanese, whose spacing follows its neighbours
     */
    String fill(List<String> values, List<Boolean> translated) {
        StringBuilder text = new StringBuilder();
        Matcher slot = SLOT.matcher(japanese);
        int from = 0;
        boolean respace = false;
        while (slot.find()) {
            append(text, japanese.substring(from, slot.start()), respace);
            int place = Integer.parseInt(slot.group(2));
            respace = translated.get(place) || slots.get(place) != Slot.NAME;
            append(text, values.get(place), respace);
            from = slot.end();
        }
        append(text, japanese.substring(from), respace);
        return text.toString();
    }

    /** The tables put a space between Japanese letters and Latin ones, and none between two Japanese. */
    private static void append(StringBuilder text, String next, boolean respace) {
        if (!respace || text.isEmpty() || next.isBlank()) {
            text.append(next);
            return;
        }
        boolean spaceBefore = text.length() > 1 && text.charAt(text.length() - 1) == ' ';
        if (spaceBefore) {
            text.setLength(text.length() - 1);
        }
        String rest = next.startsWith(" ") ? next.substring(1) : next;
        char left = text.charAt(text.length() - 1);
        char right = rest.charAt(0);
        boolean space = isWide(left) == isWide(right)
                ? !isWide(left) && (spaceBefore || next.startsWith(" "))
                : Character.isLetter(isWide(left) ? left : right);
        text.append(space ? " " : "").append(rest);
    }

    private static boolean isWide(char c) {
        return c >= '\u3000';
    }
}
