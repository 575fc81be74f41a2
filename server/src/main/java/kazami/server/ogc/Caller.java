package kazami.server.ogc;

import java.io.IOException;

/** Who asks a map service, and at which address. */
public interface Caller {
    /** The server's root as the caller knows it, without a slash at the end. */
    String root();

    boolean maySeeSites();

    /** Whether a list may name the user's layers: for a caller who may see them, and who is no web page. */
    boolean mayListLayers();

    /** Call it before anything of the sites or of the user's layers goes into an answer. It throws for a caller who may not see them. */
    void showPrivate();

    /** Logs a failure of the server's own, and returns what the caller may be told. */
    String logged(IOException failure);
}
