package kazami.ingest.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.Progress;
import kazami.ingest.TestGrib;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.store.disk.Scratch;
import org.junit.jupiter.api.Test;

/** As on exFAT under Windows, no folder's time ever moves. The expected speeds are those put in. */
class FolderTimesTest extends HomeFixture {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    /** Folders get their old time back. Files that were just written grow an hour older, so that readers trust their times. */
    private void letTimePass(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.toList()) {
                Instant written = Files.getLastModifiedTime(path).toInstant();
                if (Files.isDirectory(path)) {
                    Files.setLastModifiedTime(path, LONG_AGO);
                } else if (written.isAfter(Instant.now().minusSeconds(1800))) {
                    Files.setLastModifiedTime(path, FileTime.from(written.minusSeconds(3600)));
                }
            }
        }
    }

    private double[] served() throws IOException {
        letTimePass(home.archive().root());
        return speeds("msm", 40, 139.5);
    }

    private void ingestElsewhere(String run, double speed) throws IOException {
        Path file = file(TestGrib.msm(run).wind(speed, 0));
        Ingestion.run(Home.open(home.folder()), List.of(file), IngestOptions.DEFAULTS, Progress.NONE);
    }

    private List<Path> stored(String name) throws IOException {
        try (Stream<Path> all = Files.walk(home.archive().root())) {
            return all.filter(path -> path.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aReaderSeesEachChangeThatAnotherMakes() throws IOException {
        ingestElsewhere("2024-01-01T00:00", 1);
        assertThat(served()).containsExactly(1);
        ingestElsewhere("2024-01-01T03:00", 2);
        ingestElsewhere("2025-01-01T00:00", 3);
        ingestElsewhere("2026-01-01T00:00", 4);
        assertThat(served()).containsExactly(1, 2, 3, 4);

        Upkeep upkeep = new Upkeep(Home.open(home.folder()), Progress.NONE);
        upkeep.remove("msm", Period.between(Instant.parse("2025-06-01T00:00:00Z"), null));
        assertThat(served()).hasSize(3);
        assertThat(home.archive().model("msm").seconds()).hasSize(3);
        Files.writeString(stored("c.*\\.0\\.0\\.0").get(0), "damaged");
        upkeep.check(true);
        assertThat(served()).containsExactly(3);
        assertThat(home.archive().model("msm").seconds()).hasSize(1);
    }

    @Test
    void aDayIsSeenThoughItsWriterWasKilledJustAfterTheRename() throws IOException {
        ingestElsewhere("2024-01-01T00:00", 1);
        ingestElsewhere("2025-01-01T00:00", 2);
        Path shard = stored("c.*\\.0\\.0\\.0").get(1);
        Path aside = Files.move(shard, folder.resolve("aside"));
        Path mark = Files.write(stored("changed").get(0), new byte[1]);
        assertThat(served()).containsExactly(1);
        Files.move(aside, shard);
        assertThat(served()).containsExactly(1, 2);

        ingestElsewhere("2025-01-01T00:00", 2);
        assertThat(mark)
                .as("the next ingest ends the change, though it stores nothing")
                .isEmptyFile();
    }

    @Test
    void anUnchangedArrayKeepsItsRememberedResultsWhenItIsListedAgain() throws IOException {
        ingestElsewhere("2024-01-01T00:00", 1);
        served();
        long[] before = home.archive().model("msm").seconds();
        Files.write(stored("changed").get(0), new byte[1]);
        assertThat(home.archive().model("msm").seconds()).isSameAs(before);
    }

    @Test
    void scratchThatIsWrittenDeepDownIsNotAbandoned() throws IOException {
        Path parent = folder.resolve("scratch");
        Path busy = Files.createDirectories(parent.resolve("elsewhere-1/inner")).resolve("file");
        Path idle = Files.createDirectories(parent.resolve("elsewhere-2/inner")).resolve("file");
        Files.setLastModifiedTime(Files.createFile(idle), LONG_AGO);
        Files.createFile(busy);
        letTimePass(parent);
        Files.writeString(busy, "more");
        Scratch.in(parent).close();
        assertThat(busy).exists();
        assertThat(idle).doesNotExist();
    }
}
