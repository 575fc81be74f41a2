package kazami.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.analysis.Refusal;
import kazami.server.api.Request;
import kazami.server.api.ScreeningAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        aliases = "screening",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Rank a model's grid points within an area.")
final class ScreenCommand extends Reporting {
    @Parameters(paramLabel = "AREA", description = "A GeoJSON file of polygons.")
    Path area = Path.of("");

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, ScreeningAnswer.PARAMETERS);
        if (!Files.isRegularFile(area)) {
            throw Refusal.unusable(area + ": there is no such file.");
        }
        try (InputStream in = Files.newInputStream(area)) {
            print(ScreeningAnswer.of(home(), in, request), request);
        }
        return Kazami.DONE;
    }
}
