package kazami.server.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.server.language.Template.Slot;

/**
 * The translation of one line of a message. The line is cut after sentences and colons, and of all the ways to cover
 * runs of those parts with templates, the one that accounts for the most characters wins. A slot that holds a phrase is
 * translated in the same way, and is also cut between the items of a list. Nothing is cut or matched inside quotes.
 */
final class Translation {
    private static final List<String> LIST_SEPARATORS = List.of(", and ", "; and ", ", ", "; ", " and ", " or ");

    /** Any list of names may end with this, when it is cut short. */
    private static final String MORE = "{0} and {1} more";

    private static final Pattern MORE_ENDING = Pattern.compile("(?<=.) and (\\d{1,9}) more$");
    private static final Pattern FILE_ENDING = Pattern.compile("\\.[A-Za-z]\\w{0,4}:$");
    private static final int LONGEST_ENDING = 20;

    // These bound the search, so that no text of a user's can make it slow.
    private static final int MOST_PARTS_IN_A_TEMPLATE = 40;
    private static final int MOST_TRIES_OF_A_PIECE = 12;
    private static final int DEEPEST = 6;
    private static final int MOST_STEPS = 500_000;

    /** Where a stretch of the line stands, which settles what may match it. */
    private enum Place {
        MESSAGE,
        PHRASE_SLOT,
        EITHER_SLOT
    }

    /** A stretch of the line, from one character up to another. */
    private record Stretch(int from, int to, Place place) {}

    /** The text for a stretch, and how many of its characters templates account for. */
    private record Rendering(String text, int weight) {}

    /** The values of a template's slots from one of them on, and how many of their characters were translated. */
    private record Values(List<Rendering> each, int weight) {}

    private final Tables tables;
    private final String line;
    private final List<Template> candidates;
    private final BitSet quoted = new BitSet();

    /** The spaces that follow the end of a sentence or a colon. */
    private final BitSet breaks = new BitSet();

    private final Map<String, int[]> occurrences = new HashMap<>();
    private final Map<Stretch, Rendering> rendered = new HashMap<>();
    private int depth;
    private int steps;

    Translation(Tables tables, String line) {
        this.tables = tables;
        this.line = line;
        this.candidates = tables.candidates(line);
        int opened = -1;
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) != '\'') {
                continue;
            }
            if (opened >= 0 && (at + 1 == line.length() || " .,:;)".indexOf(line.charAt(at + 1)) >= 0)) {
                quoted.set(opened + 1, at);
                opened = -1;
            } else if (at == 0 || " (=".indexOf(line.charAt(at - 1)) >= 0) {
                opened = at;
            }
        }
        for (int at = 1; at < line.length(); at++) {
            if (line.charAt(at) == ' ' && ".?:".indexOf(line.charAt(at - 1)) >= 0 && !quoted.get(at)) {
                breaks.set(at);
            }
        }
    }

    String japanese() {
        String body = line.strip();
        if (candidates.isEmpty() || body.isEmpty()) {
            return line;
        }
        int from = line.indexOf(body);
        int to = from + body.length();
        String text = render(new Stretch(from, to, Place.MESSAGE)).text();
        return steps > MOST_STEPS ? line : line.substring(0, from) + text + line.substring(to);
    }

    private Rendering render(Stretch stretch) {
        Rendering known = rendered.get(stretch);
        if (known == null) {
            depth++;
            known = depth > DEEPEST || steps > MOST_STEPS ? unchanged(stretch) : cover(parts(stretch));
            depth--;
            rendered.put(stretch, known);
        }
        return known;
    }

    private Rendering unchanged(Stretch stretch) {
        return new Rendering(line.substring(stretch.from(), stretch.to()), 0);
    }

    private List<Stretch> parts(Stretch whole) {
        List<Stretch> parts = new ArrayList<>();
        int from = whole.from();
        for (int at = from + 1; at < whole.to(); at++) {
            int gap = at <= from ? 0 : breaks.get(at) ? 1 : whole.place() == Place.MESSAGE ? 0 : separatorAt(at);
            if (gap > 0 && at + gap < whole.to()) {
                parts.add(new Stretch(from, at, whole.place()));
                from = at + gap;
            }
        }
        parts.add(new Stretch(from, whole.to(), whole.place()));
        steps += (whole.to() - whole.from()) / 100;
        return parts;
    }

    private int separatorAt(int at) {
        for (String separator : LIST_SEPARATORS) {
            if (line.startsWith(separator, at) && !quoted.get(at)) {
                return separator.length();
            }
        }
        return 0;
    }

    /** Finds the best cover of the parts from each one to the end, working backwards, and joins that of the first. */
    private Rendering cover(List<Stretch> parts) {
        int count = parts.size();
        int[] score = new int[count + 1];
        int[] next = new int[count];
        Rendering[] chosen = new Rendering[count];
        for (int first = count - 1; first >= 0; first--) {
            Stretch part = parts.get(first);
            boolean subject = line.startsWith(":", part.to() - 1);
            chosen[first] = subject
                    ? new Rendering(
                            slotText(Slot.NAME, part.from(), part.to() - 1).text() + ":", 0)
                    : unchanged(part);
            next[first] = first + 1;
            // A sentence left in English costs a little, so that a list of names with full stops stays in its slot.
            score[first] = score[first + 1] - (part.place() == Place.MESSAGE && !subject ? 1 : 0);
            for (Template template : candidates) {
                if (!canStart(template, part)) {
                    continue;
                }
                for (int last = first; last < count && steps <= MOST_STEPS; last++) {
                    if (last - first > MOST_PARTS_IN_A_TEMPLATE) {
                        last = count - 1;
                    }
                    Stretch run = new Stretch(part.from(), parts.get(last).to(), part.place());
                    Rendering found = match(template, run).orElse(null);
                    int total = found == null ? Integer.MIN_VALUE : found.weight() + score[last + 1];
                    if (found != null && (total > score[first] || (total == score[first] && last + 1 < next[first]))) {
                        score[first] = total;
                        chosen[first] = found;
                        next[first] = last + 1;
                    }
                }
            }
        }
        StringBuilder text = new StringBuilder();
        int weight = 0;
        for (int at = 0; at < count; at = next[at]) {
            text.append(chosen[at].text());
            weight += chosen[at].weight();
            if (next[at] < count) {
                String gap = line.substring(
                        parts.get(next[at] - 1).to(), parts.get(next[at]).from());
                text.append(joint(chosen[at], gap, chosen[next[at]]));
            }
        }
        return new Rendering(text.toString(), weight);
    }

    private static String joint(Rendering before, String gap, Rendering after) {
        if (gap.equals(" ")) {
            boolean ended = before.text().endsWith("。") || before.text().endsWith("？");
            return ended && before.weight() > 0 && after.weight() > 0 ? "" : gap;
        }
        if (before.weight() == 0 && after.weight() == 0) {
            return gap;
        }
        return gap.startsWith("; and") ? "；" : gap.equals(" or ") ? "、または" : "、";
    }

    private boolean canStart(Template template, Stretch part) {
        if (!template.first().isEmpty()) {
            return line.startsWith(template.first(), part.from())
                    && !(template.isLoneWord() && part.place() == Place.EITHER_SLOT);
        }
        int[] places = occurrences(template.pieces().get(1));
        int nearest = firstFrom(places, part.from() + 1);
        return nearest < places.length && places[nearest] <= nextBreak(part.from());
    }

    private Optional<Rendering> match(Template template, Stretch run) {
        steps++;
        int from = run.from() + template.first().length();
        int to = run.to() - template.last().length();
        if (template.slots().isEmpty()) {
            return from == run.to()
                    ? Optional.of(new Rendering(template.japanese(), template.weight()))
                    : Optional.empty();
        }
        if (to < from || !line.startsWith(template.last(), to) || isFileName(template, run)) {
            return Optional.empty();
        }
        return new Slots(template, to, run.place()).values(0, from).map(values -> {
            String text = template.fill(
                    values.each().stream().map(Rendering::text).toList(),
                    values.each().stream().map(value -> value.weight() > 0).toList());
            return new Rendering(text, template.weight() + values.weight());
        });
    }

    /** Tells a file called "sheet 1.csv" from the subject "sheet {0}:". */
    private boolean isFileName(Template template, Stretch run) {
        return template.last().equals(":")
                && ending(FILE_ENDING, run.from(), run.to()).find();
    }

    private Matcher ending(Pattern pattern, int from, int to) {
        return pattern.matcher(line).region(Math.max(from, to - LONGEST_ENDING), to);
    }

    /** The search for the values of one template's slots, the last of which ends at a known place. */
    private final class Slots {
        private final Template template;
        private final int end;
        private final Place place;
        private final Map<List<Integer>, Optional<Values>> known = new HashMap<>();

        Slots(Template template, int end, Place place) {
            this.template = template;
            this.end = end;
            this.place = place;
        }

        Optional<Values> values(int slot, int from) {
            if (slot == template.slots().size() - 1) {
                return value(slot, from, end).map(value -> new Values(List.of(value), value.weight()));
            }
            List<Integer> key = List.of(slot, from);
            Optional<Values> best = known.get(key);
            if (best == null) {
                best = search(slot, from);
                known.put(key, best);
            }
            return best;
        }

        /** Tries the nearest places of the piece that follows a slot, and the farthest. */
        private Optional<Values> search(int slot, int from) {
            String piece = template.pieces().get(slot + 1);
            int[] places = occurrences(piece);
            int first = firstFrom(places, from);
            int last = firstFrom(places, end - piece.length() + 1) - 1;
            Values best = null;
            for (int i = first; i <= last && steps++ <= MOST_STEPS; i++) {
                if (i - first > MOST_TRIES_OF_A_PIECE) {
                    i = last;
                }
                Values rest = values(slot + 1, places[i] + piece.length()).orElse(null);
                Rendering value =
                        rest == null ? null : value(slot, from, places[i]).orElse(null);
                if (rest != null && value != null && (best == null || value.weight() + rest.weight() > best.weight())) {
                    List<Rendering> each = new ArrayList<>(List.of(value));
                    each.addAll(rest.each());
                    best = new Values(each, value.weight() + rest.weight());
                }
            }
            return Optional.ofNullable(best);
        }

        private Optional<Rendering> value(int slot, int from, int to) {
            Slot kind = template.slots().get(slot);
            String before = template.pieces().get(slot);
            steps += (to - from) / 100;
            if (before.endsWith("'") && template.pieces().get(slot + 1).startsWith("'")) {
                return Optional.of(new Rendering(line.substring(from, to), 0));
            }
            // A slot at either end of a key has nothing to stop it, and must not swallow other sentences.
            boolean leading = slot == 0 && before.isEmpty();
            boolean trailing =
                    slot == template.slots().size() - 1 && template.last().isEmpty() && !before.endsWith(": ");
            if (from == to
                    || ((leading || trailing) && nextBreak(from) < to)
                    || (trailing && ".:".indexOf(line.charAt(to - 1)) >= 0)) {
                return Optional.empty();
            }
            // One word is too little to tell "{0} records, {1}." from a list of names that has "records" in it.
            if (leading && kind == Slot.NAME && template.words().size() < 2 && line.indexOf(' ', from) < to) {
                return Optional.empty();
            }
            Rendering value = slotText(kind, from, to);
            boolean doubtful =
                    template.isVague() && place != Place.PHRASE_SLOT && value.weight() == 0 && !isNumber(value.text());
            return doubtful ? Optional.empty() : Optional.of(value);
        }
    }

    private static boolean isNumber(String text) {
        return text.indexOf(' ') < 0 && text.chars().anyMatch(Character::isDigit);
    }

    private Rendering slotText(Slot kind, int from, int to) {
        Matcher more = ending(MORE_ENDING, from, to);
        boolean cutShort = more.find();
        Stretch items = new Stretch(
                from, cutShort ? more.start() : to, kind == Slot.PHRASE ? Place.PHRASE_SLOT : Place.EITHER_SLOT);
        Rendering text = kind == Slot.NAME ? unchanged(items) : render(items);
        if (!cutShort) {
            return text;
        }
        String whole =
                Template.of(MORE, tables.label(MORE)).fill(List.of(text.text(), more.group(1)), List.of(false, false));
        // It weighs less than its English, so that a key which spells the ending out still wins.
        return new Rendering(whole, text.weight() + 1);
    }

    private int nextBreak(int from) {
        int at = breaks.nextSetBit(from);
        return at < 0 ? line.length() : at;
    }

    /** Where a piece of a key stands in the line, other than wholly inside quotes. */
    private int[] occurrences(String piece) {
        return occurrences.computeIfAbsent(
                piece,
                unused -> piece.isEmpty()
                        ? new int[0]
                        : IntStream.iterate(line.indexOf(piece), at -> at >= 0, at -> line.indexOf(piece, at + 1))
                                .filter(at -> quoted.nextClearBit(at) < at + piece.length())
                                .toArray());
    }

    private static int firstFrom(int[] sorted, int value) {
        int at = Arrays.binarySearch(sorted, value);
        return at < 0 ? -at - 1 : at;
    }
}
