package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import kazami.analysis.series.Period;
import kazami.ingest.store.disk.Parallel;

/** The grid files that were ingested whole. It only saves time: the archive never depends on it. */
public final class Ledger {
    /**
     * One model's part of a file.
     *
     * @param fingerprint the file's size and time, and the options that it was ingested with
     * @param first its earliest valid time, in seconds since 1970 UTC
     */
    public record Entry(String path, String model, String fingerprint, long first, long last) {}

    private final Database database;

    public Ledger(Database database) {
        this.database = database;
    }

    /**
     * Makes a new home's catalogue on another thread, which the first write waits for. If that fails, the write reports
     * it.
     */
    public CompletableFuture<?> prepare() {
        return Files.exists(database.file())
                ? CompletableFuture.completedFuture(null)
                : CompletableFuture.runAsync(() -> Parallel.unchecked(() -> database.read(handle -> handle)))
                        .exceptionally(failure -> null);
    }

    public Map<String, List<Entry>> byPath() throws IOException {
        if (!Files.exists(database.file())) {
            return Map.of();
        }
        return database.read(handle -> handle.createQuery("SELECT * FROM ledger")
                .map((row, context) -> new Entry(
                        row.getString("path"),
                        row.getString("model"),
                        row.getString("fingerprint"),
                        row.getLong("first_valid"),
                        row.getLong("last_valid")))
                .collect(Collectors.groupingBy(Entry::path)));
    }

    public void record(List<Entry> entries) throws IOException {
        if (entries.isEmpty()) {
            return;
        }
        database.write(handle -> {
            for (Entry entry : entries) {
                handle.execute(
                        "DELETE FROM ledger WHERE path = ? AND (model = ? OR fingerprint <> ?)",
                        entry.path(),
                        entry.model(),
                        entry.fingerprint());
                handle.execute(
                        "INSERT INTO ledger VALUES (?, ?, ?, ?, ?)",
                        entry.path(),
                        entry.model(),
                        entry.fingerprint(),
                        entry.first(),
                        entry.last());
            }
            return entries;
        });
    }

    /** Forgets the files that hold any of a model's period. */
    public void forget(String model, Period period) throws IOException {
        database.write(handle -> handle.execute(
                "DELETE FROM ledger WHERE model = ? AND last_valid >= ? AND first_valid < ?",
                model,
                period.from(),
                period.to()));
    }
}
