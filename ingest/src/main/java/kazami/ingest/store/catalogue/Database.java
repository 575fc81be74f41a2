package kazami.ingest.store.catalogue;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.channels.FileChannel;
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
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.ResultCache;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * The H2 file. It is open only for the length of one piece of work, under a lock, so commands run beside a server with
 * no port between them, and a write is on the disk when it returns. Reads are remembered until any process writes.
 */
public final class Database {
    /** The number of the newest migration. */
    static final int SCHEMA = 7;

    private static final String NAME = "catalogue";
    private static final String H2_ENDING = ".mv.db";

    interface Work<T> {
        T run(Handle handle) throws IOException;
    }

    private final Path folder;
    private final Path lock;
    private final Path revision;
    private final boolean readOnly;
    // Made on first use, since Jdbi takes half a second to load.
    private final Supplier<Jdbi> reader =
            Suppliers.memoize(() -> Jdbi.create(source(NAME, ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r")));
    private final Supplier<Jdbi> writer = Suppliers.memoize(() -> Jdbi.create(source(NAME, ";IFEXISTS=TRUE")));
    private final ResultCache remembered = ResultCache.ofLarge(64);
    private boolean migrated;

    /** Touches nothing until first used. */
    public Database(Path folder, Path locks, boolean readOnly) {
        if (folder.toString().contains(";")) {
            throw Refusal.badParameter("home: H2 cannot keep its file in a path with a semicolon: " + folder);
        }
        this.folder = folder;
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
        return folder.resolve(NAME + H2_ENDING);
    }

    private JdbcDataSource source(String name, String settings) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + folder.resolve(name) + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE" + settings);
        return source;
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
            return writer.get().withHandle(handle -> {
                T result = handle.inTransaction(work::run);
                // H2 otherwise writes a commit some time later, and hides a failure to write it on closing.
                handle.execute("CHECKPOINT SYNC");
                return result;
            });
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

    /** Migrates a copy and renames it, because H2 cannot roll a change of schema back. */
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
        Path copy = folder.resolve(NAME + "-next" + H2_ENDING);
        Files.deleteIfExists(copy);
        if (found > 0) {
            Files.copy(file(), copy);
        }
        Flyway.configure(Database.class.getClassLoader())
                .dataSource(source(NAME + "-next", ""))
                .locations("classpath:kazami/migrations")
                .failOnMissingLocations(true)
                .load()
                .migrate();
        try (FileChannel written = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        AtomicFiles.rename(copy, file());
    }
}
