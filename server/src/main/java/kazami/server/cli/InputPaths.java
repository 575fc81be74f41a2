package kazami.server.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;

/** The files that a path on the command line stands for. */
final class InputPaths {
    private InputPaths() {}

    static List<NamedFile> files(List<Path> paths) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (Path path : Clutter.without(paths)) {
            files.addAll(files(path));
        }
        return files;
    }

    /** As {@link #files(List)}, with each file named by its path from the current folder, or from the root if it was given so. */
    static List<NamedFile> withPaths(List<Path> paths) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (Path path : Clutter.without(paths)) {
            if (!Files.exists(path)) {
                throw Refusal.unusable(FileNames.path(path) + ": there is no such file or folder.");
            }
            Path top = path.toRealPath();
            for (NamedFile file : files(path)) {
                Path spelled = Files.isDirectory(path) ? path.resolve(top.relativize(file.path())) : path;
                files.add(new NamedFile(FileNames.path(spelled).replace(File.separatorChar, '/'), spelled));
            }
        }
        return files;
    }

    /** As {@link #withPaths}, with the files that belong to a Shapefile or a grid and lie beside it. */
    static List<NamedFile> withSidecars(List<Path> paths) throws IOException {
        Set<Path> all = new LinkedHashSet<>(paths);
        for (Path path : paths) {
            String stem = FileNames.name(path).replaceFirst("(?i)\\.(shp|asc|txt|tiff?)$", "");
            if (Files.isRegularFile(path) && !stem.equals(FileNames.name(path))) {
                FileReads.children(Objects.requireNonNull(path.toAbsolutePath().getParent())).stream()
                        .filter(other ->
                                FileNames.name(other).matches("(?i)" + Pattern.quote(stem) + "\\.(dbf|prj|cpg|tfw)"))
                        .forEach(other -> all.add(path.resolveSibling(other.getFileName())));
            }
        }
        return withPaths(List.copyOf(all));
    }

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
