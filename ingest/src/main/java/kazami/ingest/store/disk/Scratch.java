package kazami.ingest.store.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileReads;
import org.jspecify.annotations.Nullable;

/** A folder for one piece of work, deleted when it is closed. What a killed process left is deleted by a later one. */
public record Scratch(Path folder) implements Closeable {
    // A process in another container has no pid here, so its folder must also have lain untouched.
    private static final Duration UNTOUCHED = Duration.ofHours(1);

    private static @Nullable Path own;

    /** Returns this process's private folder among the system's temporary files, which is deleted when the process ends. */
    public static synchronized Path ofProcess() throws IOException {
        if (own == null || !Files.isDirectory(own)) {
            Path made = Files.createTempDirectory("kazami-");
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> Parallel.unchecked(() -> {
                        AtomicFiles.deleteTree(made);
                        return made;
                    })));
            own = made;
        }
        return own;
    }

    public static Scratch in(Path parent) throws IOException {
        for (Path other : FileReads.children(parent)) {
            try {
                if (!Clutter.is(other) && abandoned(other)) {
                    AtomicFiles.deleteTree(other);
                }
            } catch (NoSuchFileException gone) {
                // The folder's owner, or another process that was clearing up, deleted it first.
            }
        }
        return new Scratch(Files.createTempDirectory(
                Files.createDirectories(parent), ProcessHandle.current().pid() + "-"));
    }

    private static boolean abandoned(Path other) throws IOException {
        String pid = String.valueOf(other.getFileName()).split("-", -1)[0];
        if (pid.matches("\\d{1,18}") && ProcessHandle.of(Long.parseLong(pid)).isPresent()) {
            return false;
        }
        // A file that was moved in keeps its old time, so a young folder is spared too.
        Instant since = Instant.now().minus(UNTOUCHED);
        return FileReads.lastWritten(other).isBefore(since)
                && Files.getLastModifiedTime(other).toInstant().isBefore(since);
    }

    @Override
    public void close() throws IOException {
        AtomicFiles.deleteTree(folder);
    }
}
