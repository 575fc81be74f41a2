package kazami.ingest.store.disk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;
import kazami.ingest.file.FileReads;

/** Changes that a crash or a reader sees whole or not at all. The caller holds the lock of what it changes. */
public final class AtomicFiles {
    public static final String UNFINISHED = ".tmp";
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final int RENAME_TRIES = 100;

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path target, byte[] bytes) throws IOException {
        write(target, out -> out.write(bytes));
    }

    public static void write(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(target.getFileName() + UNFINISHED);
        Files.createDirectories(target.getParent());
        try {
            try (FileChannel file = FileChannel.open(temporary, CREATE, WRITE, TRUNCATE_EXISTING)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
                content.writeTo(out);
                out.flush();
                file.force(true);
            }
            rename(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Replaces the target, and returns once the new name is on the disk. */
    public static void rename(Path from, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, target, StandardCopyOption.ATOMIC_MOVE);
                break;
            } catch (AccessDeniedException e) {
                // Windows will not replace a file while a reader has it open.
                if (!WINDOWS || attempt == RENAME_TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(100_000_000);
            }
        }
        // Windows cannot open a folder, and journals the rename itself.
        if (!WINDOWS) {
            try (FileChannel folder = FileChannel.open(target.getParent())) {
                folder.force(true);
            }
        }
    }

    /** Deletes a file or a folder with all that is in it, following no link. Not atomic: rename it first. */
    public static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : FileReads.children(path)) {
                deleteTree(child);
            }
        }
        Files.deleteIfExists(path);
    }
}
