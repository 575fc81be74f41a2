package kazami.server.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import kazami.ingest.grid.Coastline;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Parallel;
import kazami.server.http.ModelSources;
import kazami.server.http.Server;
import kazami.server.http.ServerSettings;
import kazami.server.request.Values;
import picocli.CommandLine.Option;

/** A command that serves until the process is stopped. */
abstract class ServingCommand extends HomeCommand {
    @Option(names = "--port", paramLabel = "PORT", description = "Default 8080; 0 takes any free port.")
    private int port = 8080;

    final int port() {
        return (int) Values.number("port", String.valueOf(port), 0, 65535);
    }

    final Server start(Home home, ServerSettings settings, ModelSources sources) throws IOException {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.kazami.server.http", "info");
        // What a first map or point would wait a second for. A failure here is told by the request that meets it.
        CompletableFuture<?> index = CompletableFuture.runAsync(() -> Parallel.unchecked(home.archive()::models));
        Server server = Server.start(home, settings, sources);
        CompletableFuture<?> unused = index.thenRunAsync(Coastline::shipped);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        say((home.synthetic() ? "Kazami is serving synthetic demo data at " : "Kazami is serving at ") + server.url()
                + "/");
        commitOutput();
        tell("Home: " + home.folder() + ". Stop with Ctrl+C.");
        return server;
    }

    static int untilStopped() throws InterruptedException {
        new CountDownLatch(1).await();
        return Kazami.DONE;
    }
}
