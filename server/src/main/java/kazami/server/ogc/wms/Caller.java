package kazami.server.ogc.wms;

import java.io.IOException;

/** Who asks a map service, and at which address. */
public interface Caller {
    /** The server's root as the caller knows it, without a slash at the end. */
    String root();

    boolean maySeeSites();

    /** Call it before anything of the sites goes into an answer. It throws for a caller who may not see them. */
    void showSites();

    /** Logs a failure of the server's own, and returns what the caller may be told. */
    String logged(IOException failure);
}
