package kazami.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.server.document.Notice;
import kazami.server.language.SourceTexts.Text;
import kazami.server.question.Questions;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.RereadAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.raw.CupJobs;
import kazami.server.question.raw.LidarAnswer;
import kazami.server.question.raw.RawAnswer;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.request.Values;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the Japanese tables to the source that they translate. Most tables have keys just as the source builds them,
 * a sentence or a phrase to a key. Four are different:
 *
 * <ul>
 *   <li>{@code assembled} has whole sentences that the program puts together from pieces as it runs.
 *   <li>{@code words} has lone words that fill slots, and the names of constants as labels spell them.
 *   <li>{@code earlier} has what earlier releases stored in catalogues, and today's code no longer writes.
 *   <li>{@code libraries} has what the system and libraries say inside Kazami's messages.
 * </ul>
 */
class TablesTest {
    /** These write for programs alone: OGC's documents and exceptions, OpenAPI and the demo's files. */
    private static final Pattern UNTRANSLATED = Pattern.compile("kazami.server.(ogc|openapi|demo|language).");

    private static final Path ROOT =
            Path.of(System.getProperty("kazami.root")).toAbsolutePath().normalize();
    private static final Path MISSING = ROOT.resolve("server/target/missing-japanese.txt");

    private static final Pattern PAGE_LABEL = Pattern.compile("\\bt\\(\\s*\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");

    private static final Map<String, String> ENTRIES = new LinkedHashMap<>();
    private static SourceTexts source;

    @BeforeAll
    static void read() throws IOException {
        source = new SourceTexts(Stream.of("analysis", "ingest", "server")
                .map(module -> ROOT.resolve(module + "/src/main/java"))
                .toList());
        Stream.concat(Tables.SHARED.stream(), Tables.OWN.stream()).forEach(table -> ENTRIES.putAll(Tables.read(table)));
    }

    @Test
    void allProseHasItsJapanese() throws IOException {
        Set<String> assembled = Tables.read("ja/assembled.json").keySet();
        Map<String, String> missing = new LinkedHashMap<>();
        for (Text text : source.texts()) {
            Path file = ROOT.relativize(text.file());
            if (!UNTRANSLATED.matcher(file.toString()).find() && !isWholeKey(text)) {
                Prose.keys(text).stream()
                        .filter(key -> !ENTRIES.containsKey(key))
                        .filter(key -> assembled.stream()
                                .noneMatch(whole -> pieces(key).allMatch(whole::contains)))
                        .forEach(key ->
                                missing.putIfAbsent("  " + new TextNode(key) + ": \"\",", file + ":" + text.line()));
            }
        }
        Files.createDirectories(MISSING.getParent());
        Files.write(MISSING, missing.keySet());
        assertThat(missing)
                .withFailMessage(() -> "These have no Japanese. " + MISSING + " has their lines for a table.\n"
                        + missing.entrySet().stream()
                                .map(entry -> entry.getValue() + "\n" + entry.getKey())
                                .collect(Collectors.joining("\n")))
                .isEmpty();
    }

    @Test
    void everyEntryIsStillInTheSource() {
        Set<String> keys = new HashSet<>();
        Set<String> words = new HashSet<>();
        for (Text text : source.texts()) {
            keys.add(Prose.numbered(text.text()));
            keys.addAll(Prose.keys(text));
            words.add(asConstant(text.text()));
        }
        words.addAll(source.constantNames());
        Arrays.stream(Month.values())
                .forEach(month -> words.add(asConstant(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))));
        String everything = source.texts().stream().map(Text::text).collect(Collectors.joining("\n"));
        SoftAssertions softly = new SoftAssertions();
        for (String table : Tables.OWN) {
            Predicate<String> belongs =
                    switch (table) {
                        case "ja/assembled.json" -> key -> pieces(key).allMatch(piece -> isBuiltOf(piece, everything));
                        case "ja/words.json" -> key -> words.contains(asConstant(key));
                        case "ja/earlier.json", "ja/libraries.json" -> key -> !keys.contains(key);
                        default -> keys::contains;
                    };
            softly.assertThat(Tables.read(table).keySet().stream()
                            .filter(belongs.negate())
                            .toList())
                    .as("Entries to remove from " + table)
                    .isEmpty();
        }
        softly.assertAll();
    }

    /** The page looks its labels up whole, in the tables that it shares with the server. */
    @Test
    void thePageHasItsJapaneseAndSharesNothingUnused() throws IOException {
        Set<String> page = new HashSet<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("web/src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".js")).toList()) {
                PAGE_LABEL.matcher(Files.readString(file)).results().forEach(label -> page.add(label.group(1)));
            }
        }
        assertThat(page)
                .hasSizeGreaterThan(200)
                .isSubsetOf(Tables.SHARED.stream()
                        .flatMap(table -> Tables.read(table).keySet().stream())
                        .toList());
        assertThat(Tables.read("/kazami/web/ja/page.json").keySet()).isSubsetOf(page);
        source.texts().forEach(text -> page.add(text.text()));
        assertThat(Tables.read("/kazami/web/ja/results.json").keySet())
                .filteredOn(key -> !page.contains(key))
                .isEmpty();
    }

    /** A layout may show any constant that its answer holds. */
    @Test
    void everyConstantOfAnAnswerHasItsJapanese() {
        Set<Class<?>> reached = new HashSet<>();
        Questions.ALL.forEach(question -> reach(question.answer(), reached));
        Stream.of(
                        Notice.class,
                        ImportAnswer.class,
                        RereadAnswer.class,
                        SiteAnswer.class,
                        RawAnswer.class,
                        LidarAnswer.class,
                        ScreeningAnswer.class,
                        CupJobs.Spectrum.class)
                .forEach(type -> reach(type, reached));
        List<String> constants = reached.stream()
                .filter(Class::isEnum)
                .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                .map(constant -> Lang.EN.word(Values.spelling((Enum<?>) constant)))
                .toList();
        assertThat(constants)
                .hasSizeGreaterThan(40)
                .filteredOn(word -> !ENTRIES.containsKey(word))
                .isEmpty();
    }

    private static void reach(Type type, Set<Class<?>> reached) {
        if (type instanceof ParameterizedType generic) {
            reach(generic.getRawType(), reached);
            Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> reach(argument, reached));
        } else if (type instanceof Class<?> plain && reached.add(plain)) {
            if (plain.isArray()) {
                reach(plain.getComponentType(), reached);
            } else if (plain.isRecord()) {
                Arrays.stream(plain.getRecordComponents()).forEach(field -> reach(field.getGenericType(), reached));
            }
        }
    }

    @Test
    void everyTableIsReadAndNoKeyIsInTwo() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("server/src/main/resources/kazami/server/language/ja"))) {
            assertThat(files.map(file -> "ja/" + file.getFileName())).containsExactlyInAnyOrderElementsOf(Tables.OWN);
        }
        Set<String> seen = new HashSet<>();
        Tables.SHARED.forEach(table -> seen.addAll(Tables.read(table).keySet()));
        assertThat(Tables.OWN.stream()
                        .flatMap(table -> Tables.read(table).keySet().stream())
                        .filter(key -> !seen.add(key)))
                .isEmpty();
    }

    @Test
    void everyEntryHasTextAndTheSlotsOfItsKey() {
        ENTRIES.forEach((english, japanese) -> {
            assertThat(japanese).as(english).isNotBlank();
            assertThat(slots(japanese)).as(english).isEqualTo(slots(english));
        });
    }

    @Test
    void everyTemplateComesBackAsItsOwnJapanese() {
        List<String> wrong = new ArrayList<>();
        ENTRIES.forEach((english, japanese) -> {
            // Such a key is a label that is asked for by name, and is never found in a message.
            if (english.contains("{s}")
                    || Template.of(english, japanese).longestWord().isEmpty()) {
                return;
            }
            String got = Japanese.message(withSamples(english));
            if (!got.replace(" ", "").equals(withSamples(japanese).replace(" ", ""))) {
                wrong.add(english + " came back as " + got);
            }
        });
        assertThat(wrong).isEmpty();
    }

    /** A text of several sentences may be one key, as a label is. */
    private static boolean isWholeKey(Text text) {
        return ENTRIES.containsKey(Prose.numbered(text.text()));
    }

    private static Stream<String> pieces(String key) {
        return Template.SLOT.splitAsStream(key).map(String::strip);
    }

    /** Whether the source has a piece whole, or has the two halves of it, leaving aside its full stop. */
    private static boolean isBuiltOf(String sentence, String everything) {
        String piece = sentence.replaceFirst("\\.$", "");
        return IntStream.rangeClosed(0, piece.length())
                .anyMatch(at -> everything.contains(piece.substring(0, at).strip())
                        && everything.contains(piece.substring(at).strip()));
    }

    private static String asConstant(String text) {
        return text.toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    private static Set<String> slots(String text) {
        return Template.SLOT.matcher(text).results().map(slot -> slot.group(2)).collect(Collectors.toSet());
    }

    private static String withSamples(String text) {
        return Template.SLOT.matcher(text).replaceAll("7$2");
    }
}
