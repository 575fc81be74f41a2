package kazami.ingest.load.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kazami.analysis.Message;
import kazami.ingest.store.Home;
import org.jspecify.annotations.Nullable;

/**
 * Ingests a folder's files as they come. It polls, because network folders send no events. A file waits until two polls
 * find it unchanged. If its copying had only paused, it is refused as cut off, and tried again when it grows.
 */
public final class Watcher {
    private static final String UNFINISHED = "(?i).*\\.(part|partial|tmp|crdownload|filepart|download)";

    /**
     * What a watcher has seen.
     *
     * @param looked when its last poll ended; null before the first
     * @param waiting the files that are still being copied, or being ingested
     * @param ingested when it last ingested, and {@code summary} is of that time
     * @param error why its last poll failed; null when it did not
     */
    public record State(
            String folder,
            @Nullable Instant looked,
            int files,
            int waiting,
            @Nullable Instant ingested,
            @Nullable IngestSummary summary,
            @Message @Nullable String error) {}

    private final Home home;
    private volatile State state;
    private final Path folder;
    private final IngestOptions options;
    private Map<Path, String> lastLook = Map.of();
    private final Map<Path, String> handled = new HashMap<>();
    // A file with only a U waits here for the V that comes later.
    private Set<Path> unpaired = Set.of();

    public Watcher(Home home, Path folder, IngestOptions options) {
        this.home = home;
        this.folder = folder;
        this.options = options;
        state = new State(folder.toString(), null, 0, 0, null, null, null);
    }

    /** Any thread may ask. */
    public State state() {
        return state;
    }

    /** Polls the folder once. The result is empty when no new file has settled since the last poll. */
    public Optional<IngestSummary> look() throws IOException {
        try {
            Optional<IngestSummary> summary = poll();
            note(summary.orElse(null), Files.isDirectory(folder) ? null : "The watched folder is gone.");
            return summary;
        } catch (IOException | RuntimeException e) {
            note(null, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private void note(@Nullable IngestSummary fresh, @Nullable String error) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        State before = state;
        long waiting = lastLook.entrySet().stream()
                .filter(file -> !file.getValue().equals(handled.get(file.getKey())))
                .count();
        state = new State(
                before.folder,
                now,
                lastLook.size(),
                (int) waiting,
                fresh == null ? before.ingested : now,
                fresh == null ? before.summary : fresh,
                error);
    }

    private Optional<IngestSummary> poll() throws IOException {
        List<InputFile> present = InputFile.under(List.of(folder), home.folder(), new SummaryBuilder()).stream()
                .filter(input -> !input.path().toString().matches(UNFINISHED))
                .toList();
        Map<Path, String> before = lastLook;
        lastLook = present.stream().collect(Collectors.toMap(InputFile::path, InputFile::version));
        handled.keySet().retainAll(lastLook.keySet());
        List<InputFile> settled = present.stream()
                .filter(input -> input.version().equals(before.get(input.path())))
                .toList();
        if (settled.stream().noneMatch(this::isNew)) {
            return Optional.empty();
        }
        List<InputFile> due = settled.stream()
                .filter(input -> isNew(input) || unpaired.contains(input.path()))
                .toList();
        IngestSummary summary = Ingestion.runWatched(home, options, due);
        due.forEach(input -> handled.put(input.path(), input.version()));
        unpaired = due.stream().filter(InputFile::unpaired).map(InputFile::path).collect(Collectors.toSet());
        return Optional.of(summary);
    }

    private boolean isNew(InputFile input) {
        return !input.version().equals(handled.get(input.path()));
    }
}
