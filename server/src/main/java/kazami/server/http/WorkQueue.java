package kazami.server.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.router.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import kazami.ingest.Limit;

/** Lets a few requests work at once, so that their memory is bounded, and a bounded number wait in turn. */
final class WorkQueue {
    private static final long TURN_BYTES = 96L << 20;
    // An image's pixels, and its file as it is put together.
    private static final int PIXEL_BYTES = 14;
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

    /** Enough for all that work or wait, and for refusing the rest. */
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
            int taken = reading ? turnsFor(endpoint, context) : 1;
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

    /** A large image or a subset counts as several. */
    private int turnsFor(Endpoint endpoint, Context context) {
        if (endpoint.path.matches("/edr/.*/(area|cube)")) {
            return 2;
        }
        double bytes = PIXEL_BYTES;
        for (Map.Entry<String, List<String>> given : endpoint.path.equals("/wms")
                ? context.queryParamMap().entrySet()
                : Map.<String, List<String>>of().entrySet()) {
            if (given.getKey().matches("(?i)width|height")) {
                bytes *= given.getValue().stream()
                        .map(String::strip)
                        .filter(text -> text.matches("\\d{1,9}"))
                        .mapToLong(Long::parseLong)
                        .filter(side -> side <= Limit.IMAGE_PIXELS.value())
                        .max()
                        .orElse(1);
            }
        }
        return (int) Math.min(turns, 1 + bytes / TURN_BYTES);
    }
}
