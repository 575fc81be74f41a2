package kazami.server.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** The file of {@code -o}. The result goes to a draft beside it, which takes its name only when the command has done. */
final class OutputFile implements Closeable {
    private final Path target;
    // Null for a device or a pipe, which is written directly and must not be replaced.
    private final @Nullable Path draft;
    private final OutputStream bytes;
    private final PrintWriter writer;
    private boolean closed;

    private OutputFile(Path target, @Nullable Path draft, OutputStream out) {
        this.target = target;
        this.draft = draft;
        bytes = out;
        writer = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    /** Refuses a file that cannot be written, or whose writing would destroy one of the inputs or a part of a home. */
    static OutputFile open(String given, List<Path> inputs, Path home) throws IOException {
        try {
            Path path = Path.of(given).toAbsolutePath();
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(path) || given.matches(".*[/\\\\]")) {
                throw refusal(given + " is not a file in a folder that exists.");
            }
            boolean exists = Files.exists(path);
            if ((exists && !Files.isRegularFile(path)) || given.matches("/dev/(std(out|err)|fd/\\d+)")) {
                return new OutputFile(path, null, Files.newOutputStream(path, WRITE, APPEND));
            }
            Path target = exists ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
            requireOutsideHomes(given, target, home);
            if (exists) {
                requireNoInput(given, target, inputs);
            }
            // Windows refuses this while Excel has the file open, and any system refuses a name that is too long.
            Files.newOutputStream(target, WRITE, exists ? APPEND : CREATE_NEW).close();
            if (!exists) {
                Files.delete(target);
            }
            return drafted(target);
        } catch (InvalidPathException e) {
            throw refusal(given + " is not a path: " + e.getReason() + ".");
        } catch (FileSystemException e) {
            throw refusal(
                    given + " cannot be written (" + Objects.requireNonNullElse(e.getReason(), "permission denied")
                            + "). Close it if it is open in another program, or name another file.");
        }
    }

    private static OutputFile drafted(Path target) throws IOException {
        // The draft is hidden, so that a command that walks this folder passes over it.
        Path draft = target.resolveSibling(".kazami-" + UUID.randomUUID() + AtomicFiles.UNFINISHED);
        OutputFile file = new OutputFile(target, draft, Files.newOutputStream(draft, WRITE, CREATE_NEW));
        // Ctrl+C skips close().
        draft.toFile().deleteOnExit();
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null
                && Files.exists(target)
                && !old.readAttributes().permissions().equals(Files.getPosixFilePermissions(draft))) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        return file;
    }

    private static void requireOutsideHomes(String given, Path target, Path home) throws IOException {
        for (Path folder = target.getParent(); folder != null; folder = folder.getParent()) {
            if (Home.keeps(folder, target)
                    && (Home.isAt(folder) || (Files.exists(home) && Files.isSameFile(folder, home)))) {
                throw refusal(given + " is part of the home " + folder + ". Name a file outside it.");
            }
        }
    }

    private static void requireNoInput(String given, Path target, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.isDirectory(input) && target.startsWith(input.toRealPath())) {
                throw refusal(given + " is among the files of " + input
                        + ", which this command reads. Name a file outside it.");
            }
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw refusal(given + " is a file that this command reads. Name another.");
            }
        }
    }

    private static Refusal refusal(String reason) {
        return Refusal.badParameter(reason).about("output");
    }

    OutputStream bytes() {
        return bytes;
    }

    PrintWriter writer() {
        return writer;
    }

    /** Gives the file what was written. It does nothing once this is closed. */
    void commit() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        writer.close();
        if (writer.checkError()) {
            throw new IOException("output: " + target + " could not be written. The disk may be full.");
        }
        if (draft != null) {
            AtomicFiles.rename(draft, target);
        }
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() throws IOException {
        closed = true;
        writer.close();
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }
}
