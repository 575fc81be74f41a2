package kazami.server.question.upkeep;

import java.util.List;
import kazami.analysis.Message;
import kazami.ingest.load.batch.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * {@code /sources}: where this server's models may come from, besides uploads.
 *
 * @param watch null where no folder is watched
 * @param fetchHost the host that a fetch asks; null where the server does not fetch
 * @param terms what a user must have read before a fetch
 */
public record SourcesAnswer(
        Watcher.@Nullable State watch,
        @Nullable String fetchHost,
        @Message List<String> terms) {}
