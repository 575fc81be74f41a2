package kazami.ingest.store.catalogue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;
import org.jdbi.v3.core.Handle;

/** Things of one kind that are stored and read whole, each as JSON in zstd with a CRC-32C. */
public final class Documents<T> {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final Database database;
    private final String kind;
    private final Class<T> type;

    public Documents(Database database, String kind, Class<T> type) {
        this.database = database;
        this.kind = kind;
        this.type = type;
    }

    public List<String> names() throws IOException {
        return database.read(
                List.of("documents", kind),
                handle -> List.copyOf(handle.select("SELECT name FROM document WHERE kind = ? ORDER BY name", kind)
                        .mapTo(String.class)
                        .list()));
    }

    public Optional<T> find(String name) throws IOException {
        return database.read(List.of("document", kind, name), handle -> {
            Optional<byte[]> sealed = handle.select(
                            "SELECT content FROM document WHERE kind = ? AND name = ?", kind, name)
                    .mapTo(byte[].class)
                    .findOne();
            return sealed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(JSON.readValue(
                            Checksummed.decompress(sealed.get(), database.file(), kind + "/" + name)
                                    .array(),
                            type));
        });
    }

    /** Adds one or replaces it. Returns true when it is new. */
    public boolean put(String name, T document) throws IOException {
        byte[] sealed = Checksummed.compress(JSON.writeValueAsBytes(document));
        return database.write(handle -> {
            boolean fresh = handle.execute("DELETE FROM document WHERE kind = ? AND name = ?", kind, name) == 0;
            handle.execute("INSERT INTO document VALUES (?, ?, ?)", kind, name, sealed);
            return fresh;
        });
    }

    /** Returns false where there was none. */
    public boolean delete(String name) throws IOException {
        return database.write(
                handle -> handle.execute("DELETE FROM document WHERE kind = ? AND name = ?", kind, name) > 0);
    }

    /** Reads those of every kind against their checksums. */
    static void check(Handle handle, Path file, List<String> damage) {
        for (Map.Entry<String, byte[]> row : handle.createQuery("SELECT * FROM document")
                .map((found, context) -> Map.entry(
                        found.getString("kind") + "/" + found.getString("name"), found.getBytes("content")))) {
            try {
                Checksummed.decompress(row.getValue(), file, row.getKey());
            } catch (DamagedFileException e) {
                damage.add(String.valueOf(e.getMessage()));
            }
        }
    }
}
