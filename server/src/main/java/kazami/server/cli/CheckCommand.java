package kazami.server.cli;

import java.io.IOException;
import kazami.ingest.store.Home;
import kazami.ingest.store.Upkeep;
import kazami.server.question.upkeep.CheckLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Verify every stored checksum, and name what is damaged.")
final class CheckCommand extends ResultCommand {
    @Option(
            names = "--remove-damaged",
            description = "Delete damaged files of the grid archive, so that an ingest can store them again.")
    boolean removeDamaged;

    @Override
    public Integer call() throws IOException {
        Home home = existingHome();
        Upkeep.Checked checked;
        try (ProgressLine bar = progress("Checking")) {
            checked = new Upkeep(home, bar).check(removeDamaged);
        }
        print(checked, CheckLayout::checked);
        return checked.damaged().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }
}
