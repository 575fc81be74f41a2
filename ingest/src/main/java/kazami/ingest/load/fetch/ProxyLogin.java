package kazami.ingest.load.fetch;

import java.net.Authenticator;
import java.net.PasswordAuthentication;
import org.jspecify.annotations.Nullable;

/** Gives a proxy its password once a request. Java would try a wrong one twenty times, which may lock the user's account. */
final class ProxyLogin extends Authenticator {
    private @Nullable PasswordAuthentication credentials;

    void offer(@Nullable PasswordAuthentication next) {
        credentials = next;
    }

    /** Gives the login to a proxy only, and never to the archive's own server. */
    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        if (getRequestorType() != RequestorType.PROXY) {
            return null;
        }
        PasswordAuthentication once = credentials;
        credentials = null;
        return once;
    }
}
