package kazami.server.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.analysis.Refusal;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.Watcher;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.document.TextWriter;
import kazami.server.http.ModelSources;
import kazami.server.http.ServerSettings;
import kazami.server.question.upkeep.IngestLayout;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the page, the API and the maps.")
final class ServeCommand extends ServingCommand {
    private static final long LOOK_MILLIS = 2000;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default 127.0.0.1. Any address beyond this machine needs KAZAMI_TOKEN.")
    String host = "127.0.0.1";

    @Option(names = "--public-url", paramLabel = "URL", description = "The address that clients use, behind a proxy.")
    @Nullable
    String publicUrl;

    @Option(names = "--public-maps", description = "Serve the models and their layers without the token.")
    boolean publicMaps;

    @Option(
            names = "--watch",
            paramLabel = "DIR",
            description = "Ingest this folder's model files, and each new one once it is whole.")
    @Nullable
    Path watched;

    @Option(names = "--model", paramLabel = "NAME", description = "Store the watched files under this name.")
    @Nullable
    String model;

    @Option(
            names = "--mirror",
            paramLabel = "URL",
            description = "The copy of the RISH archive that a fetch from the page asks (default: RISH itself).")
    String mirror = Fetch.ARCHIVE;

    @Option(names = "--read-only", description = "Change nothing in the home, so that several servers can share it.")
    boolean readOnly;

    @Mixin
    IngestFlags narrowing = new IngestFlags();

    @Override
    public Integer call() throws IOException, InterruptedException {
        IngestOptions options = narrowing.options(model, false);
        if (watched == null && !options.equals(IngestOptions.DEFAULTS)) {
            throw Refusal.badParameter("--model, --bbox and --leads go with --watch.");
        }
        if (watched != null && readOnly) {
            throw Refusal.badParameter("--watch stores files, so it cannot go with --read-only.");
        } else if (watched != null && !Files.isDirectory(watched)) {
            throw Values.bad("watch", watched.toString(), "a folder");
        }
        URI address = publicUrl == null ? null : Values.webAddress("public-url", publicUrl);
        String token = System.getenv("KAZAMI_TOKEN");
        ServerSettings settings =
                new ServerSettings(host, port(), address, token == null || token.isBlank() ? null : token, publicMaps);
        if (publicUrl != null && settings.token() == null) {
            warn("without KAZAMI_TOKEN, whoever the proxy lets in can read and change the measurements.");
        }
        URI archive = Values.webAddress("mirror", mirror);
        Home home = readOnly ? Home.openReadOnly(homeFolder()) : home();
        Watcher watcher = watched == null ? null : new Watcher(home, watched, options);
        start(home, settings, new ModelSources(watcher, home.synthetic() ? null : archive));
        return watcher == null ? untilStopped() : watch(watcher);
    }

    private int watch(Watcher watcher) throws InterruptedException {
        tell("Watching " + watched + ".");
        while (true) {
            long pause = LOOK_MILLIS;
            try {
                watcher.look()
                        .ifPresent(summary -> new TextWriter(err(), err(), lang())
                                .write(new Answer.Of<>(summary, IngestLayout::ingested).document()));
                err().flush();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                // A full disk, say, must not take the server down.
                tell("kazami: ingesting from " + watched + " failed, and will be tried again in a minute: "
                        + e.getMessage());
                pause = 60_000;
            }
            Thread.sleep(pause);
        }
    }
}
