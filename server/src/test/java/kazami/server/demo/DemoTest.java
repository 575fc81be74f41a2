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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @TempDir
    Path folder;

    private Path twoDays(String name) throws IOException {
        World year = World.shipped();
        Home home = Home.openSynthetic(folder.resolve(name));
        Demo.make(
                home,
                new World(year.seed(), year.start(), 2, year.window(), year.hills(), year.sites()),
                Progress.NONE);
        return home.folder().resolve("synthetic-files");
    }

    @Test
    void itsFilesAreTheSameEveryTime() throws IOException {
        Path first = twoDays("first");
        Path second = twoDays("second");
        try (Stream<Path> walk = Files.walk(first)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertThat(files)
                    .as("16 runs, 2 of terrain, 3 of loggers, and a note")
                    .hasSize(22);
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
}
