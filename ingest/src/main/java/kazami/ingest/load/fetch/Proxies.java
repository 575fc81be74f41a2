package kazami.ingest.load.fetch;

import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.file.Decoding;
import org.jspecify.annotations.Nullable;

/**
 * Which proxy leads to an address: that of {@code http_proxy} or {@code https_proxy}, else the system's. Loopback and the hosts of
 * {@code no_proxy} are reached directly.
 *
 * @param environment the variables, whose names may be in either case
 */
public record Proxies(Map<String, String> environment, ProxySelector system) {
    // A password may hold an @ that is not escaped, so the host is what follows the last.
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:(?<scheme>[a-z0-9]+)://)?(?:(?<user>[^:]*?)(?::(?<password>.*))?@)?"
                    + "(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>\\d{1,5}))?/?");
    private static final int HTTP_PORT = 80;
    private static final int LAST_PORT = 65_535;

    static {
        // By default Java sends no Basic login when it asks a proxy for a tunnel, though the user gave one.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    /** @param description says which proxy and why, and holds no password */
    record Route(Proxy proxy, @Nullable PasswordAuthentication credentials, String description) {
        static final Route DIRECT = new Route(Proxy.NO_PROXY, null, "");

        boolean direct() {
            return proxy.type() == Proxy.Type.DIRECT;
        }
    }

    /**
     * Takes the variables together with the system's settings. Call it before the process opens any connection, because
     * Java reads those settings once.
     */
    public static Proxies of(Map<String, String> environment) {
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        return new Proxies(environment, ProxySelector.getDefault());
    }

    Route to(URI uri) {
        if (ProxyExceptions.isLoopback(uri)
                || ProxyExceptions.covers(environment.getOrDefault(spelling("no_proxy"), ""), uri)) {
            return Route.DIRECT;
        }
        String variable = spelling(uri.getScheme().toLowerCase(Locale.ROOT) + "_proxy");
        String value = environment.getOrDefault(variable, "").strip();
        if (!value.isEmpty()) {
            return parse(variable, value);
        }
        Proxy proxy = system.select(uri).stream().findFirst().orElse(Proxy.NO_PROXY);
        return proxy.address() instanceof InetSocketAddress address
                ? new Route(proxy, null, "the system's proxy " + address.getHostString() + ":" + address.getPort())
                : Route.DIRECT;
    }

    /** Returns the spelling of a variable's name to use. Lower case is preferred, as in curl and wget. */
    private String spelling(String name) {
        return environment.getOrDefault(name, "").isBlank() ? name.toUpperCase(Locale.ROOT) : name;
    }

    /** A refusal never repeats the value, which may hold a password. */
    private static Route parse(String variable, String value) {
        Matcher parts = ADDRESS.matcher(value);
        boolean http = parts.matches()
                && Objects.requireNonNullElse(parts.group("scheme"), "http").equalsIgnoreCase("http");
        int port = !http ? 0 : parts.group("port") == null ? HTTP_PORT : Integer.parseInt(parts.group("port"));
        if (port < 1 || port > LAST_PORT) {
            throw Refusal.badParameter(variable + " must be as http://host:port or http://user:password@host:port."
                    + " A proxy that is itself reached by https or SOCKS is not supported there.");
        }
        String host = parts.group("host");
        return new Route(
                new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port)),
                parts.group("user") == null
                        ? null
                        : new PasswordAuthentication(
                                Decoding.unescaped(parts.group("user")),
                                Decoding.unescaped(Objects.requireNonNullElse(parts.group("password"), ""))
                                        .toCharArray()),
                "the proxy " + host + ":" + port + " of " + variable);
    }
}
