package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;

/** The browser application and its libraries, from the jar. */
final class Pages {
    private static final String APP = "/kazami/web/";
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final Map<String, String> LIBRARIES = Map.of(
            "leaflet.js",
            WEBJARS + "leaflet/1.9.4/dist/leaflet-src.esm.js",
            "leaflet.css",
            WEBJARS + "leaflet/1.9.4/dist/leaflet.css",
            "uplot.js",
            WEBJARS + "uplot/1.6.30/dist/uPlot.esm.js",
            "uplot.css",
            WEBJARS + "uplot/1.6.30/dist/uPlot.min.css",
            "preact.js",
            WEBJARS + "preact/10.28.0/dist/preact.module.js",
            "hooks.js",
            WEBJARS + "preact/10.28.0/hooks/dist/hooks.module.js",
            "swagger.js",
            WEBJARS + "swagger-ui/5.35.1/swagger-ui-bundle.js",
            "swagger.css",
            WEBJARS + "swagger-ui/5.35.1/swagger-ui.css",
            "htm.js",
            "/META-INF/resources/_static/htm/3.1.1/dist/htm.module.js");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");

    private static final String BASE_MAPS = "https://cyberjapandata.gsi.go.jp https://tile.openstreetmap.org";

    private Pages() {}

    static void addTo(RoutesConfig routes) {
        routes.get("/", Pages::index);
        routes.get(
                "/api",
                context -> send(
                        context.header(
                                "Content-Security-Policy",
                                "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"),
                        APP + "api.html"));
        routes.get("/lib/{name}", context -> send(context, LIBRARIES.getOrDefault(context.pathParam("name"), "")));
        routes.get(
                "/app/<name>",
                context -> send(
                        context,
                        context.pathParam("name").matches("([\\w-]+/)?[\\w-]+\\.\\w+")
                                ? APP + context.pathParam("name")
                                : ""));
    }

    /** The page may load nothing from elsewhere but a base map that the user chooses, and run no inline script but its own import map. */
    private static void index(Context context) throws IOException {
        String page = new String(send(context, APP + "index.html"), StandardCharsets.UTF_8);
        String importMap = page.replaceFirst("(?s).*?<script type=\"importmap\">(.*?)</script>.*", "$1");
        String hash = Base64.getEncoder().encodeToString(DigestUtils.sha256(importMap));
        context.header(
                "Content-Security-Policy",
                "default-src 'self'; img-src 'self' data: " + BASE_MAPS + "; script-src 'self' 'sha256-" + hash
                        + "'; frame-ancestors 'none'");
    }

    private static byte[] send(Context context, String resource) throws IOException {
        String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
        try (InputStream in = type == null ? null : Pages.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new NotFoundResponse("There is no file " + context.path() + ".");
            }
            byte[] bytes = in.readAllBytes();
            context.contentType(type + "; charset=UTF-8").result(bytes);
            return bytes;
        }
    }
}
