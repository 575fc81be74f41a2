package kazami.server.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import kazami.server.ogc.Caller;
import org.jspecify.annotations.Nullable;

/** The caller of a map service. Any web page may read the models' maps, but none may read the sites' or the user's layers. */
record MapCaller(Context context, Access access, @Nullable URI publicUrl) implements Caller {
    static final String CORS = "Access-Control-Allow-Origin";

    /** Without a public URL, a proxy's own headers say how the caller sees the server. */
    @Override
    public String root() {
        if (publicUrl != null) {
            return publicUrl.toString().replaceFirst("/+$", "");
        }
        return header("X-Forwarded-Proto", "https?").orElse("http") + "://"
                + header("X-Forwarded-Host", "[\\w.:\\[\\]-]+").orElse(String.valueOf(context.header("Host")))
                + header("X-Forwarded-Prefix", "(/[\\w.~-]+)*/?").orElse("").replaceFirst("/$", "");
    }

    private Optional<String> header(String name, String shape) {
        return Optional.ofNullable(context.header(name))
                .map(list -> list.split(",", -1)[0].strip())
                .filter(value -> value.length() < 256 && value.matches(shape));
    }

    @Override
    public boolean maySeeSites() {
        return access.admits(context);
    }

    @Override
    public boolean mayListLayers() {
        context.header("Vary", "Origin");
        return access.admits(context) && context.header("Origin") == null;
    }

    @Override
    public void showPrivate() {
        context.res().setHeader(CORS, null);
        context.header("Cross-Origin-Resource-Policy", "same-origin");
        access.require(context);
    }

    @Override
    public String logged(IOException failure) {
        return Replies.logged(failure, context);
    }
}
