package kazami.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.request.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        aliases = "screening",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Rank a model's grid points within an area.")
final class ScreenCommand extends ResultCommand {
    @Parameters(paramLabel = "AREA", description = "A GeoJSON file of polygons.")
    Path area = Path.of("");

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, ScreeningAnswer.PARAMETERS);
        Optional<Request.Format> format = format(request);
        if (!Files.isRegularFile(area)) {
            throw Refusal.unusable(area + ": there is no such file.");
        }
        try (InputStream in = Files.newInputStream(area)) {
            print(ScreeningAnswer.of(home(), in, request), format);
        }
        return Kazami.DONE;
    }
}
