package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.ShardUpdate;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.disk.Parallel;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several writers and servers on one home. The winds are those that the synthetic files were given. */
@Timeout(120)
class SharedHomeTest extends ServerFixture {
    private static final Instant DAY = Instant.parse("2024-01-01T00:00:00Z");
    private static final String POINT = "/point?model=msm&lat=40&lon=139";

    private Path day(int number, float speed) throws IOException {
        Path in = Files.createDirectories(folder.resolve("in" + number));
        SmallGrib.writeDay(in, DAY.plus(Duration.ofDays(number)), 0, speed, 0);
        return in;
    }

    @Test
    void whileOneDayIsBeingWrittenAnotherGoesInAndABackupIsMade() throws Exception {
        cli.run("ingest", day(0, 4)).ok();
        Home home = Home.open(cli.home());
        StoredModel.Part part = home.archive().model("msm").parts().get(0);
        Path next = day(1, 8);
        home.archive()
                .writingShard(
                        "msm",
                        part.grid().grid(),
                        part.array(),
                        part.array().shardOf(DAY.getEpochSecond()),
                        () -> {},
                        () -> CompletableFuture.supplyAsync(() -> {
                                    cli.run("ingest", next).ok();
                                    return cli.run("backup", folder.resolve("copy"))
                                            .ok();
                                })
                                .join());
        assertValues(
                new Cli(folder.resolve("copy"))
                        .run("point --json --model msm --lat 40 --lon 139")
                        .ok()
                        .json(),
                1e-9,
                "meanSpeed 6");
    }

    @Test
    void aModelThatIsRemovedInTheMiddleOfAnIngestIsMadeAgainByIt() throws Exception {
        cli.run("ingest", day(0, 4)).ok();
        Home home = Home.open(cli.home());
        StoredModel.Part part = home.archive().model("msm").parts().get(0);
        cli.run("remove msm").ok();
        long shard = part.array().shardOf(DAY.getEpochSecond());
        float[] three = new float[part.grid().grid().cells()];
        Arrays.fill(three, 3);
        home.archive().writingShard("msm", part.grid().grid(), part.array(), shard, () -> {}, () -> {
            try (ShardUpdate update = part.array().update(shard, folder)) {
                update.put(DAY.getEpochSecond(), 0, List.of(three, new float[three.length]));
                update.commit();
            }
            return shard;
        });
        cli.run("check").ok();
        assertValues(http.api(POINT), 1e-9, "meanSpeed 3");
    }

    private Map<Path, String> files() throws IOException {
        try (Stream<Path> all = Files.walk(cli.home())) {
            return all.collect(Collectors.toMap(
                    path -> path,
                    path -> Parallel.unchecked(() -> Files.size(path) + " " + Files.getLastModifiedTime(path))));
        }
    }

    @Test
    void aReadOnlyServerTouchesNothingAndSeesWhatOthersAdd() throws Exception {
        assertThat(cli.run("serve --read-only --port 0").err()).contains("catalogue must first be made");
        cli.run("ingest", day(0, 4)).ok();
        cli.run("site add a --lat 40 --lon 139").ok();
        Map<Path, String> before = files();
        try (Server server =
                Server.start(Home.openReadOnly(cli.home()), ServerSettings.onLoopback(0), ModelSources.NONE)) {
            Client reader = new Client(server.url());
            assertValues(reader.api(POINT), 1e-9, "meanSpeed 4");
            for (String path : List.of(
                    "/tiles/msm_mean_speed/6/56/24.png",
                    "/api/v1/sites/a/report",
                    "/api/v1/ingests",
                    "/api/v1/storage",
                    "/edr/collections/msm/cube?bbox=139,40,139.5,40.5&f=NetCDF&datetime=2024-01-01T00:00:00Z")) {
                reader.get(path).ok();
            }
            reader.send(
                            "POST",
                            "/api/v1/screening?model=msm",
                            "{\"type\": \"Polygon\", \"coordinates\": [[[139, 40], [140, 40], [140, 41], [139, 40]]]}")
                    .ok();
            for (String change : List.of(
                    "DELETE /sites/a",
                    "DELETE /models/msm",
                    "PUT /layers/x",
                    "POST /ingests",
                    "POST /sites/a/datasets/m")) {
                String[] words = change.split(" ", -1);
                assertThat(reader.send(words[0], "/api/v1" + words[1], "x").status())
                        .as(change)
                        .isEqualTo(403);
            }
            assertThat(files()).isEqualTo(before);

            cli.run("ingest", day(1, 8)).ok();
            cli.run("site add b --lat 41 --lon 139").ok();
            assertValues(reader.api(POINT), 1e-9, "meanSpeed 6");
            assertThat(reader.api("/sites")).hasSize(2);
        }
    }
}
