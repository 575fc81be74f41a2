package kazami.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.ingest.store.disk.Parallel;
import kazami.server.answer.Json;
import kazami.server.demo.SmallGrib;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backfill's tasks, done here as a cluster might do them. The expected archive and summary are those of a plain ingest. */
class ClusterIngestTest {
    @TempDir
    Path folder;

    private Path in;
    private Cli single;
    private JsonNode plain;
    private final List<String> stages = new ArrayList<>();

    @BeforeEach
    void ingestPlainly() throws IOException {
        in = Files.createDirectory(folder.resolve("風 in"));
        // Each run reaches over midnight, and the later one outdoes part of the earlier.
        for (int run = 0; run < 4; run++) {
            SmallGrib.writeDay(
                    in, Instant.parse("2024-01-30T06:00:00Z").plusSeconds(18 * 3600L * run), 0, 3 + run, -run);
        }
        SmallGrib.writeSea(in, 3, hour -> hour / 10.0);
        Files.writeString(in.resolve("notes.txt"), "no grid");
        Files.writeString(in.resolve("failed.grib2"), "<html>");
        single = new Cli(folder.resolve("single"));
        plain = Json.MAPPER.readTree(
                single.run("ingest --json --leads 0-22", in).out());
    }

    private JsonNode backfill(UnaryOperator<List<String>> cluster) throws IOException {
        StringWriter out = new StringWriter();
        String[] args = {
            "--json", "--leads", "0-22", "--home", folder.resolve("spread").toString(), in.toString()
        };
        assertThat(ClusterIngest.drive(
                        new PrintWriter(out), new PrintWriter(new StringWriter()), args, (stage, tasks) -> {
                            stages.add(stage + " " + tasks.size());
                            return cluster.apply(tasks);
                        }))
                .isEqualTo(Kazami.REFUSED);
        assertThat(grids("spread")).hasSizeGreaterThan(10).isEqualTo(grids("single"));
        new Cli(folder.resolve("spread")).run("check").ok();
        return Json.MAPPER.readTree(out.toString());
    }

    private static List<String> atOnce(List<String> tasks) {
        return tasks.parallelStream()
                .map(task -> Parallel.unchecked(() -> ClusterIngest.work(task)))
                .toList();
    }

    private Map<Path, String> grids(String home) throws IOException {
        Path root = folder.resolve(home).resolve("grids");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            root::relativize,
                            file -> DigestUtils.sha256Hex(Parallel.unchecked(() -> Files.readAllBytes(file)))));
        }
    }

    @Test
    void aDayToATaskGivesOneMachinesArchiveAndSummaryAndIsNotDoneAgain() throws IOException {
        JsonNode summary = backfill(ClusterIngestTest::atOnce);
        assertThat(summary.get("stored")).containsExactlyInAnyOrderElementsOf(plain.get("stored"));
        for (String field : List.of("files", "skippedFields", "warnings", "skipped", "refused")) {
            assertThat(summary.get(field)).as(field).isEqualTo(plain.get(field));
        }
        assertThat(stages).containsExactly("survey 1", "days 7", "sums 2");
        assertThat(backfill(ClusterIngestTest::atOnce).get("unchanged").asInt()).isEqualTo(5);
        assertThat(stages).endsWith("sums 2", "survey 1");
    }

    @Test
    void tasksThatAreDoneTwiceAndBackwardsDoNoHarm() throws IOException {
        backfill(tasks -> {
            atOnce(Lists.reverse(tasks).stream()
                    .flatMap(task -> Stream.of(task, task))
                    .toList());
            return atOnce(tasks);
        });
    }
}
