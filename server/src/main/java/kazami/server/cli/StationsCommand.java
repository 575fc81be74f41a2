package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.file.NamedFile;
import kazami.server.question.catalogue.StationsAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "stations",
        description = "Store JMA's list of stations, and give each station of an AMeDAS download its own site.")
final class StationsCommand extends ResultCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "JMA's ame_master, AMeDAS downloads, or both. With none, the stored list is described.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<NamedFile> files = InputPaths.files(paths);
        StationsAnswer answer = paths.isEmpty()
                ? StationsAnswer.of(home())
                : StationsAnswer.save(home(), files, Flags.read(spec, StationsAnswer.PARAMETERS));
        print(answer);
        return answer.refused().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }
}
