package kazami.server.cli;

import static kazami.server.question.catalogue.ImportParameters.DRY_RUN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Notice;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.RereadAnswer;
import kazami.server.request.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "dataset",
        description = "Show, read again or remove a site's dataset.",
        subcommands = {DatasetCommand.Show.class, DatasetCommand.Reread.class, DatasetCommand.Remove.class})
final class DatasetCommand {
    static final class Which {
        @Parameters(index = "0", paramLabel = "SITE")
        String site = "";

        @Parameters(index = "1", paramLabel = "DATASET")
        String dataset = "";
    }

    @Command(name = "show", description = "Show a dataset's period and channels, and how it was read.")
    static final class Show extends ResultCommand {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            print(DatasetAnswer.named(home(), which.site, which.dataset));
            return Kazami.DONE;
        }
    }

    @Command(
            name = "reread",
            sortOptions = false,
            abbreviateSynopsis = true,
            description =
                    "Read stored files again from their originals, with the options that they came with or with new ones.")
    static final class Reread extends ResultCommand {
        @Parameters(index = "0", arity = "0..1", paramLabel = "SITE", description = "Default: every site.")
        String site = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "DATASET",
                description = "Default: every dataset that has files.")
        String dataset = "";

        @Override
        public Integer call() throws IOException {
            Request request = Flags.read(spec, ImportOptions.PARAMETERS);
            Home home = existingHome();
            if (!dataset.isEmpty()) {
                print(RereadAnswer.run(home, home.sites().get(site), dataset, request));
                return Kazami.DONE;
            }
            if (!Set.of(DRY_RUN.key()).containsAll(request.given().keySet())) {
                throw Refusal.badParameter("New options are for one dataset: name its site and it.");
            }
            List<RereadAnswer> answers = new ArrayList<>();
            int status = Kazami.DONE;
            for (Site each :
                    site.isEmpty() ? home.sites().all() : List.of(home.sites().get(site))) {
                for (Dataset stored : home.datasets().of(each).stream()
                        .filter(Dataset::hasFiles)
                        .toList()) {
                    try {
                        answers.add(RereadAnswer.run(home, each, stored.name(), request));
                    } catch (Refusal refusal) {
                        notice(
                                Notice.REFUSED,
                                refusal.about("site " + each.id()).getMessage());
                        status = Kazami.REFUSED;
                    }
                }
            }
            print(answers, RereadAnswer::list);
            return status;
        }
    }

    @Command(name = "remove", description = "Delete a dataset and the copies of its files.")
    static final class Remove extends HomeCommand {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            home.datasets().delete(home.sites().get(which.site), which.dataset);
            say("Removed dataset " + which.dataset + " of site " + which.site + ".");
            return Kazami.DONE;
        }
    }
}
