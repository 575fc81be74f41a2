package kazami.ingest.store.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import kazami.ingest.file.FileReads;

/** Scratch folders that may be large. Each is locked by its owner, so the next user, on any machine, clears what a killed one left. */
public final class OwnedFolders {
    public interface Use<T> {
        T of(Path folder) throws IOException;
    }

    private OwnedFolders() {}

    /** Runs work with a new folder in the parent, and deletes the folder after it. */
    public static <T> T within(Path parent, Use<T> use) throws IOException {
        PartLock owners = new PartLock(parent.resolveSibling(parent.getFileName() + ".lock"));
        for (Path other : FileReads.children(parent)) {
            owners.ifPartFree(String.valueOf(other.getFileName()), () -> {
                AtomicFiles.deleteTree(other);
                return other;
            });
        }
        String name = UUID.randomUUID().toString();
        return owners.part(name, () -> {}, () -> {
            try {
                return use.of(Files.createDirectories(parent.resolve(name)));
            } finally {
                AtomicFiles.deleteTree(parent.resolve(name));
            }
        });
    }
}
