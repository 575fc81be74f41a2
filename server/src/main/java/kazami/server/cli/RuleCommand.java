package kazami.server.cli;

import java.io.IOException;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Rules;
import kazami.ingest.store.catalogue.Site;
import kazami.server.cli.DatasetCommand.Which;
import kazami.server.question.quality.RuleAnswer;
import kazami.server.question.quality.RuleForm;
import kazami.server.question.quality.RuleParameters;
import kazami.server.request.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "rule",
        description = "Clean or correct a dataset, reversibly.",
        subcommands = {
            RuleCommand.Add.class,
            RuleCommand.Accept.class,
            RuleCommand.ListAll.class,
            RuleCommand.Enable.class,
            RuleCommand.Disable.class,
            RuleCommand.Remove.class
        })
final class RuleCommand {
    @Command(
            name = "add",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Add a rule, or accept a proposed one.")
    static final class Add extends ResultCommand {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            print(RuleAnswer.of(RuleForm.add(
                    home, home.sites().get(which.site), which.dataset, Flags.read(spec, RuleForm.PARAMETERS))));
            return Kazami.DONE;
        }
    }

    @Command(name = "accept", description = "Accept the rules that Kazami proposes: all of them, or those of --id.")
    static final class Accept extends ResultCommand {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            Request request = Flags.read(spec, List.of(RuleParameters.PROPOSALS));
            print(RuleAnswer.accept(home, home.sites().get(which.site), which.dataset, request), RuleAnswer::addTo);
            return Kazami.DONE;
        }
    }

    @Command(name = "list", description = "List a dataset's rules.")
    static final class ListAll extends ResultCommand {
        @Mixin
        Which which = new Which();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            print(RuleAnswer.all(home, home.sites().get(which.site), which.dataset), RuleAnswer::addTo);
            return Kazami.DONE;
        }
    }

    /** Changes one rule, and lists them all. */
    abstract static class Change extends ResultCommand {
        @Mixin
        Which which = new Which();

        @Parameters(index = "2", paramLabel = "RULE", description = "Its number.")
        String rule = "";

        abstract void change(Rules rules, Site site) throws IOException;

        @Override
        public final Integer call() throws IOException {
            Home home = home();
            Site site = home.sites().get(which.site);
            change(home.rules(), site);
            print(RuleAnswer.all(home, site, which.dataset), RuleAnswer::addTo);
            return Kazami.DONE;
        }
    }

    @Command(name = "enable", description = "Switch a rule on.")
    static final class Enable extends Change {
        @Override
        void change(Rules rules, Site site) throws IOException {
            rules.enable(site, which.dataset, rule, true);
        }
    }

    @Command(name = "disable", description = "Switch a rule off, and keep it.")
    static final class Disable extends Change {
        @Override
        void change(Rules rules, Site site) throws IOException {
            rules.enable(site, which.dataset, rule, false);
        }
    }

    @Command(name = "remove", description = "Delete a rule.")
    static final class Remove extends Change {
        @Override
        void change(Rules rules, Site site) throws IOException {
            rules.delete(site, which.dataset, rule);
        }
    }
}
