package kazami.ingest.read.grid.grib;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import kazami.analysis.Refusal;

/** Interrupts a decoder that takes too long. The decoder must look for that, since Java cannot end a thread from outside. */
final class Watchdog {
    private static final long ENDING_MILLIS = 10_000;

    private Watchdog() {}

    /**
     * Runs the work, and returns nothing if it uses up its time. That is processor time, so a busy machine does not
     * shorten it.
     */
    static <T> Optional<T> within(Duration allowed, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "decoder");
        thread.setDaemon(true);
        thread.start();
        try {
            return await(task, thread, allowed);
        } finally {
            thread.interrupt();
            Uninterruptibles.joinUninterruptibly(thread, ENDING_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @SuppressWarnings("deprecation") // getId's successor needs JDK 19.
    private static <T> Optional<T> await(FutureTask<T> task, Thread thread, Duration allowed) {
        while (true) {
            try {
                return Optional.of(task.get(200, TimeUnit.MILLISECONDS));
            } catch (TimeoutException notYet) {
                if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > allowed.toNanos()) {
                    return Optional.empty();
                }
            } catch (ExecutionException e) {
                // A damaged header can also claim more memory than there is.
                throw e.getCause() instanceof Refusal refusal
                        ? refusal
                        : Refusal.unusable("damaged: a field cannot be unpacked (" + e.getCause() + ").");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            }
        }
    }
}
