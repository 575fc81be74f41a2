package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kazami.ingest.store.Home;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import kazami.server.http.ModelSources;
import kazami.server.http.Server;
import kazami.server.http.ServerSettings;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real ingest processes that are killed, starved of disk or raced, against one that ran undisturbed. */
class CrashIT {
    private static final int DAYS = 40;

    @TempDir
    static Path folder;

    private static Path older;
    private static Path newer;
    private static Map<String, String> clean;

    /** The older runs hold every hour at a long lead with wind (3, 4); the newer at a short one with (12, 5). */
    @BeforeAll
    static void ingestUndisturbed() throws IOException {
        older = Files.createDirectory(folder.resolve("older"));
        newer = Files.createDirectory(folder.resolve("newer"));
        for (int day = 0; day < DAYS; day++) {
            Instant midnight = Instant.parse("2024-01-01T00:00:00Z").plusSeconds(86400L * day);
            SmallGrib.writeDay(older, midnight, 24, 3, 4);
            SmallGrib.writeDay(newer, midnight, 0, 12, 5);
        }
        Cli cli = new Cli(folder.resolve("clean"));
        cli.run("ingest", older, newer).ok();
        clean = contents(cli.home());
        assertThat(clean).hasSizeGreaterThan(DAYS);
    }

    private static Map<String, String> contents(Path home) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(home.resolve("grids"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(home.relativize(file).toString(), DigestUtils.sha256Hex(Files.readAllBytes(file)));
            }
        }
        return digests;
    }

    private static Program ingest(Cli cli, Path files) throws IOException {
        return Program.kazami(folder, "256m", "ingest", files, "--home", cli.home());
    }

    /** Returns how many hours have the newer run. A U of one run with a V of the other would be neither 5 nor 13 m/s. */
    private static int assertSound(Cli cli) throws IOException {
        cli.run("check").ok();
        JsonNode point =
                cli.run("point --json --model msm --lat 40 --lon 140").ok().json();
        assertThat(point.get("speed")).hasSize(24 * DAYS);
        int renewed = 0;
        for (int i = 0; i < 24 * DAYS; i++) {
            boolean isNewer = point.get("leadHours").get(i).asInt() < 24;
            assertThat(point.get("speed").get(i).asDouble()).isEqualTo(isNewer ? 13 : 5);
            renewed += isNewer ? 1 : 0;
        }
        assertThat(renewed % 24).as("whole days").isZero();
        return renewed;
    }

    private static void killWhen(Program program, Callable<Boolean> moment, int thenMillis) throws Exception {
        try (program) {
            while (program.process().isAlive() && !moment.call()) {
                Thread.sleep(1);
            }
            Thread.sleep(thenMillis);
        }
    }

    @Test
    void anIngestThatIsKilledLeavesASoundHomeAndIsCompletedByTheNext() throws Exception {
        Random random = new Random(2024);
        int caughtHalfway = 0;
        for (int trial = 0; trial < 4; trial++) {
            Cli cli = new Cli(folder.resolve("killed" + trial));
            cli.run("ingest", older).ok();
            // The last day's shard is followed by the write to the ledger.
            int day = trial == 0 ? DAYS - 1 : random.nextInt(DAYS - 10);
            Path shard = cli.home()
                    .resolve(clean.keySet().stream()
                            .filter(name -> name.endsWith(".0.0.0"))
                            .toList()
                            .get(day));
            Object before = Files.getLastModifiedTime(shard);
            killWhen(
                    ingest(cli, newer),
                    () -> !Files.getLastModifiedTime(shard).equals(before),
                    random.nextInt(trial == 0 ? 150 : 10));
            caughtHalfway += assertSound(cli) < 24 * DAYS ? 1 : 0;
            cli.run("ingest", newer).ok();
            assertThat(contents(cli.home())).isEqualTo(clean);
        }
        assertThat(caughtHalfway).isPositive();
    }

    @Test
    void aFirstIngestMayBeKilledWhileItMakesTheHome() throws Exception {
        Random random = new Random(7);
        for (String made : new String[] {"work", "catalogue-next.mv.db", "grids/msm"}) {
            Cli cli = new Cli(Files.createTempDirectory(folder, "new"));
            killWhen(ingest(cli, newer), () -> Files.exists(cli.home().resolve(made)), random.nextInt(20));
            if (Home.isAt(cli.home())) {
                cli.run("check").ok();
            }
            cli.run("ingest", newer).ok();
            assertThat(contents(cli.home())).isEqualTo(clean);
        }
    }

    @Test
    void aWriteThatTheDiskRefusesHarmsNothing() throws Exception {
        Cli cli = new Cli(folder.resolve("full"));
        cli.run("ingest", older).ok();
        // No file may pass 1.2 MB: enough for zstd's native library, but not for a day's planes.
        Program starved = Program.start(
                folder,
                Program.tool("prlimit"),
                "--fsize=1200000",
                Program.JAVA,
                "-jar",
                Program.JAR,
                "ingest",
                newer,
                "--home",
                cli.home());
        assertThat(starved.status()).isEqualTo(1);
        assertThat(starved.output())
                .contains("kazami: ", "run the command again")
                .doesNotContain("\tat ");
        assertThat(assertSound(cli)).isZero();
        cli.run("ingest", newer).ok();
        assertThat(contents(cli.home())).isEqualTo(clean);
    }

    @Test
    void twoIngestsAtOnceGiveWhatOneWould() throws Exception {
        Cli cli = new Cli(folder.resolve("raced"));
        try (Program one = ingest(cli, newer);
                Program other = ingest(cli, older)) {
            one.ok();
            other.ok();
        }
        assertThat(contents(cli.home())).isEqualTo(clean);
    }

    @Test
    void aJobWhoseServerIsKilledShowsAsFailedAndLeavesTheHomeWhole() throws Exception {
        Cli cli = new Cli(folder.resolve("served"));
        ByteArrayOutputStream runs = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.list(newer)) {
            for (Path file : files.sorted().toList()) {
                Files.copy(file, runs);
            }
        }
        String path;
        try (Program server = Program.kazami(folder, "256m", "serve", "--port", 0, "--home", cli.home())) {
            Client http = server.serving();
            path = "/"
                    + http.send("POST", "/api/v1/ingests", runs.toByteArray())
                            .ok()
                            .header("Location");
            http.once("/models", models -> !models.isEmpty());
        }
        cli.run("check").ok();
        try (Server server = Server.start(Home.open(cli.home()), ServerSettings.onLoopback(0), ModelSources.NONE)) {
            Client http = new Client(server.url());
            assertThat(http.api(path).get("state").asText()).isEqualTo("failed");
            assertThat(http.api(path).get("error").asText()).contains("The server stopped");
            http.ended("/"
                    + http.send("POST", "/api/v1/ingests", runs.toByteArray())
                            .ok()
                            .header("Location"));
        }
        assertThat(contents(cli.home()).keySet()).isEqualTo(clean.keySet());
        assertThat(cli.run("point --model msm --lat 40 --lon 140 --json")
                        .ok()
                        .json()
                        .get("speed")
                        .valueStream()
                        .map(JsonNode::asDouble))
                .hasSize(24 * DAYS)
                .containsOnly(13.0);
    }
}
