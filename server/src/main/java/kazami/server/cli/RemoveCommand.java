package kazami.server.cli;

import java.io.IOException;
import kazami.ingest.Progress;
import kazami.server.question.upkeep.Removal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Delete a model, or with --from or --to a period of its wind.")
final class RemoveCommand extends ResultCommand {
    @Parameters(paramLabel = "MODEL")
    String model = "";

    @Override
    public Integer call() throws IOException {
        print(Removal.run(home(), model, Flags.read(spec, Removal.PARAMETERS), new Progress() {
            @Override
            public void waiting() {
                tell(ProgressLine.WAITING);
            }
        }));
        return Kazami.DONE;
    }
}
