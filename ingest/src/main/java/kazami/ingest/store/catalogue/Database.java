package kazami.ingest.store.catalogue;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import kazami.analysis.Refusal;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.ResultCache;
import org.flywaydb.core.api.FlywayException;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * The H2 database. It is open only for the length of one piece of work, under a lock, so commands run beside a server with
 * no port between them, and a write is on the disk when it returns. Reads are remembered until any process writes.
 */
public final class Database {
    /** The number of the newest migration. */
    static final int SCHEMA = 7;

    private static final String NAME = "catalogue";

    interface Work<T> {
        T run(Handle handle) throws IOException;
    }

    private final CatalogueFile file;
    private final Path lock;
    private final Path revision;
    private final boolean readOnly;
    // Made on first use, since Jdbi takes half a second to load.
    private final Supplier<Jdbi> reader;
    private final Supplier<Jdbi> writer;
    private final ResultCache remembered = ResultCache.ofLarge(64);
    private boolean migrated;

    /** Touches nothing until first used. */
    public Database(Path folder, Path locks, boolean readOnly) {
        if (folder.toString().contains(";")) {
            throw Refusal.badParameter("home: H2 cannot keep its file in a path with a semicolon: " + folder);
        }
        file = new CatalogueFile(folder, locks);
        reader = Suppliers.memoize(() -> Jdbi.create(file.forReading()));
        writer = Suppliers.memoize(() -> Jdbi.create(file.forWriting()));
        this.readOnly = readOnly;
        lock = locks.resolve(NAME + ".lock");
        revision = locks.resolve(NAME + ".revision");
    }

    /** Loads H2's classes, which takes half a second that another core can spend while a command starts. */
    public static void warmUp() {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:mem:;DB_CLOSE_ON_EXIT=FALSE");
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE t (a INT PRIMARY KEY); INSERT INTO t VALUES (1); SELECT MAX(a) FROM t");
        } catch (SQLException e) {
            throw new IllegalStateException("H2 does not start", e);
        }
    }

    Path file() {
        return file.path();
    }

    <T> T read(Work<T> work) throws IOException {
        return locked(() -> reader.get().withHandle(work::run));
    }

    /**
     * Reads as {@link #read(Work)} does, but only once until the catalogue changes. The key stands for the work, and
     * the result must be immutable.
     */
    <T> T read(Object key, Work<T> work) throws IOException {
        T known = remembered.find(List.of(revision(), key));
        // The revision is read again under the lock, since another process may have written meanwhile.
        return known != null
                ? known
                : locked(() -> remembered.get(
                        List.of(revision(), key), () -> reader.get().withHandle(work::run)));
    }

    /** Runs the work in one transaction. */
    <T> T write(Work<T> work) throws IOException {
        return locked(() -> {
            // The revision is written first, so that no crash leaves a change unannounced. It is written in place, so
            // that it is never seen empty.
            Files.writeString(
                    revision, UUID.randomUUID().toString(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            T stored = writer.get().withHandle(handle -> {
                T result = handle.inTransaction(work::run);
                // H2 otherwise writes a commit some time later, and hides a failure to write it on closing.
                handle.execute("CHECKPOINT SYNC");
                return result;
            });
            file.compactIfDoubled();
            return stored;
        });
    }

    String revision() throws IOException {
        try {
            return Files.readString(revision, StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    <T> T locked(ProcessLock.Work<T> work) throws IOException {
        ProcessLock.Work<T> checked = () -> {
            try {
                if (!migrated) {
                    migrate();
                    migrated = true;
                }
                return work.run();
            } catch (JdbiException | FlywayException e) {
                throw new IOException(file() + " cannot be read or written: " + rootMessage(e), e);
            }
        };
        return readOnly ? ProcessLock.reading(lock, checked) : ProcessLock.holding(lock, checked);
    }

    private static String rootMessage(Throwable error) {
        return error.getCause() == null ? String.valueOf(error.getMessage()) : rootMessage(error.getCause());
    }

    private void migrate() throws IOException {
        int found = !Files.exists(file())
                ? 0
                : reader.get()
                        .withHandle(handle -> handle.createQuery(
                                        "SELECT MAX(CAST(\"version\" AS INT)) FROM \"flyway_schema_history\"")
                                .mapTo(Integer.class)
                                .one());
        if (found > SCHEMA) {
            throw Refusal.unusable(
                    file() + " was written by a newer Kazami (schema " + found + "). Upgrade to open it.");
        }
        if (found == SCHEMA) {
            return;
        } else if (readOnly) {
            throw Refusal.unusable(
                    "read-only: this home's catalogue must first be made or upgraded. Run kazami site list on it once.");
        }
        file.migrate();
    }
}
