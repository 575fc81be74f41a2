package kazami.ingest.store.catalogue;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import kazami.ingest.store.disk.AtomicFiles;
import org.flywaydb.core.Flyway;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.MVStoreTool;

/**
 * How H2's file changes: it is appended to, or replaced whole. Where H2 may write into the file's free space, as it does
 * by default, a kill can take it back to before transactions that had been synced. The caller holds the catalogue's lock.
 */
final class CatalogueFile {
    private static final String NAME = "catalogue";
    private static final String NEXT = NAME + "-next";
    private static final String H2_ENDING = ".mv.db";
    private static final String APPENDING = ";REUSE_SPACE=FALSE;MAX_COMPACT_TIME=0;AUTO_COMPACT_FILL_RATE=0";
    // Less waste than this does not repay a copy.
    private static final long SLACK_BYTES = 8 << 20;

    private final Path folder;
    private final Path compactSize;

    CatalogueFile(Path folder, Path work) {
        this.folder = folder;
        compactSize = work.resolve(NAME + ".size");
    }

    Path path() {
        return folder.resolve(NAME + H2_ENDING);
    }

    JdbcDataSource forReading() {
        return source(NAME, ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r");
    }

    JdbcDataSource forWriting() {
        return source(NAME, ";IFEXISTS=TRUE" + APPENDING);
    }

    private JdbcDataSource source(String name, String settings) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + folder.resolve(name) + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE" + settings);
        return source;
    }

    /** Makes the file, or brings it to the newest schema. H2 cannot roll such a change back. */
    void migrate() throws IOException {
        replace(() -> Flyway.configure(CatalogueFile.class.getClassLoader())
                .dataSource(source(NEXT, APPENDING))
                .locations("classpath:kazami/migrations")
                .failOnMissingLocations(true)
                .load()
                .migrate());
    }

    /** Drops what later transactions have outdated, once the file is twice as large as this last left it. */
    void compactIfDoubled() {
        try {
            String last = Files.exists(compactSize) ? Files.readString(compactSize, StandardCharsets.ISO_8859_1) : "";
            if (Files.size(path()) > 2 * Objects.requireNonNullElse(Longs.tryParse(last), 0L) + SLACK_BYTES) {
                replace(() -> MVStoreTool.compact(next().toString(), false));
                Files.writeString(compactSize, String.valueOf(Files.size(path())));
            }
        } catch (IOException | MVStoreException noRoom) {
            // The transaction before is stored all the same, and the next one tries again.
        }
    }

    private Path next() {
        return folder.resolve(NEXT + H2_ENDING);
    }

    private void replace(Runnable changeCopy) throws IOException {
        dropCopies();
        try {
            if (Files.exists(path())) {
                Files.copy(path(), next());
            }
            changeCopy.run();
            try (FileChannel written = FileChannel.open(next(), StandardOpenOption.WRITE)) {
                written.force(true);
            }
            AtomicFiles.rename(next(), path());
        } finally {
            dropCopies();
        }
    }

    /** H2 makes the second one while it compacts. */
    private void dropCopies() throws IOException {
        Files.deleteIfExists(next());
        Files.deleteIfExists(folder.resolve(NEXT + H2_ENDING + ".tempFile"));
    }
}
