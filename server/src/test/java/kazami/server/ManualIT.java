package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of README.md and docs/, and compares the output that they show with the real one.
 *
 * <p>An example is a fenced block of the language {@code console}. Its lines that start with a dollar sign are commands,
 * which run in order in the page's own {@link Terminal}. The lines under a command are an {@link Excerpt} of its output.
 * A command that is meant to fail must be followed by {@code echo $?}.
 *
 * <p>With {@code -Dmanual.update=true} the shown outputs are rewritten. Read the diff, and the sentences around it.
 */
class ManualIT {
    private static final boolean UPDATE = Boolean.getBoolean("manual.update");
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```console\\n(.*?)^```$");
    private static final Pattern LINK =
            Pattern.compile("(?:\\]\\(|\\]: (?=\\.\\./))(?!https?:)([^)#\\n]*)(?:#([^)]+))?");
    private static final String PROMPT = "$ ";
    private static final List<String> TUTORIALS = List.of("docs/tutorial.md", "docs/tutorial.ja.md");

    @TempDir
    static Path scratch;

    // Each tutorial has a home of its own. The other pages share the demo's, so they take turns.
    private static final ExecutorService TUTORIAL_READERS = Executors.newFixedThreadPool(TUTORIALS.size());
    private static final ExecutorService DEMO_READER = Executors.newSingleThreadExecutor();
    private static final Map<String, Future<String>> RENEWED = new TreeMap<>();
    private static Program demo;

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Program.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of("README.md"), files.map(file -> "docs/" + file.getFileName()))
                    .filter(name -> name.endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @BeforeAll
    static void startReading() throws Exception {
        Path userHome = scratch.toRealPath();
        demo = Program.kazami(scratch, "512m", "demo", "--port", 0, "--home", userHome.resolve(".kazami"));
        Client http = demo.serving();
        List<String> pages = new ArrayList<>(pages());
        // A reader may start at any page, so those that add measurements to the demo's home take their turns last.
        for (String page : pages()) {
            if (steps(page).stream().anyMatch(List.of("assess", "import", "lidar", "cup")::contains)) {
                pages.remove(page);
                pages.add(page);
            }
        }
        for (String page : pages) {
            Path folder = Files.createTempDirectory(userHome, "reader");
            Files.createSymbolicLink(folder.resolve("docs"), Program.ROOT.resolve("docs"));
            Terminal terminal = new Terminal(folder, userHome, http);
            ExecutorService reader = TUTORIALS.contains(page) ? TUTORIAL_READERS : DEMO_READER;
            RENEWED.put(page, reader.submit(() -> withRealOutput(read(page), terminal)));
        }
    }

    @AfterAll
    static void stop() {
        TUTORIAL_READERS.shutdownNow();
        DEMO_READER.shutdownNow();
        demo.close();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageShowsWhatItsCommandsPrint(String page) throws Exception {
        String renewed = RENEWED.get(page).get();
        if (UPDATE) {
            Files.writeString(Program.ROOT.resolve(page), renewed);
        }
        assertThat(Program.ROOT.resolve(page))
                .as("%s, which -Dmanual.update=true renews", page)
                .usingCharset("UTF-8")
                .hasContent(renewed);
    }

    @Test
    void bothTutorialsTakeTheSameStepsFromFilesToAReport() throws IOException {
        List<String> english = steps(TUTORIALS.get(0));
        assertThat(english).containsSubsequence("ingest", "import", "compare", "kpi", "mcp", "energy", "report");
        assertThat(steps(TUTORIALS.get(1))).isEqualTo(english);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesLinksLeadToFilesAndHeadings(String page) throws IOException {
        Path file = Program.ROOT.resolve(page);
        for (MatchResult link : LINK.matcher(read(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).as("%s in %s", link.group(), page).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        }
    }

    private static String read(String page) throws IOException {
        return Files.readString(Program.ROOT.resolve(page));
    }

    /** The names of the Kazami commands that a page's examples run, in order. */
    private static List<String> steps(String page) throws IOException {
        return EXAMPLE.matcher(read(page))
                .results()
                .flatMap(example -> example.group(1).lines())
                .filter(line -> line.startsWith(PROMPT + "./kazami "))
                .map(line -> line.split(" ", -1)[2])
                .toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static String withRealOutput(String page, Terminal terminal) throws Exception {
        StringBuilder renewed = new StringBuilder();
        Matcher example = EXAMPLE.matcher(page);
        int copied = 0;
        while (example.find()) {
            renewed.append(page, copied, example.start(1));
            for (String line : run(example.group(1).lines().toList(), terminal)) {
                renewed.append(line).append('\n');
            }
            copied = example.end(1);
        }
        return renewed.append(page, copied, page.length()).toString();
    }

    private static List<String> run(List<String> example, Terminal terminal) throws Exception {
        assertThat(example)
                .as("an example opens with a command")
                .first()
                .asString()
                .startsWith(PROMPT);
        List<String> renewed = new ArrayList<>();
        int at = 0;
        while (at < example.size()) {
            String command = example.get(at);
            List<String> shown = example.stream()
                    .skip(at + 1L)
                    .takeWhile(line -> !line.startsWith(PROMPT))
                    .toList();
            at += 1 + shown.size();
            List<String> real = terminal.run(command.substring(PROMPT.length()));
            boolean meantToFail = at < example.size() && example.get(at).equals(PROMPT + "echo $?");
            assertThat(terminal.status() != 0)
                    .withFailMessage(
                            "%s%nended with status %d:%n%s", command, terminal.status(), String.join("\n", real))
                    .isEqualTo(meantToFail);
            renewed.add(command);
            renewed.addAll(Excerpt.renewed(shown, real));
        }
        return renewed;
    }
}
