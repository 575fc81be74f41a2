package kazami.server.cli;

import java.io.IOException;
import java.net.URI;
import kazami.server.api.Values;
import kazami.server.http.ServerSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the page, the API and the maps.")
final class ServeCommand extends Serving {
    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default 127.0.0.1. Any address beyond this machine needs KAZAMI_TOKEN.")
    String host = "127.0.0.1";

    @Option(names = "--public-url", paramLabel = "URL", description = "The address that clients use, behind a proxy.")
    @Nullable
    URI publicUrl;

    @Option(names = "--public-maps", description = "Serve the models and their layers without the token.")
    boolean publicMaps;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (publicUrl != null
                && (!publicUrl.toString().matches("https?://[^?#@]+") || publicUrl.getRawAuthority() == null)) {
            throw Values.bad("public-url", publicUrl.toString(), "an address such as https://wind.example.com/kazami");
        }
        String token = System.getenv("KAZAMI_TOKEN");
        ServerSettings settings = new ServerSettings(
                host, port(), publicUrl, token == null || token.isBlank() ? null : token, publicMaps);
        if (publicUrl != null && settings.token() == null) {
            err().println(
                            "warning: without KAZAMI_TOKEN, whoever the proxy lets in can read and change the measurements.");
        }
        start(home(), settings);
        return untilStopped();
    }
}
