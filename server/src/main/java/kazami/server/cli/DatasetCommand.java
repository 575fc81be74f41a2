package kazami.server.cli;

import java.io.IOException;
import kazami.ingest.Home;
import kazami.server.api.DatasetAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "dataset",
        description = "Show or remove a site's dataset.",
        subcommands = {DatasetCommand.Show.class, DatasetCommand.Remove.class})
final class DatasetCommand {
    static final class Which {
        @Parameters(index = "0", paramLabel = "SITE")
        String site = "";

        @Parameters(index = "1", paramLabel = "DATASET")
        String dataset = "";
    }

    @Command(name = "show", description = "Show a dataset's period and channels, and how it was read.")
    static final class Show extends Reporting {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            print(DatasetAnswer.named(home(), which.site, which.dataset));
            return Kazami.DONE;
        }
    }

    @Command(name = "remove", description = "Delete a dataset and the copies of its files.")
    static final class Remove extends Action {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            home.datasets().delete(home.sites().get(which.site), which.dataset);
            out().println("Removed dataset " + which.dataset + " of site " + which.site + ".");
            return Kazami.DONE;
        }
    }
}
