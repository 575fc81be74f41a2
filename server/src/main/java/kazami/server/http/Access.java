package kazami.server.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.server.request.Parameter;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/** Who may ask. Measurements are trade secrets: no web page and no other machine reaches them uninvited. */
final class Access {
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d+)?");
    private static final Pattern MAPS = Pattern.compile("/(wms|wmts|wcs|tiles|edr)(/[\\w./-]*)?");
    private static final Pattern MODELS =
            Pattern.compile("/openapi\\.json|/api/v1/(models|point|point/climate|point/energy)");

    // These are posted only because they come with a file.
    private static final Pattern POSTED_QUESTIONS =
            Pattern.compile("/api/v1/(screening|extremes|windfarms/[^/]+/yield)/?");

    private final ServerSettings settings;
    private final boolean loopback;
    private final boolean readOnly;
    private final @Nullable String token;

    Access(ServerSettings settings, boolean readOnly) {
        this.readOnly = readOnly;
        this.settings = settings;
        try {
            loopback = InetAddress.getByName(settings.host()).isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw Refusal.badParameter("host: '" + settings.host() + "' is not an address of this machine.");
        }
        if (!loopback && settings.token() == null) {
            throw Refusal.badParameter("host: on " + settings.host()
                    + " other machines can reach the measurements. Set KAZAMI_TOKEN to a secret first.");
        }
        // Behind a proxy, loopback is not private either.
        token = loopback && settings.publicUrl() == null ? null : settings.token();
    }

    void check(Context context) {
        String host = String.valueOf(context.header("Host")).toLowerCase(Locale.ROOT);
        URI publicUrl = settings.publicUrl();
        String publicHost = publicUrl == null ? "" : publicUrl.getRawAuthority().toLowerCase(Locale.ROOT);
        // A page on another name that resolves to this machine would otherwise count as our own.
        if (loopback && !LOOPBACK_HOST.matcher(host).matches() && !(publicUrl != null && host.equals(publicHost))) {
            throw new ForbiddenResponse(
                    "Host '" + host + "' is not this server's. Behind a proxy, start it with --public-url.");
        }
        boolean reads = HandlerType.GET.equals(context.method()) || HandlerType.HEAD.equals(context.method());
        boolean map = MAPS.matcher(context.path()).matches();
        boolean preflight = map && HandlerType.OPTIONS.equals(context.method());
        if (map && (reads || preflight)) {
            context.header(MapCaller.CORS, "*").header("Access-Control-Expose-Headers", "ETag");
        }
        if (preflight) {
            context.header("Access-Control-Allow-Methods", "GET")
                    .header("Access-Control-Allow-Headers", "Authorization, If-None-Match");
            context.status(HttpStatus.NO_CONTENT).skipRemainingHandlers();
            return;
        }
        String origin = context.header("Origin");
        if (!reads && origin != null) {
            String from = origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
            if (!from.equals(host) && !(publicUrl != null && from.equals(publicHost))) {
                throw new ForbiddenResponse("A page from " + origin + " may not change this server's data.");
            }
        }
        boolean open = reads
                && (context.path().equals("/health")
                        || (settings.publicMaps()
                                && (map || (MODELS.matcher(context.path()).matches() && !isRefined(context)))));
        if (!open) {
            require(context);
        }
        if (readOnly && !reads && !POSTED_QUESTIONS.matcher(context.path()).matches()) {
            throw new ForbiddenResponse(
                    "This server is read-only. Make the change with a command, or on a server that may write.");
        }
    }

    /** The maps make the same test themselves, under their own names for these two. */
    private static boolean isRefined(Context context) {
        return Stream.of(SharedParameters.DEM, SharedParameters.CORRECTED)
                .map(Parameter::key)
                .anyMatch(QueryString.of(context)::containsKey);
    }

    /** Whether the caller has the token, or none is needed. */
    boolean admits(Context context) {
        return token == null || MessageDigest.isEqual(offered(context), token.getBytes(StandardCharsets.UTF_8));
    }

    void require(Context context) {
        if (!admits(context)) {
            context.header("WWW-Authenticate", "Basic realm=\"Kazami\", charset=\"UTF-8\"");
            throw new UnauthorizedResponse("Send the server's token as a Bearer token, or as the Basic password.");
        }
    }

    private static byte[] offered(Context context) {
        String[] parts = String.valueOf(context.header("Authorization")).split(" +", 2);
        String secret = parts.length == 2 && parts[0].equalsIgnoreCase("Bearer") ? parts[1] : "";
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
            try {
                String pair = new String(Base64.getDecoder().decode(parts[1]), StandardCharsets.UTF_8);
                secret = pair.substring(pair.indexOf(':') + 1);
            } catch (IllegalArgumentException notBase64) {
                secret = "";
            }
        }
        return secret.getBytes(StandardCharsets.UTF_8);
    }
}
