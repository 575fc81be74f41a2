package kazami.server.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.Progress;
import kazami.ingest.store.Home;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @TempDir
    Path folder;

    private Path twoDays(String name) throws IOException {
        World year = World.shipped();
        Home home = Home.openSynthetic(folder.resolve(name));
        Demo.make(home, year.during(year.seed(), year.start(), 2, 2), Progress.NONE);
        return home.folder().resolve("synthetic-files");
    }

    @Test
    void itsFilesAreTheSameEveryTime() throws IOException {
        Path first = twoDays("first");
        Path second = twoDays("second");
        try (Stream<Path> walk = Files.walk(first)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertThat(files)
                    .as("20 of runs, 2 of terrain, 6 of loggers, 3 of samples, 2 of JMA's, 4 layers, a layout, a curve,"
                            + " a zip and a note")
                    .hasSize(41);
            files.forEach(
                    file -> assertThat(second.resolve(first.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void itKeepsOutOfAHomeOfRealData() throws IOException {
        Home.open(folder);
        assertThatThrownBy(() -> Demo.make(Home.openSynthetic(folder), Progress.NONE))
                .hasMessageContaining("real data");
    }

    @Test
    void anOlderDemoIsRenewedAndKeepsWhatItsUserAdded() throws IOException {
        Path files = twoDays("old");
        Cli cli = new Cli(files.getParent());
        cli.run("remove gsm").ok();
        cli.run("site remove snowy").ok();
        cli.run("site add own --lat 40 --lon 140").ok();
        // The note of the release a95f720.
        Files.writeString(
                files.resolve("README.txt"),
                "Every file here is synthetic, made by the Kazami demo. None is real weather.\n");
        twoDays("old");
        assertThat(cli.run("models").ok().out()).contains("gsm");
        assertThat(cli.run("site list").ok().out()).contains("snowy", "own");
    }
}
