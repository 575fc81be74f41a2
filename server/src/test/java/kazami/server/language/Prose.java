package kazami.server.language;

import static kazami.server.language.SourceTexts.SLOT;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import kazami.server.language.SourceTexts.Text;

/** Tells the texts that people read from those that programs read, and cuts them into keys of the tables. */
final class Prose {
    /** What takes a text to search with it, to log it, to style a shape, or to report a programmer's error. */
    private static final Pattern OTHER_USE = Pattern.compile("case|LOG\\.\\w+"
            + "|svg\\.path|new (IllegalStateException|UnsupportedOperationException|AssertionError)"
            + "|\\w*\\.(contains|containsKey|equals|equalsIgnoreCase|startsWith|endsWith|indexOf|hasLineStarting"
            + "|compile|matches|split|replace|replaceAll|replaceFirst|ofPattern|requireNonNull"
            + "|setRequestProperty)");

    /** The shapes of log lines, SQL, JSON, XML, regular expressions, commands, page policies and .tab titles, in that order. */
    private static final Pattern OTHER_SHAPE =
            Pattern.compile("\\{}|^\\s*(SELECT|INSERT|UPDATE|DELETE FROM|CREATE|MERGE|ALTER|DROP|WHERE|AND|ORDER BY)\\b"
                    + "|\"\\w+\": |^, \"\\w+\"$"
                    + "|<[/?]?[A-Za-z][\\w:]*[ >/]|\\w=\""
                    + "|\\(\\?|\\\\[dbsw.]|[\\w)\\]]\\|[\\w(\\[]|[ )\\]]\\?\\S|\\)\\?" + "|^kazami:? (" + SLOT + "( "
                    + SLOT + ")?$|(rule accept|evidence) " + SLOT + ")|^default-src " + "|^Kazami (SYNTHETIC )?" + SLOT
                    + "( " + SLOT + ")?, "
                    + SLOT + " to ");

    private static final Pattern SENTENCE_END = Pattern.compile(
            "\\s*\n\\s*|(?<=[^.]\\.) +|(?<=\\D\\.)(?=" + SLOT + ")|(?<=^" + SLOT + ") (?=[A-Z][a-z]+ )");
    private static final Pattern SUBJECTS = Pattern.compile("^(" + SLOT + "( and " + SLOT + " more)?: )+");
    private static final Pattern WORD = Pattern.compile("(?<![^ (])[A-Za-z][a-z]+(?=$|[ ,;:)]|\\.$|'s|\\{s})");
    private static final Pattern UNIT = Pattern.compile("\\b(km|cm|mm|deg|kg|Hz)\\b");

    /** A column's title as a reader spells it for the next step: only quantities, statistics, values and a unit. */
    private static final Pattern TITLE = Pattern.compile("((speed|direction|temperature|pressure|availability|gust|wave"
            + "|count|std|max|min|&|\\(\\S*( °C)?\\)|" + SLOT + "m?)( |$))+");

    /** What stands between the items of a list, which the translation of a list knows. */
    private static final Pattern SEPARATOR = Pattern.compile("[,; ]*(and|or)( \\w+=)?");

    /** Texts that look like prose, but are names of columns, parts of file formats or for programmers. */
    private static final Set<String> NOT_PROSE = Set.of(
            "id system",
            "lat {0} lon {1}",
            "rule accept",
            "site add",
            "site metadata",
            "site references",
            "turbine add",
            "windfarm yield",
            "Feature",
            "{0} needs one value of each kind a slot",
            "step {0}, period {1}, size {2}",
            "Lowest level",
            "Number of levels",
            "Time of day",
            "Time of the block",
            "Time by the row's place",
            "at {0} m along {1} deg",
            "of the cup at {0} m",
            "{0} at {1} m",
            "{0} at an unknown height",
            "localhost, 127.0.0.0/8, ::1",
            "=formula never calculated",
            "seconds since 1970-01-01 00:00:00",
            "lat lon",
            "lat lon level",
            "lat lon height",
            "time lat lon",
            "time y x",
            "(not packaged)",
            "warning: --lang takes en or ja.",
            "home: {0}",
            "quiet source",
            "yyyy-mm-dd hh:mm:ss",
            "yyyy-mm-dd hh:mm:ss.000",
            "guide g{0}",
            "area {0}",
            "area c0",
            "area flagged shade{0}",
            "area c0 shade{0}",
            "area band{0}",
            "Authorization, If-None-Match",
            "Time to answer, waiting included.",
            "Requests waiting for their turn.",
            "Kazami: SYNTHETIC demo data",
            "{0} long-term from {1}",
            "Hz",
            "RMSE");

    /** What takes a template and looks it up whole, however many sentences it has. */
    private static final Pattern TAKES_A_LABEL = Pattern.compile(
            "\\w*\\.(note|hint|source|notice|phrase|label|title|fill|section|key|table|column|number|time)");

    /** Where results are laid out, a lone word with a capital is a label too. */
    private static final Pattern LAYOUT = Pattern.compile("kazami.server.(question|report|document|assess).");

    private Prose() {}

    /** A key for each sentence or phrase of a text, without the name that may stand before it. */
    static List<String> keys(Text text) {
        if (OTHER_USE.matcher(text.user()).matches()
                || OTHER_SHAPE.matcher(text.text()).find()
                || isCsvTitle(text)) {
            return List.of();
        }
        if (isLabel(text)) {
            return NOT_PROSE.contains(text.text()) ? List.of() : List.of(text.text());
        }
        // Refusal.about puts its subject before a colon.
        String whole = text.user().endsWith(".about") ? text.text() + ":" : text.text();
        return SENTENCE_END
                .splitAsStream(whole.strip().replace(String.join(".", SLOT, SLOT, SLOT), SLOT))
                .map(sentence -> SUBJECTS.matcher(sentence).replaceFirst(""))
                .filter(Prose::isProse)
                .map(Prose::numbered)
                .filter(key -> !NOT_PROSE.contains(key))
                .toList();
    }

    /** A column's label starts with a capital, and the title that programs rely on does not. */
    private static boolean isCsvTitle(Text text) {
        return text.user().matches("\\w*\\.(column|number)") && text.text().matches("[a-z].*");
    }

    private static boolean isLabel(Text text) {
        return (LAYOUT.matcher(text.file().toString()).find() || text.user().equals(".progress"))
                && !text.text().contains(SLOT)
                && (text.text().matches("[A-Z][a-z]+:?")
                        || (TAKES_A_LABEL.matcher(text.user()).matches()
                                && text.text().matches("(?![a-z]).*([A-Za-z]{4}|\\.$).*")));
    }

    private static boolean isProse(String sentence) {
        return sentence.contains(" ")
                && WORD.matcher(UNIT.matcher(sentence).replaceAll("")).find()
                && !TITLE.matcher(sentence).matches()
                && !SEPARATOR.matcher(sentence).matches();
    }

    static String numbered(String text) {
        AtomicInteger next = new AtomicInteger();
        return Pattern.compile(SLOT + "+").matcher(text).replaceAll(slot -> "{" + next.getAndIncrement() + "}");
    }
}
