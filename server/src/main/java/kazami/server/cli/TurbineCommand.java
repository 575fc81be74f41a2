package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.TurbineAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "turbine",
        description = "Add, list, show or remove power curves.",
        subcommands = {
            TurbineCommand.Add.class,
            TurbineCommand.ListAll.class,
            TurbineCommand.Show.class,
            TurbineCommand.Remove.class
        })
final class TurbineCommand {
    @Command(name = "add", description = "Store a power curve, or replace it.")
    static final class Add extends ResultCommand {
        @Parameters(index = "0", paramLabel = "TURBINE", description = "A name for it.")
        String turbine = "";

        @Parameters(
                index = "1",
                paramLabel = "FILE",
                description = "A table of wind speed (m/s) and power, a .wtg or .pow file, or a library of turbines.")
        Path file = Path.of("");

        @Override
        public Integer call() throws IOException {
            Home home = home();
            TurbineAnswer.save(
                    home, turbine, new NamedFile(file.toString(), file), Flags.read(spec, TurbineAnswer.PARAMETERS));
            print(TurbineAnswer.of(home.turbines().get(turbine)));
            return Kazami.DONE;
        }
    }

    @Command(name = "list", description = "List the power curves.")
    static final class ListAll extends ResultCommand {
        @Override
        public Integer call() throws IOException {
            print(TurbineAnswer.all(home()), TurbineAnswer::list);
            return Kazami.DONE;
        }
    }

    @Command(name = "show", description = "Show a power curve.")
    static final class Show extends ResultCommand {
        @Parameters(paramLabel = "TURBINE")
        String turbine = "";

        @Override
        public Integer call() throws IOException {
            print(TurbineAnswer.of(home().turbines().get(turbine)));
            return Kazami.DONE;
        }
    }

    @Command(name = "remove", description = "Delete a power curve.")
    static final class Remove extends HomeCommand {
        @Parameters(paramLabel = "TURBINE")
        String turbine = "";

        @Override
        public Integer call() throws IOException {
            home().turbines().delete(turbine);
            say("Removed turbine " + turbine + ".");
            return Kazami.DONE;
        }
    }
}
