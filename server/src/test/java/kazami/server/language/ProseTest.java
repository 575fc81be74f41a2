package kazami.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test of the tables is only as good as its reading of the source, which is checked here. */
class ProseTest {
    @TempDir
    Path folder;

    private List<String> keys(String members) throws IOException {
        Files.writeString(folder.resolve("Sample.java"), "class Sample {" + members + "}");
        return new SourceTexts(List.of(folder))
                .texts().stream().flatMap(text -> Prose.keys(text).stream()).toList();
    }

    @Test
    void eachWayThroughAMessageIsAKeyASentence() throws IOException {
        assertThat(keys("""
                        static final String MEND = " Try again.";
                        void say(String name, int n) {
                            String what = switch (n) { case 0 -> "no row"; default -> rows(n); };
                            warn(name + ": it has " + what + "." + (n > 1 ? MEND : ""));
                            warn("Only %.1f %% is %s.".formatted(n, n > 0 ? "left" : name));
                            label("{0} record{s}");
                        }
                        private String rows(int n) { return n + " rows"; }
                        """))
                .containsOnly(
                        "it has no row.",
                        "it has {0} rows.",
                        "Try again.",
                        "Only {0} % is left.",
                        "Only {0} % is {1}.",
                        "{0} record{s}");
    }

    @Test
    void whatProgramsReadIsNoProse() throws IOException {
        assertThat(keys("""
                        static final String MARK = "end of header";
                        void read(String line) {
                            line.contains(MARK);
                            query("SELECT name FROM site WHERE id = ?");
                            titled("flag name|reason", "speed (m/s)", line + " km");
                            write("<name>" + line + " and more</name>");
                            logger.warn("It failed: {}", line);
                            throw new IllegalStateException("This cannot happen.");
                        }
                        """)).isEmpty();
    }
}
