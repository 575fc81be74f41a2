package kazami.server.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.NamedFile;

/** The files that a path on the command line stands for. */
final class InputPaths {
    private InputPaths() {}

    /** Returns the file itself, or a folder's files in order of name, without clutter. */
    static List<NamedFile> files(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(named(path));
        }
        Path top = path.toRealPath();
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
                return isClutter(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                if (!isClutter(file) && Files.isRegularFile(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                // Windows lets nobody open a drive's System Volume Information.
                return isClutter(file) ? FileVisitResult.CONTINUE : super.visitFileFailed(file, e);
            }

            private boolean isClutter(Path file) {
                return !file.equals(top) && Clutter.is(file);
            }
        });
        return found.stream().sorted().map(InputPaths::named).toList();
    }

    private static NamedFile named(Path file) {
        return new NamedFile(FileNames.name(file), file);
    }
}
