package kazami.server.http;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How to serve.
 *
 * @param port 0 takes any free one
 * @param publicUrl the address that clients use, where a proxy stands between
 * @param publicMaps whether the models are open to those without the token
 */
public record ServerSettings(
        String host,
        int port,
        @Nullable URI publicUrl,
        @Nullable String token,
        boolean publicMaps) {
    public static ServerSettings onLoopback(int port) {
        return new ServerSettings("127.0.0.1", port, null, null, false);
    }
}
