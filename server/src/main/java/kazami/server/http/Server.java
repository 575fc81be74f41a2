package kazami.server.http;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.util.Map;
import java.util.function.Function;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import kazami.server.wms.Caller;

/** The HTTP server on one home. */
public final class Server implements AutoCloseable {
    static final int MOST_PARTS = 10_000;

    private final Javalin javalin;
    private final String host;

    private Server(Javalin javalin, String host) {
        this.javalin = javalin;
        this.host = host;
    }

    public static Server start(Home home, ServerSettings settings) {
        Access access = new Access(settings);
        Javalin javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(MOST_PARTS));
            config.routes.before(context -> {
                context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-cache");
                access.check(context);
            });
            config.routes.exception(Exception.class, Replies::failure);
            config.routes.exception(HttpResponseException.class, Replies::failure);
            config.routes.get(
                    "/health", context -> Replies.json(context, Map.of("status", "ok", "synthetic", home.synthetic())));
            new ApiRoutes(home).addTo(config.routes);
            Function<Context, Caller> callers = context -> new MapCaller(context, access, settings.publicUrl());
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
        return new Server(javalin, settings.host());
    }

    /** Without a slash at the end. */
    public String url() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
