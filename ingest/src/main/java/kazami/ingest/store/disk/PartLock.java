package kazami.ingest.store.disk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kazami.ingest.store.disk.ProcessLock.Work;
import org.jspecify.annotations.Nullable;

/**
 * Locks named parts of one thing, or the whole of it, between threads and between processes. A part is one byte of the lock file,
 * chosen by its name's hash, and the system frees it when its holder dies.
 *
 * <p>The first byte is a gate. Each taker of a part passes through it, and a taker of the whole shuts it, so that an endless run of
 * parts cannot keep that one waiting. Work that holds a part may take another, but never the whole.
 */
public final class PartLock {
    private static final long PARTS = 1L << 62;
    private static final int POLL_MILLIS = 5;
    // Waiting for another writer's day is routine, so only a longer wait is told.
    private static final int QUIET_POLLS = 200;
    // Closing any channel of a file drops all of the process's locks on it, so those who lock a file share one.
    private static final Map<Path, Shared> OPEN = new HashMap<>();

    private static final class Shared {
        final FileChannel channel;
        final ThreadLocal<Held> held = ThreadLocal.withInitial(() -> Held.NOTHING);
        int users;

        Shared(FileChannel channel) {
            this.channel = channel;
        }
    }

    private enum Held {
        NOTHING,
        PART,
        WHOLE
    }

    private interface Use<T> {
        T of(Shared shared) throws IOException;
    }

    private final Path file;

    public PartLock(Path file) {
        this.file = file;
    }

    /** {@code onWait} runs once if the wait is long. */
    public <T> T part(String name, Runnable onWait, Work<T> work) throws IOException {
        return opened(shared -> {
            if (shared.held.get() == Held.WHOLE) {
                return work.run();
            } else if (shared.held.get() == Held.NOTHING) {
                take(shared, 0, 1, onWait).release();
            }
            return holding(shared, take(shared, place(name), 1, onWait), Held.PART, work);
        });
    }

    public <T> T whole(Runnable onWait, Work<T> work) throws IOException {
        return opened(shared -> holding(
                shared,
                take(shared, 0, 1, onWait),
                Held.WHOLE,
                () -> holding(shared, take(shared, 1, PARTS, onWait), Held.WHOLE, work)));
    }

    /** Does the work only if nobody has that part or the whole. */
    public void ifPartFree(String name, Work<?> work) throws IOException {
        ifFree(place(name), 1, Held.PART, work);
    }

    public void ifWholeFree(Work<?> work) throws IOException {
        ifFree(0, PARTS + 1, Held.WHOLE, work);
    }

    private void ifFree(long place, long size, Held held, Work<?> work) throws IOException {
        opened(shared -> {
            FileLock lock = attempt(shared, place, size);
            return lock == null ? shared : holding(shared, lock, held, work);
        });
    }

    private static long place(String name) {
        return 1
                + (Hashing.farmHashFingerprint64()
                                .hashString(name, StandardCharsets.UTF_8)
                                .asLong()
                        & (PARTS - 1));
    }

    private static <T> T holding(Shared shared, FileLock lock, Held held, Work<T> work) throws IOException {
        Held before = shared.held.get();
        shared.held.set(held);
        try (lock) {
            return work.run();
        } finally {
            shared.held.set(before);
        }
    }

    /** Waits by polling, since an interrupt during a blocking lock would close the shared channel. */
    private static FileLock take(Shared shared, long place, long size, Runnable onWait) throws IOException {
        for (int polls = 0; ; polls++) {
            FileLock lock = attempt(shared, place, size);
            if (lock != null) {
                return lock;
            } else if (polls == QUIET_POLLS) {
                onWait.run();
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while waiting for a lock");
            }
        }
    }

    private static @Nullable FileLock attempt(Shared shared, long place, long size) throws IOException {
        try {
            return shared.channel.tryLock(place, size, false);
        } catch (OverlappingFileLockException anotherThreadHasIt) {
            return null;
        }
    }

    private <T> T opened(Use<T> use) throws IOException {
        Path real = Files.createDirectories(file.getParent()).toRealPath().resolve(file.getFileName());
        Shared shared;
        synchronized (OPEN) {
            shared = OPEN.get(real);
            if (shared == null) {
                shared = new Shared(FileChannel.open(real, CREATE, WRITE));
                OPEN.put(real, shared);
            }
            shared.users++;
        }
        try {
            return use.of(shared);
        } finally {
            synchronized (OPEN) {
                if (--shared.users == 0) {
                    OPEN.remove(real);
                    shared.channel.close();
                }
            }
        }
    }
}
