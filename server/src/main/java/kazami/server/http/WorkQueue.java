package kazami.server.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.router.Endpoint;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import kazami.ingest.Limit;

/** Lets a few requests work at once, so that their memory is bounded, and a bounded number wait in turn. */
final class WorkQueue {
    static final long TURN_BYTES = 96L << 20;

    private static final Pattern UNQUEUED = Pattern.compile("/|/api|/health|/metrics|/(app|lib)/.*");

    private final int turns = (int) Math.max(
            2,
            Math.min(
                    2L * Runtime.getRuntime().availableProcessors(),
                    Runtime.getRuntime().maxMemory() / TURN_BYTES));
    private final long bound = Limit.QUEUE.value();
    // Apart, because an upload holds its turn for as long as its sender takes.
    private final Semaphore reads = new Semaphore(turns, true);
    private final Semaphore writes = new Semaphore(Math.max(2, turns / 2), true);
    private final AtomicInteger waiting = new AtomicInteger();

    /** A route's handler that may need the memory of several turns. */
    record Heavy(ToDoubleFunction<Context> bytes, Handler handler) implements Handler {
        @Override
        public void handle(Context context) throws Exception {
            handler.handle(context);
        }
    }

    /** Returns enough threads for all requests that work or wait, and for refusing the rest. */
    int threads() {
        return (int) Math.min(10_000, bound + 2L * turns + 32);
    }

    int waiting() {
        return waiting.get();
    }

    Handler wrap(Endpoint endpoint) {
        if (!endpoint.method.isHttpMethod() || UNQUEUED.matcher(endpoint.path).matches()) {
            return endpoint.handler;
        }
        boolean reading = endpoint.method.equals(HandlerType.GET) || endpoint.path.endsWith("/screening");
        Semaphore lane = reading ? reads : writes;
        return context -> {
            int taken = reading && endpoint.handler instanceof Heavy heavy
                    ? (int) Math.min(turns, 1 + heavy.bytes.applyAsDouble(context) / TURN_BYTES)
                    : 1;
            // With a time, even of 0, it does not jump the queue.
            if (!lane.tryAcquire(taken, 0, TimeUnit.SECONDS)) {
                await(lane, taken);
            }
            try {
                endpoint.handler.handle(context);
            } catch (OutOfMemoryError e) {
                throw new ServiceUnavailableResponse(
                        "The server ran out of memory. Ask for less, or give Java more, as with JAVA_OPTS=-Xmx4g.");
            } finally {
                lane.release(taken);
            }
        };
    }

    private void await(Semaphore lane, int taken) throws InterruptedException {
        try {
            if (waiting.incrementAndGet() > bound) {
                throw new ServiceUnavailableResponse("The server is busy: " + bound
                        + " requests are waiting. Try again shortly; KAZAMI_MAX_QUEUE raises the bound.");
            }
            lane.acquire(taken);
        } finally {
            waiting.decrementAndGet();
        }
    }
}
