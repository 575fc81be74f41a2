package kazami.ingest.load.batch;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Field;
import kazami.ingest.store.catalogue.Ledger;
import org.jspecify.annotations.Nullable;

/** A file on the user's disk, and what the ledger will say of it. It may unpack to several sources. */
final class InputFile {
    private final Path path;
    private final boolean named;
    // An upload is kept under a made-up name, and is gone before the ledger could know it again.
    private @Nullable String uploadedAs;
    private final String version;
    private final Map<String, LongSummaryStatistics> spans = new HashMap<>(2);
    private volatile boolean flawed;
    private boolean changed;
    private boolean unpaired;

    private InputFile(Path path, boolean named, BasicFileAttributes facts) {
        this(path, named, facts.size() + " " + facts.lastModifiedTime());
    }

    InputFile(Path path, boolean named, String version) {
        this.path = path;
        this.named = named;
        this.version = version;
    }

    /** The files under the paths, by name within each, which for JMA's names is by time. The home itself is left out. */
    static List<InputFile> under(List<Path> paths, Path home, SummaryBuilder summaryBuilder) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path given : Clutter.without(paths)) {
            List<InputFile> found = new ArrayList<>();
            Files.walkFileTree(
                    given, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
                            boolean left = !folder.equals(given)
                                    && (Clutter.is(folder)
                                            || folder.toAbsolutePath()
                                                    .normalize()
                                                    .equals(home));
                            return left ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                            if (!file.equals(given) && Clutter.is(file)) {
                                return FileVisitResult.CONTINUE;
                            }
                            if (facts.isRegularFile()) {
                                found.add(new InputFile(file, file.equals(given), facts));
                            } else if (file.equals(given) || facts.isSymbolicLink()) {
                                summaryBuilder.refuse(
                                        FileNames.path(file), "it is a broken link, a pipe or a device, not a file.");
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException e) {
                            // Windows lets nobody open a drive's System Volume Information.
                            if (!(e instanceof FileSystemLoopException) && (file.equals(given) || !Clutter.is(file))) {
                                summaryBuilder.refuse(
                                        FileNames.path(file),
                                        Files.exists(file)
                                                ? "it may not be read."
                                                : "there is no such file or folder.");
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
            if (found.isEmpty() && Files.isDirectory(given)) {
                summaryBuilder.refuse(given.toString(), "the folder holds no files.");
            }
            found.sort(Comparator.comparing(InputFile::path));
            inputs.addAll(found);
        }
        return inputs;
    }

    static InputFile uploaded(NamedFile file) throws IOException {
        InputFile input =
                new InputFile(file.path(), true, Files.readAttributes(file.path(), BasicFileAttributes.class));
        input.uploadedAs = file.name();
        return input;
    }

    /** Returns the file's own name, from which a reader may learn what it holds. */
    String fileName() {
        return uploadedAs != null ? NamedFile.lastPart(uploadedAs) : FileNames.name(path);
    }

    Path path() {
        return path;
    }

    /** Returns the file's path, for messages. */
    String name() {
        return uploadedAs != null ? uploadedAs : FileNames.path(path);
    }

    /** Whether the user gave this very file rather than its folder. */
    boolean named() {
        return named;
    }

    /** Returns the file's size and time of change, by which a later change is noticed. */
    String version() {
        return version;
    }

    /** Whether it was ingested before with other content, which its present content should replace. */
    boolean changed() {
        return changed;
    }

    void setChanged(boolean changed) {
        this.changed = changed;
    }

    void holds(Field field) {
        if (!field.variable().fixed()) {
            spans.computeIfAbsent(field.model(), model -> new LongSummaryStatistics())
                    .accept(field.valid());
        }
    }

    /** Keeps it out of the ledger, so that the next run tries it again. */
    void markFlawed() {
        flawed = true;
    }

    boolean flawed() {
        return flawed;
    }

    void markUnpaired() {
        unpaired = true;
    }

    /** Whether it holds a U or a V whose other half did not come with it. */
    boolean unpaired() {
        return unpaired;
    }

    List<Ledger.Entry> ledgerEntries(IngestOptions options) {
        return flawed || uploadedAs != null
                ? List.of()
                : spans.entrySet().stream()
                        .map(span -> new Ledger.Entry(
                                LedgerSnapshot.key(path),
                                span.getKey(),
                                version + " " + options.fingerprint(),
                                span.getValue().getMin(),
                                span.getValue().getMax()))
                        .toList();
    }
}
