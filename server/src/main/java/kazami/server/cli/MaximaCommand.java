package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import kazami.ingest.file.NamedFile;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.request.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "maxima", description = "The 50-year wind of a table of annual maxima.")
final class MaximaCommand extends ResultCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A table with a year and its highest speed in each row, such as JMA's yearly one.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, ExtremesAnswer.OF_TABLE);
        Optional<Request.Format> format = format(request);
        print(ExtremesAnswer.ofTable(new NamedFile(file.toString(), file), request), format);
        return Kazami.DONE;
    }
}
