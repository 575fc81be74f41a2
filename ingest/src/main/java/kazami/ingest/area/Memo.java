package kazami.ingest.area;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import kazami.ingest.disk.Parallel;
import kazami.ingest.disk.ProcessLock;

/** Remembers small arrays, the least used going first once they pass an eighth of the heap or 256 MB. */
final class Memo {
    // What a block of cells takes, more or less.
    private static final long ENTRY_BYTES = 1 << 16;

    private final Cache<Object, Object> cache = Caffeine.newBuilder()
            .maximumSize(Math.min(Runtime.getRuntime().maxMemory() / 8, 256 << 20) / ENTRY_BYTES)
            .executor(Runnable::run)
            .build();

    /** Those who want the same key meanwhile wait for the one result. The work must not use this memo. */
    @SuppressWarnings("unchecked") // A key always comes with work of one type.
    <T> T get(Object key, ProcessLock.Work<T> work) throws IOException {
        try {
            return (T) cache.get(key, unused -> Parallel.unchecked(work));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
