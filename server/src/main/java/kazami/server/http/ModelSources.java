package kazami.server.http;

import java.net.URI;
import kazami.ingest.load.batch.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Where a server's models may come from, besides uploads. Both are the server's own settings, and never a request's.
 *
 * @param watcher null where no folder is watched
 * @param archive the address of RISH or of its mirror; null where the server does not fetch
 */
public record ModelSources(
        @Nullable Watcher watcher, @Nullable URI archive) {
    public static final ModelSources NONE = new ModelSources(null, null);
}
