package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        aliases = "screening",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Rank a model's grid points within an area.")
final class ScreenCommand extends ResultCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "AREA",
            description =
                    "Polygons as GeoJSON, a Shapefile, a GeoPackage, KML or KMZ. With --within it may be left out.")
    @Nullable
    Path area;

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, ScreeningAnswer.PARAMETERS);
        Optional<Request.Format> format = format(request);
        if (area != null && !Files.isRegularFile(area)) {
            throw Refusal.unusable(area + ": there is no such file.");
        }
        print(
                ScreeningAnswer.of(
                        home(), InputPaths.withSidecars(Stream.ofNullable(area).toList()), request),
                format);
        return Kazami.DONE;
    }
}
