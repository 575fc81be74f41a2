package kazami.server.http;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.answer.Json;
import kazami.server.background.BackgroundJobs;
import kazami.server.demo.Demo;
import kazami.server.ogc.Caller;
import kazami.server.openapi.OpenApi;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The HTTP server on one home. */
public final class Server implements AutoCloseable {
    static final int MOST_PARTS = 10_000;
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(25);

    private final Javalin javalin;
    private final String host;
    private final RequestMonitor traffic;
    private final Set<String> routes;
    private final BackgroundJobs jobs;

    private Server(Javalin javalin, String host, RequestMonitor traffic, Set<String> routes, BackgroundJobs jobs) {
        this.jobs = jobs;
        this.javalin = javalin;
        this.host = host;
        this.traffic = traffic;
        this.routes = routes;
    }

    /** Loads the classes of Jackson and Jetty, and listens on nothing. */
    public static void warmUp() {
        Javalin.create().jettyServer();
        Json.MAPPER.valueToTree(new Replies.Problem("", "", 0, "", List.of()));
    }

    public static Server start(Home home, ServerSettings settings, ModelSources sources) {
        BackgroundJobs jobs = new BackgroundJobs(home);
        Access access = new Access(settings, home.readOnly());
        WorkQueue queue = new WorkQueue();
        RequestMonitor traffic = new RequestMonitor(queue);
        Set<String> routes = new TreeSet<>();
        Javalin javalin = Javalin.create(config -> {
            config.jetty.threadPool = new QueuedThreadPool(queue.threads(), 8);
            config.router.handlerWrapper(queue::wrap);
            config.requestLogger.http(traffic::end);
            config.events.handlerAdded(added -> routes.add(added.getHttpMethod().name() + " " + added.getPath()));
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(MOST_PARTS));
            config.routes.before(context -> {
                context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-cache");
                traffic.begin(context);
                access.check(context);
            });
            config.routes.exception(Exception.class, Replies::failure);
            config.routes.exception(HttpResponseException.class, Replies::failure);
            config.routes.get(
                    "/health", context -> Replies.json(context, Map.of("status", "ok", "synthetic", home.synthetic())));
            config.routes.get("/metrics", traffic::metrics);
            new ApiRoutes(home).addTo(config.routes);
            new BackgroundRoutes(home, jobs, sources).addTo(config.routes);
            config.routes.get(
                    ApiRoutes.ROOT + "/samples/{name}",
                    context -> context.contentType("application/octet-stream")
                            .result(Files.newInputStream(Demo.sample(home, context.pathParam("name")))));
            Function<Context, Caller> callers = context -> new MapCaller(context, access, settings.publicUrl());
            config.routes.get(
                    "/openapi.json",
                    context -> Replies.json(
                            context, OpenApi.document(callers.apply(context).root())));
            new MapRoutes(home, callers).addTo(config.routes);
            new EdrRoutes(home, callers).addTo(config.routes);
            Pages.addTo(config.routes);
        });
        try {
            javalin.start(settings.host(), settings.port());
        } catch (JavalinException e) {
            throw Refusal.unusable("Cannot listen on " + settings.host() + " port " + settings.port()
                    + ": it is in use, or not this machine's. Choose another with --port or --host.");
        }
        return new Server(javalin, settings.host(), traffic, routes, jobs);
    }

    /** Returns the server's address, without a slash at the end. */
    public String url() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
    }

    /** Lists the routes, each in the form "GET /health". */
    Set<String> routes() {
        return routes;
    }

    /** Stops the server once the requests in hand have finished. */
    @Override
    public void close() {
        traffic.drain(STOP_PATIENCE);
        jobs.close();
        javalin.stop();
    }
}
