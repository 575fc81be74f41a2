package kazami.ingest.store.disk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/** A lock between threads and between processes. The system frees it when its holder dies. Not re-entrant. */
public final class ProcessLock {
    // A file lock belongs to the whole process, so threads take turns here first.
    private static final Map<Path, ReentrantLock> THREADS = new ConcurrentHashMap<>();

    public interface Work<T> {
        T run() throws IOException;
    }

    private ProcessLock() {}

    public static <T> T holding(Path file, Work<T> work) throws IOException {
        return holding(file, () -> {}, work);
    }

    /** {@code onWait} runs when another process has the lock. */
    public static <T> T holding(Path file, Runnable onWait, Work<T> work) throws IOException {
        ReentrantLock turn = turn(file);
        turn.lock();
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
            if (channel.tryLock() == null) {
                onWait.run();
                waitFor(channel, false);
            }
            return work.run();
        } finally {
            turn.unlock();
        }
    }

    /** Keeps holders out during the work, but not other processes that only read. It writes nothing, and makes no lock file. */
    public static <T> T reading(Path file, Work<T> work) throws IOException {
        if (!Files.exists(file)) {
            return work.run();
        }
        ReentrantLock turn = turn(file);
        turn.lock();
        try (FileChannel channel = FileChannel.open(file)) {
            waitFor(channel, true);
            return work.run();
        } finally {
            turn.unlock();
        }
    }

    /** Does the work only if nobody has the lock. */
    public static void ifFree(Path file, Work<?> work) throws IOException {
        ReentrantLock turn = turn(file);
        if (turn.isHeldByCurrentThread() || !turn.tryLock()) {
            return;
        }
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
            if (channel.tryLock() != null) {
                work.run();
            }
        } finally {
            turn.unlock();
        }
    }

    private static ReentrantLock turn(Path file) throws IOException {
        Path folder = Files.createDirectories(file.getParent()).toRealPath();
        return THREADS.computeIfAbsent(folder.resolve(file.getFileName()), key -> new ReentrantLock(true));
    }

    /**
     * Waits by polling. A blocking lock is refused as a deadlock when other threads of both processes hold other files.
     */
    private static void waitFor(FileChannel channel, boolean shared) throws IOException {
        try {
            while (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
                Thread.sleep(5);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for a lock", e);
        }
    }
}
