package kazami.analysis;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Hands items, in order, to a consumer on another thread, so that the next one can be made meanwhile. */
public final class Relay<T> implements Consumer<T>, AutoCloseable {
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        return thread;
    });

    private final Consumer<T> consumer;
    private CompletableFuture<?> last = CompletableFuture.completedFuture(null);

    public Relay(Consumer<T> consumer) {
        this.consumer = consumer;
    }

    /** Waits until the item before has been taken, and throws what that threw. */
    @Override
    public void accept(T item) {
        close();
        last = CompletableFuture.runAsync(() -> consumer.accept(item), THREADS);
    }

    @Override
    public void close() {
        CompletableFuture<?> awaited = last;
        last = CompletableFuture.completedFuture(null);
        try {
            awaited.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
