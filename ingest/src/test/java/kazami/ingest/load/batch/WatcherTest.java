package kazami.ingest.load.batch;

import static kazami.ingest.TestGrib.msm;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import kazami.ingest.HomeFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test takes the looks itself, so nothing depends on timing. */
class WatcherTest extends HomeFixture {
    private Path inbox;
    private Watcher watcher;

    @BeforeEach
    void watch() throws IOException {
        inbox = Files.createDirectory(folder.resolve("inbox"));
        watcher = new Watcher(home, inbox, IngestOptions.DEFAULTS);
    }

    private IngestSummary settle() throws IOException {
        assertThat(watcher.look()).as("a file that has just changed").isEmpty();
        return watcher.look().orElseThrow();
    }

    @Test
    void aFileGoesInOnceItIsWhole() throws IOException {
        byte[] whole = msm("2024-01-01T00:00").wind(3, 4).bytes();
        Files.write(
                inbox.resolve("other.bin.part"),
                msm("2024-01-01T01:00").wind(9, 9).bytes());
        Files.write(inbox.resolve("run.bin"), Arrays.copyOf(whole, 100));
        assertThat(settle().refused()).singleElement().asString().contains("cut off");
        assertThat(watcher.look()).as("told once").isEmpty();
        Files.write(inbox.resolve("run.bin"), whole);
        assertThat(settle().refused()).isEmpty();
        assertThat(speeds("msm", 40, 139.6)).containsExactly(5);
    }

    @Test
    void aFileThatChangesReplacesWhatItGave() throws IOException {
        msm("2024-01-01T00:00").wind(1, 0).write(inbox.resolve("run.bin"));
        settle();
        msm("2024-01-01T00:00").wind(2, 0).lead(1).wind(3, 0).write(inbox.resolve("run.bin"));
        settle();
        assertThat(speeds("msm", 40, 139.6)).containsExactly(2, 3);
    }

    @Test
    void aUWaitsForItsV() throws IOException {
        msm("2024-01-01T00:00").field(2, 2, i -> 3).write(inbox.resolve("u.bin"));
        settle();
        msm("2024-01-01T00:00").field(2, 3, i -> 4).write(inbox.resolve("v.bin"));
        settle();
        assertThat(speeds("msm", 40, 139.6)).containsExactly(5);
    }
}
