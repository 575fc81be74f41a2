package kazami.ingest.store.disk;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the results of work, and forgets the least used first.
 *
 * <p>A key stands for the work and for the state of all that it reads, so nothing ever has to be invalidated. One key
 * always comes with work of one type. Results are shared between threads and must not be changed.
 */
public final class ResultCache {
    private final Cache<Object, Object> cache;

    private ResultCache(Caffeine<Object, Object> builder) {
        cache = builder.executor(Runnable::run).build();
    }

    /** Makes a cache for a few results of any size. They are dropped when memory runs short. */
    public static ResultCache ofLarge(int mostResults) {
        return new ResultCache(Caffeine.newBuilder().maximumSize(mostResults).softValues());
    }

    /** Makes a cache for many results of about the given size. They may fill an eighth of the heap, up to 256 MB. */
    public static ResultCache ofSmall(long bytesEach) {
        long bytes = Math.min(Runtime.getRuntime().maxMemory() / 8, 256 << 20);
        return new ResultCache(Caffeine.newBuilder().maximumSize(bytes / bytesEach));
    }

    /** Returns the remembered result, or null if there is none. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A key always comes with work of one type.
    public <T> @Nullable T find(Object key) {
        return (T) cache.getIfPresent(key);
    }

    /** Returns the remembered result, or does the work. No lock is held, so two callers may both do it. */
    public <T> T get(Object key, ProcessLock.Work<T> work) throws IOException {
        T result = find(key);
        if (result == null) {
            result = work.run();
            cache.put(key, result);
        }
        return result;
    }

    /** As {@link #get}, but callers with the same key wait for one result. The work must not use this cache. */
    @SuppressWarnings("unchecked") // A key always comes with work of one type.
    public <T> T getOnce(Object key, ProcessLock.Work<T> work) throws IOException {
        try {
            return (T) cache.get(key, unused -> Parallel.unchecked(work));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
