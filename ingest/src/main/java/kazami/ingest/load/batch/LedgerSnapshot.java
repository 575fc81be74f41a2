package kazami.ingest.load.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.file.FileNames;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Ledger;

/** What the ledger knew of earlier ingests at one moment. */
public final class LedgerSnapshot {
    private final Home home;
    private final IngestOptions options;
    private final Map<String, List<Ledger.Entry>> byPath;
    private final Map<String, long[]> storedSeconds = new HashMap<>();

    public LedgerSnapshot(Home home, IngestOptions options) throws IOException {
        this.home = home;
        this.options = options;
        byPath = home.ledger().byPath();
    }

    static String key(Path file) {
        return FileNames.path(file.toAbsolutePath().normalize());
    }

    /** Whether a file at this path went in with these options, and the archive still has its first and last times. */
    public boolean holds(Path file) throws IOException {
        List<Ledger.Entry> entries = byPath.getOrDefault(key(file), List.of());
        for (Ledger.Entry entry : entries) {
            long[] seconds = storedSeconds.get(entry.model());
            if (seconds == null) {
                seconds = home.archive().find(entry.model()).seconds();
                storedSeconds.put(entry.model(), seconds);
            }
            if (!entry.fingerprint().endsWith(" " + options.fingerprint())
                    || Arrays.binarySearch(seconds, entry.first()) < 0
                    || Arrays.binarySearch(seconds, entry.last()) < 0) {
                return false;
            }
        }
        return !entries.isEmpty();
    }

    /** Whether the file must be read. It is also told whether it has changed since an earlier ingest. */
    boolean isDue(InputFile input) throws IOException {
        input.setChanged(hadOtherContent(input));
        return input.changed() || options.again() || !holds(input.path());
    }

    private boolean hadOtherContent(InputFile input) {
        return byPath.getOrDefault(key(input.path()), List.of()).stream()
                .anyMatch(entry -> !entry.fingerprint().startsWith(input.version() + " "));
    }
}
