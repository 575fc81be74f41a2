package kazami.ingest.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.Progress;
import kazami.ingest.TestGrib;
import org.junit.jupiter.api.Test;

/** Damage, removal, and reading beside a writer. Each hour's speed is its number, so the expected values are plain. */
class UpkeepTest extends HomeFixture {
    /** Hours 1 to 60 after 2024-01-01, on a grid large enough for a shard a day. */
    private Path threeDays() throws IOException {
        TestGrib grib = new TestGrib("2024-01-01T00:00")
                .grid(33, 33, 41.6, 139, 40, 141, 0)
                .terrain(i -> i);
        for (int hour = 1; hour <= 60; hour++) {
            grib.lead(hour).wind(hour, 0);
        }
        return file(grib);
    }

    private Upkeep upkeep() {
        return new Upkeep(home, Progress.NONE);
    }

    private List<Path> stored(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(home.archive().root())) {
            return files.filter(file -> file.toString().replace('\\', '/').matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    private static Period period(String from, String to) {
        return Period.between(Instant.parse(from + ":00:00Z"), Instant.parse(to + ":00:00Z"));
    }

    @Test
    void anyChangedByteOfAShardIsAnErrorThatNamesIt() throws IOException {
        ingest(TestGrib.msm("2024-01-01T00:00").wind(i -> i, i -> 0));
        Path shard = stored(".*\\.0\\.0\\.0").get(0);
        byte[] sound = Files.readAllBytes(shard);
        assertThat(upkeep().check(false).damaged()).isEmpty();
        // Every byte of the chunk and the index, and a sample of the long table of leads.
        for (int at = 0; at < sound.length; at += at < sound.length - 400 ? 97 : 1) {
            byte[] damaged = sound.clone();
            damaged[at] ^= 0x10;
            Files.write(shard, at % 2 == 0 ? damaged : Arrays.copyOf(sound, at));
            assertThatThrownBy(() -> speeds("msm", 40, 139.6))
                    .as("byte %d", at)
                    .hasMessageContaining(shard + " is damaged");
            assertThat(upkeep().check(false).damaged())
                    .singleElement()
                    .asString()
                    .startsWith(shard.toString());
        }
    }

    @Test
    void damagedFilesAreRemovedOnRequestAndIngestedAgain() throws IOException {
        Path source = threeDays();
        ingest(source);
        for (Path file : List.of(
                stored(".*\\.0\\.0\\.0").get(1),
                stored(".*terrain/c.0.0").get(0),
                stored(".*s/zarr.json").get(0))) {
            Files.writeString(file, "overwritten");
        }
        assertThat(upkeep().check(false).damaged()).hasSize(3);
        assertThat(ingest(as("msm"), source).refused())
                .singleElement()
                .asString()
                .contains("is damaged", "kazami check");
        assertThat(upkeep().check(true).removed())
                .as("the terrain and the metadata were rewritten by that ingest")
                .isEqualTo(1);
        assertThat(ingest(source).refused()).isEmpty();
        assertThat(upkeep().check(false).damaged()).isEmpty();
        assertThat(speeds("msm", 40, 140)).hasSize(60);
    }

    @Test
    void aPeriodIsRemovedToTheHourAndCanComeBack() throws IOException {
        Path source = threeDays();
        ingest(source);
        assertThat(upkeep().remove("msm", period("2024-01-01T03", "2024-01-03T11"))
                        .steps())
                .isEqualTo(56);
        assertThat(speeds("msm", 40, 140)).containsExactly(1, 2, 59, 60);
        assertThat(stored(".*\\.0\\.0\\.0")).hasSize(2);
        ingest(source);
        assertThat(speeds("msm", 40, 140)).hasSize(60);
    }

    @Test
    void aModelIsRemovedWhole() throws IOException {
        Path source = threeDays();
        ingest(source);
        ingest(as("other"), source);
        upkeep().remove("msm", Period.ALL);
        assertThat(home.archive().modelIds()).containsExactly("other");
        assertThatThrownBy(() -> upkeep().remove("../grids", Period.ALL)).hasMessageContaining("Stored: other");
    }

    @Test
    void aReaderSeesTheOldDayOrTheNewOneWhileTwoIngestsRace() throws Exception {
        // Each run gives the same two hours, with U = 3k and V = 4k for a k of its own.
        Path[] runs = new Path[30];
        for (int k = 1; k <= runs.length; k++) {
            String start = Instant.parse("2024-01-03T00:00:00Z")
                    .minusSeconds(3600L * (31 - k))
                    .toString()
                    .replace("Z", "");
            runs[k - 1] = file(TestGrib.msm(start)
                    .lead(31 - k)
                    .wind(3 * k, 4 * k)
                    .lead(32 - k)
                    .wind(3 * k, 4 * k));
        }
        ingest(runs[0]);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Future<Object>> writers = Stream.of(1, 2)
                .map(first -> pool.<Object>submit(() -> {
                    for (int i = first; i < runs.length; i += 2) {
                        assertThat(ingest(runs[i]).refused()).isEmpty();
                    }
                    return first;
                }))
                .toList();
        pool.shutdown();
        while (!pool.isTerminated()) {
            double[] seen = speeds("msm", 40, 139.6);
            assertThat(seen).hasSize(2).containsOnly(5 * Math.rint(seen[0] / 5));
        }
        for (Future<Object> writer : writers) {
            writer.get();
        }
        assertThat(speeds("msm", 40, 139.6)).containsExactly(150, 150);
    }
}
