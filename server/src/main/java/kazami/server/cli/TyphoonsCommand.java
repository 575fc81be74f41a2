package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.server.question.extreme.TyphoonsAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "typhoons", description = "Store RSMC Tokyo's best tracks, or see what is stored.")
final class TyphoonsCommand extends ResultCommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "bst_all.zip, or its text. It replaces any earlier tracks.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Home home = home();
        if (!files.isEmpty()) {
            TyphoonsAnswer.save(home, InputPaths.withPaths(files));
        }
        print(TyphoonsAnswer.Stock.of(home));
        return Kazami.DONE;
    }
}
