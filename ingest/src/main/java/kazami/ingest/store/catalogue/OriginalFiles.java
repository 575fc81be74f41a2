package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.AtomicFiles;

/** The uploaded files, byte for byte, each named for its SHA-256, so that any of them can be read again. */
public final class OriginalFiles {
    private static final int COPIES_AT_ONCE = 16;

    private final Path folder;

    public OriginalFiles(Path folder) {
        this.folder = folder;
    }

    /** Returns the copy of a file, or nothing if it is missing or fails its checksum. */
    Optional<Path> intact(String sha256) throws IOException {
        Path file = path(sha256);
        return Files.exists(file) && FileReads.sha256(file).equals(sha256) ? Optional.of(file) : Optional.empty();
    }

    Path path(String sha256) {
        return folder.resolve(sha256);
    }

    /** Copies the files into the home. Call it inside the transaction that refers to them. */
    void keep(List<NewUpload.Original> files) throws IOException {
        Map<String, Callable<Path>> copies = new HashMap<>();
        for (NewUpload.Original file : files) {
            Path target = path(file.sha256());
            copies.put(file.sha256(), () -> {
                if (!Files.exists(target)) {
                    AtomicFiles.write(target, out -> Files.copy(file.file(), out));
                }
                return target;
            });
        }
        // Each copy mostly waits for the disk, which can flush many at once.
        ExecutorService threads = Executors.newFixedThreadPool(COPIES_AT_ONCE);
        try {
            for (Future<Path> copy : threads.invokeAll(copies.values())) {
                copy.get();
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The import was interrupted.", e);
        } finally {
            threads.shutdown();
        }
    }

    void dropUnused(Database database) throws IOException {
        database.read(handle -> {
            Set<String> used = handle.createQuery("SELECT file_sha256 FROM upload")
                    .mapTo(String.class)
                    .set();
            for (Path file : FileReads.children(folder)) {
                String name = file.getFileName().toString();
                if (name.matches("[0-9a-f]{64}.*") && !used.contains(name)) {
                    Files.delete(file);
                }
            }
            return used;
        });
    }
}
