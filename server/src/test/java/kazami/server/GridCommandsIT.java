package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** serve --watch, fetch and remove, as a user runs them. */
class GridCommandsIT {
    @TempDir
    Path folder;

    @Test
    void aWatchedFolderFeedsTheServerWhichCanRemoveAPeriod() throws Exception {
        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        try (Program server = Program.kazami(
                folder, "256m", "serve", "--port", 0, "--watch", inbox, "--home", folder.resolve("home"))) {
            Client http = server.serving();
            SmallGrib.write(inbox, "2024-01-01T00:00:00Z");
            for (int i = 0; i < 600 && http.api("/models").isEmpty(); i++) {
                Thread.sleep(100);
            }
            assertThat(http.api("/models").at("/0/steps").asInt()).isEqualTo(3);
            assertThat(http.send("DELETE", "/api/v1/models/msm?from=", "").status())
                    .isEqualTo(400);
            assertThat(http.send("DELETE", "/api/v1/models/msm?from=2024-01-01T01:00", "")
                            .ok()
                            .json()
                            .get("steps")
                            .asInt())
                    .isEqualTo(2);
            new Cli(folder.resolve("home")).run("remove msm").ok();
            assertThat(http.api("/models")).isEmpty();
        }
    }

    @Test
    void fetchShowsTheTermsAndTheDaysThatAMirrorLacks() throws Exception {
        byte[] day = Files.readAllBytes(Samples.get("jma-layout/rish/MSM-S/2024/0103.nc"));
        HttpServer mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/netcdf/MSM-S/2024/0103.nc", exchange -> {
            exchange.sendResponseHeaders(200, day.length);
            exchange.getResponseBody().write(day);
            exchange.close();
        });
        mirror.start();
        try {
            Cli cli = new Cli(folder);
            Cli.Outcome outcome = cli.run(
                            "fetch msm --from 2024-01-03 --to 2024-01-07 --bbox 139.9,40,140,40.1 --keep --mirror",
                            "http://127.0.0.1:" + mirror.getAddress().getPort())
                    .ok();
            assertThat(outcome.err()).contains("education and research", "JMBSC");
            assertThat(outcome.out()).contains("Fetched 1 day", "lacks: 2024-01-04 to 2024-01-06");
            assertThat(cli.run("models --json").json().at("/0/bbox")).hasToString("[139.875,40,140,40.1]");
            assertThat(folder.resolve("downloads/netcdf/MSM-S/2024/0103.nc")).hasBinaryContent(day);
        } finally {
            mirror.stop(0);
        }
    }
}
