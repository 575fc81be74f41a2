package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.ingest.file.FileReads;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real server process that is crowded, stopped, killed and backed up. */
class ServingIT {
    private static final String DATASETS = "/api/v1/sites/s/datasets/";
    private static final int RECORDS = 5000;
    private static final String TABLE = IntStream.range(0, RECORDS)
            .mapToObj(i -> Instant.ofEpochSecond(1_704_067_200L + 600L * i) + "," + i % 20 + "\n")
            .collect(Collectors.joining("", "time,speed 10m\n", ""));

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void makeHome() throws IOException {
        cli = new Cli(folder.resolve("home"));
        cli.run("site add s --lat 40 --lon 140").ok();
    }

    /** In a heap this small two uploads work at once, on any machine. */
    private Program serve() throws IOException {
        return Program.start(
                folder,
                Program.JAVA,
                "-Xmx256m",
                Program.BRIEF,
                "-DKAZAMI_MAX_QUEUE=1",
                "-jar",
                Program.JAR,
                "serve",
                "--port",
                0,
                "--home",
                cli.home());
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int i = 0; !condition.call(); i++) {
            assertThat(i).as("tries").isLessThan(6000);
            Thread.sleep(10);
        }
    }

    @Test
    void pastTheQueueIs503AndAStopLetsThoseInHandFinish() throws Exception {
        try (Program server = serve()) {
            Client http = server.serving();
            try (SlowUpload a = SlowUpload.start(http, DATASETS + "a", TABLE);
                    SlowUpload b = SlowUpload.start(http, DATASETS + "b", TABLE)) {
                await(() -> FileReads.children(cli.home().resolve("work/kazami-uploads"))
                                .size()
                        == 2);
                try (SlowUpload c = SlowUpload.start(http, DATASETS + "c", TABLE.substring(0, 61))) {
                    await(() -> http.get("/metrics").text().contains("kazami_queue_waiting 1.0"));
                    Client.Reply busy = http.send("POST", DATASETS + "d", "");
                    assertThat(busy.status()).isEqualTo(503);
                    assertThat(busy.header("Retry-After")).isEqualTo("2");
                    http.api("/sites");
                    await(
                            () -> http.get("/metrics")
                                    .text()
                                    .contains(
                                            "kazami_http_request_seconds_count{method=\"GET\",route=\"/api/v1/sites\",status=\"200\"} 1"));

                    server.process().destroy();
                    await(() -> http.get("/health").status() == 503);
                    assertThat(List.of(a.finish(), b.finish(), c.finish())).allMatch(line -> line.contains("201"));
                }
            }
            server.status();
            assertThat(server.output())
                    .contains(
                            "POST " + DATASETS + "a from 127.0.0.1: 201",
                            "d from 127.0.0.1: 503",
                            "0 requests were cut off");
        }
        assertWhole(cli, List.of("a", "b"));
    }

    /** The records run from 0 to 19 m/s over and over, so a whole dataset's mean is 9.5. */
    private static void assertWhole(Cli home, List<String> acknowledged) throws IOException {
        home.run("check").ok();
        List<String> found = home.run("site show s --json")
                .ok()
                .json()
                .get("datasets")
                .valueStream()
                .map(dataset -> dataset.get("id").asText())
                .toList();
        assertThat(found).containsAll(acknowledged);
        for (String name : found.stream().filter(name -> !name.equals("c")).toList()) {
            JsonNode climate =
                    home.run("climate s --json --of " + name + "@10").ok().json();
            assertThat(climate.get("count").asInt()).isEqualTo(RECORDS);
            assertThat(climate.get("mean").asDouble()).isEqualTo(9.5);
        }
    }

    /** One after another, until the server is gone. */
    private static CompletableFuture<Void> keepUploading(Client http, String stem, List<String> acknowledged) {
        return CompletableFuture.runAsync(() -> {
            try {
                for (int i = 0; ; i++) {
                    // Blank lines make each file another one.
                    http.send("POST", DATASETS + stem + i, TABLE + "\n".repeat(i))
                            .ok();
                    acknowledged.add(stem + i);
                }
            } catch (Exception gone) {
                assertThat(gone).isInstanceOf(IOException.class);
            }
        });
    }

    @Test
    void aKillDuringUploadsLosesNothingAcknowledgedAndLeavesNoHalfDataset() throws Exception {
        Random random = new Random(9);
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        for (int trial = 0; trial < 4; trial++) {
            CompletableFuture<Void> uploads;
            try (Program server = serve()) {
                int before = acknowledged.size();
                uploads = keepUploading(server.serving(), "t" + trial + "-", acknowledged);
                await(() -> acknowledged.size() > before + 1);
                // The revision changes as a transaction starts.
                Path revision = cli.home().resolve("work/catalogue.revision");
                String seen = Files.readString(revision);
                await(() -> !Files.readString(revision).equals(seen));
                Thread.sleep(random.nextInt(40));
            }
            uploads.join();
        }
        assertWhole(cli, acknowledged);
    }

    @Test
    void aBackupTakenDuringUploadsOpensWhole() throws Exception {
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T00:00:00Z")).ok();
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        Cli copy = new Cli(folder.resolve("copy"));
        List<String> before;
        try (Program server = serve()) {
            CompletableFuture<Void> uploads = keepUploading(server.serving(), "u", acknowledged);
            await(() -> acknowledged.size() > 2);
            before = List.copyOf(acknowledged);
            assertThat(cli.run("backup", copy.home()).ok().out()).contains("all are sound");
            assertThat(uploads).isNotDone();
        }
        assertWhole(copy, before);
        assertThat(copy.run("point --model msm --lat 40 --lon 140 --json")
                        .ok()
                        .json()
                        .get("speed"))
                .hasToString("[2,3,4]");
        assertThat(cli.run("backup", copy.home()).err()).contains("overwrites nothing");
        assertThat(cli.run("backup", cli.home().resolve("within")).err()).contains("inside the home");
        assertThat(new Cli(folder.resolve("misspelt"))
                        .run("backup", folder.resolve("other"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void theDistributionRunsOutsideTheCheckout() throws Exception {
        Program.start(
                        folder,
                        Program.tool("unzip"),
                        "-q",
                        Program.JAR.resolveSibling("kazami.zip"),
                        "-d",
                        folder.resolve("a folder"))
                .ok();
        assertThat(Program.start(
                                folder,
                                folder.resolve("a folder/kazami/kazami"),
                                "site",
                                "list",
                                "--json",
                                "--home",
                                cli.home())
                        .ok())
                .contains("\"id\":\"s\"")
                .doesNotContain("Building");
    }
}
