package kazami.server.http;

import io.javalin.http.Context;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.router.Endpoint;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Keeps count of requests: for the log, for {@code /metrics}, and to let those in hand finish before a stop. */
final class RequestMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(RequestMonitor.class);
    private static final String COUNTED = "kazami.counted";
    private static final float SLOW_MILLIS = 10_000;
    private static final long REFUSAL_PAUSE_MILLIS = 1000;

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram seconds = Histogram.builder()
            .name("kazami_http_request_seconds")
            .help("Time to answer, waiting included.")
            .labelNames("method", "route", "status")
            .classicOnly()
            .withoutExemplars()
            .classicUpperBounds(0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30)
            .register(registry);
    private final AtomicLong lastRefusal = new AtomicLong();
    private final WorkQueue queue;
    private int inHand;
    private boolean stopping;
    private boolean scraped;

    RequestMonitor(WorkQueue queue) {
        this.queue = queue;
    }

    synchronized void begin(Context context) {
        if (stopping) {
            throw new ServiceUnavailableResponse("The server is stopping.");
        }
        inHand++;
        context.attribute(COUNTED, true);
    }

    /** The log has changes, slow answers, and at most one a second of those turned away. Query strings stay out of it. */
    void end(Context context, float millis) {
        try {
            // Otherwise the answer's end is sent after this, when a stop may have closed the connection.
            // The first stream is the one that compresses.
            context.outputStream().close();
            context.res().getOutputStream().close();
        } catch (IOException clientLeft) {
            LOG.debug("The client left before its answer", clientLeft);
        }
        synchronized (this) {
            inHand -= context.attribute(COUNTED) == null ? 0 : 1;
            notifyAll();
        }
        Endpoint route = context.endpoints().lastHttpEndpoint();
        int status = context.statusCode();
        seconds.labelValues(
                        route == null ? "" : route.method.name(),
                        route == null ? "" : route.path,
                        String.valueOf(status))
                .observe(millis / 1000.0);
        Level level = Level.DEBUG;
        if (status == 401 || status == 403 || status == 503) {
            long now = System.currentTimeMillis() / REFUSAL_PAUSE_MILLIS;
            level = lastRefusal.getAndSet(now) == now ? level : Level.WARN;
        } else if (millis > SLOW_MILLIS || !context.req().getMethod().matches("GET|HEAD|OPTIONS")) {
            level = Level.INFO;
        }
        LOG.atLevel(level)
                .log(
                        "{} {} from {}: {} in {} ms",
                        context.req().getMethod(),
                        context.path(),
                        context.ip(),
                        status,
                        Math.round(millis));
    }

    void metrics(Context context) throws IOException {
        registerOnce();
        PrometheusTextFormatWriter.create()
                .write(
                        context.contentType(PrometheusTextFormatWriter.CONTENT_TYPE)
                                .outputStream(),
                        registry.scrape());
    }

    /** The meters are registered on the first scrape, so that a start does not wait for them. */
    private synchronized void registerOnce() {
        if (!scraped) {
            scraped = true;
            GaugeWithCallback.builder()
                    .name("kazami_queue_waiting")
                    .help("Requests waiting for their turn.")
                    .callback(gauge -> gauge.call(queue.waiting()))
                    .register(registry);
            JvmMemoryMetrics.builder().register(registry);
            JvmGarbageCollectorMetrics.builder().register(registry);
            ProcessMetrics.builder().register(registry);
        }
    }

    /** Turns new requests away, and waits for those in hand. */
    synchronized void drain(Duration patience) {
        stopping = true;
        LOG.info("Stopping, with {} requests in hand", inHand);
        long end = System.nanoTime() + patience.toNanos();
        try {
            while (inHand > 0 && System.nanoTime() < end) {
                wait(100);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        LOG.atLevel(inHand > 0 ? Level.WARN : Level.INFO).log("Stopped; {} requests were cut off", inHand);
    }
}
