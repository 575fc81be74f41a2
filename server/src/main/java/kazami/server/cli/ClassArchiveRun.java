package kazami.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.ingest.store.Home;
import kazami.server.http.ModelSources;
import kazami.server.http.Server;
import kazami.server.http.ServerSettings;

/** What the launcher runs once, on a scratch home, so that Java archives the classes of common commands and of a server's start. */
final class ClassArchiveRun {
    private ClassArchiveRun() {}

    public static void main(String[] args) throws IOException {
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Kazami.run(silent, silent, "--home", args[0], "site", "add", "s", "--lat", "0", "--lon", "0");
        Path table = Files.writeString(
                Path.of(args[0], "mast.csv"),
                IntStream.range(0, 500)
                        .mapToObj(i -> Instant.ofEpochSecond(600L * i) + "," + (1 + i % 13) + "," + 7 * i % 360 + "\n")
                        .collect(Collectors.joining("", "time,speed_10m,direction_10m\n", "")));
        Kazami.run(silent, silent, "--home", args[0], "import", "s", "mast", table.toString());
        Kazami.run(silent, silent, "--home", args[0], "climate", "s", "--of", "mast@10");
        Kazami.run(silent, silent, "--home", args[0], "climate", "s", "--of", "mast@10", "--json");
        try (Server server =
                        Server.start(Home.open(Path.of(args[0])), ServerSettings.onLoopback(0), ModelSources.NONE);
                InputStream answer = URI.create(server.url() + "/api/v1/sites")
                        .toURL()
                        .openConnection(Proxy.NO_PROXY)
                        .getInputStream()) {
            answer.readAllBytes();
        }
        System.exit(0);
    }
}
