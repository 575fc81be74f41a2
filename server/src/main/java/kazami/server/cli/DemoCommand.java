package kazami.server.cli;

import java.io.IOException;
import kazami.ingest.store.Home;
import kazami.server.demo.Demo;
import kazami.server.http.ModelSources;
import kazami.server.http.ServerSettings;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Serve a year of synthetic wind, made on first start in the folder 'demo' of the home.")
final class DemoCommand extends ServingCommand {
    @Override
    public Integer call() throws IOException, InterruptedException {
        ServerSettings settings = ServerSettings.onLoopback(port());
        Home home = Home.openSynthetic(homeFolder().resolve("demo"));
        if (!Demo.isMade(home)) {
            try (ProgressLine bar = progress("Making synthetic data")) {
                Demo.make(home, bar);
            }
        }
        start(home, settings, ModelSources.NONE);
        return untilStopped();
    }
}
