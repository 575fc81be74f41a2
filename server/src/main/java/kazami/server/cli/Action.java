package kazami.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the home, results on standard output, and warnings on standard error. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    final Path homeFolder() {
        String given = ((Kazami) spec.root().userObject()).home;
        String chosen = given.isEmpty() ? Objects.requireNonNullElse(System.getenv("KAZAMI_HOME"), "") : given;
        try {
            return chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".kazami") : Path.of(chosen);
        } catch (InvalidPathException e) {
            throw Refusal.badParameter("home: " + e.getMessage());
        }
    }

    final Home home() throws IOException {
        return Home.open(homeFolder());
    }

    /** For work that would look like a success on a new, empty home. */
    final Home existingHome() throws IOException {
        if (!Home.isAt(homeFolder())) {
            throw Refusal.unusable("There is no home at " + homeFolder() + ". Name it with --home.");
        }
        return home();
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
