package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import kazami.ingest.store.Backup;
import kazami.ingest.store.Home;
import kazami.server.question.upkeep.CheckLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Copy the home, even while it is served, and check the copy. To restore, use the copy as the home.")
final class BackupCommand extends ResultCommand {
    @Parameters(paramLabel = "DIR", description = "A folder that is new or empty.")
    Path target = Path.of("");

    @Override
    public Integer call() throws IOException {
        Home home = existingHome();
        Backup backup;
        try (ProgressLine bar = progress("Copying, then checking")) {
            backup = Backup.of(home, target, bar);
        }
        print(backup, CheckLayout::backedUp);
        return backup.checked().damaged().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }
}
