package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.catalogue.Datasets.NamedFile;

/** The files that a path on the command line stands for. */
final class InputPaths {
    private InputPaths() {}

    /** The file itself, or all those in the folder that are not hidden, by name. */
    static List<NamedFile> files(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(named(path));
        }
        try (Stream<Path> found = Files.walk(path.toRealPath())) {
            return found.filter(file ->
                            Files.isRegularFile(file) && !named(file).name().startsWith("."))
                    .sorted()
                    .map(InputPaths::named)
                    .toList();
        }
    }

    private static NamedFile named(Path file) {
        return new NamedFile(String.valueOf(file.getFileName()), file);
    }
}
