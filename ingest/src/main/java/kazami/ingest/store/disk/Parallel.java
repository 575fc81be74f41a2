package kazami.ingest.store.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;

/** Runs work that reads files on all cores. */
public final class Parallel {
    public interface Task {
        void run(int item) throws IOException;
    }

    private Parallel() {}

    public static void forEach(IntStream items, Task task) throws IOException {
        try {
            items.parallel()
                    .forEach(item -> unchecked(() -> {
                        task.run(item);
                        return item;
                    }));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static <T> T unchecked(ProcessLock.Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
