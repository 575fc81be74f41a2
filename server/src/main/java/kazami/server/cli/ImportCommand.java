package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.request.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Add mast or lidar files to a site's dataset.")
final class ImportCommand extends ResultCommand {
    @Parameters(index = "0", paramLabel = "SITE", description = "A site made with 'kazami site add'.")
    String site = "";

    @Parameters(index = "1", paramLabel = "DATASET", description = "A name for the instrument, such as mast or lidar.")
    String dataset = "";

    @Parameters(
            index = "2..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Logger files, tables, workbooks or flag logs; or folders, zip, 7z or tar files of them.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<NamedFile> files = InputPaths.files(paths);
        Home home = home();
        Request request = Flags.read(spec, ImportOptions.PARAMETERS);
        ImportAnswer answer =
                ImportAnswer.run(home, StationsAnswer.siteFor(home, site, files, request), dataset, files, request);
        print(answer);
        return answer.refused().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }
}
