package kazami.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.HomeFixture;
import kazami.ingest.Progress;
import kazami.ingest.TestGrib;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Watcher;
import kazami.ingest.store.Backup;
import kazami.ingest.store.Upkeep;
import org.junit.jupiter.api.Test;

/** The names are those that Windows, Office, macOS and file servers give. */
class ClutterTest extends HomeFixture {
    private static final TestGrib WIND = TestGrib.msm("2024-01-01T00:00").wind(3, 4);
    private static final List<String> CLUTTER = List.of(
            "desktop.ini",
            "Desktop.INI",
            "Thumbs.db",
            "ehthumbs.db",
            "ehthumbs_vista.db",
            "~$mast.xlsx",
            "~WRL0001.tmp",
            ".DS_Store",
            "__MACOSX/a.bin",
            "$RECYCLE.BIN/S-1-5/a.bin",
            "System Volume Information/tracking.log",
            "@eaDir/a.bin");

    @Test
    void theRule() {
        assertThat(CLUTTER).allMatch(Clutter::isOnPath);
        assertThat(List.of("a\\thumbs.db", "a.csv:Zone.Identifier", "Icon\r")).allMatch(Clutter::isOnPath);
        assertThat(List.of("./a.csv", "../a.csv", "~a.csv", "a~$.csv", "desktop.ini.csv", "recycle/a.csv"))
                .noneMatch(Clutter::isOnPath);
    }

    @Test
    void thePageHasTheSameRule() throws IOException {
        assertThat(Files.readString(Path.of("../web/src/import/file-drop.js")))
                .contains("/" + Clutter.SYSTEM_NAME.pattern() + "/i");
    }

    @Test
    void anIngestAndAWatchPassOverIt() throws IOException {
        Path in = folder.resolve("in");
        for (String name : CLUTTER) {
            WIND.write(in.resolve(name));
        }
        Watcher watcher = new Watcher(home, in, IngestOptions.DEFAULTS);
        assertThat(watcher.look()).isEmpty();
        assertThat(watcher.look()).isEmpty();

        Path wind = file(WIND);
        for (IngestSummary summary : List.of(ingest(in), ingest(in.resolve("Thumbs.db"), wind))) {
            assertThat(summary.files()).isEqualTo(1);
            assertThat(summary.refused()).isEmpty();
        }
    }

    @Test
    void inTheHomeItBreaksNothing() throws IOException {
        ingest(WIND);
        Upkeep upkeep = new Upkeep(home, Progress.NONE);
        Upkeep.Checked before = upkeep.check(false);
        try (Stream<Path> all = Files.walk(home.folder())) {
            for (Path inner : all.filter(Files::isDirectory).toList()) {
                for (String name : CLUTTER) {
                    WIND.write(inner.resolve(name));
                }
            }
        }
        assertThat(upkeep.check(false)).isEqualTo(before);
        assertThat(Backup.of(home, folder.resolve("copy"), Progress.NONE).checked())
                .isEqualTo(before);
        assertThat(folder.resolve("copy/grids/Thumbs.db")).doesNotExist();
        assertThat(ingest(TestGrib.msm("2024-01-01T03:00").wind(3, 4)).refused())
                .isEmpty();
        assertThat(speeds("msm", 40, 139.5)).containsExactly(5, 5);
    }
}
