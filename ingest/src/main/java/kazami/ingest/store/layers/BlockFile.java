package kazami.ingest.store.layers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;

/**
 * A layer's file, open for reading. It starts with a version that no other file has. Then come its blocks, an index of
 * their keys, places and lengths, and the index's own place. Blocks and index are zstd with a CRC-32C.
 */
final class BlockFile {
    static final byte[] MAGIC = "KZLAYER1".getBytes(StandardCharsets.US_ASCII);
    static final int HEAD_BYTES = MAGIC.length + 16;
    static final int ENTRY_BYTES = 2 * Long.BYTES + Integer.BYTES;

    record Place(long offset, int length) {}

    private final Path path;
    private final ByteBuffer version;
    private final Map<Long, Place> index = new HashMap<>();

    BlockFile(Path path) throws IOException {
        this.path = path;
        try (FileChannel file = FileChannel.open(path)) {
            long end = file.size() - Long.BYTES;
            long start = end < HEAD_BYTES
                    ? -1
                    : FileReads.read(file, end, Long.BYTES).getLong();
            if (start < HEAD_BYTES || start > end || end - start > Integer.MAX_VALUE / 16) {
                throw new DamagedFileException(path, "it is cut off");
            }
            version = FileReads.read(file, 0, HEAD_BYTES);
            if (!version.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
                throw new DamagedFileException(path, "it is not a layer of this Kazami");
            }
            ByteBuffer entries = Checksummed.decompress(
                    FileReads.read(file, start, (int) (end - start)).array(), path, "its index");
            while (entries.hasRemaining()) {
                index.put(entries.getLong(), new Place(entries.getLong(), entries.getInt()));
            }
        }
    }

    /** Returns a key that is equal while the file at this path is the same one. */
    static ByteBuffer versionAt(Path path) throws IOException {
        return ByteBuffer.wrap(FileReads.head(path, HEAD_BYTES));
    }

    ByteBuffer version() {
        return version;
    }

    boolean has(long key) {
        return index.containsKey(key);
    }

    /** The file is opened for each block, so that nothing keeps Windows from replacing it. */
    ByteBuffer read(long key) throws IOException {
        Place place = Objects.requireNonNull(index.get(key));
        try (FileChannel file = FileChannel.open(path)) {
            if (!FileReads.read(file, 0, HEAD_BYTES).equals(version)) {
                throw changed();
            }
            return Checksummed.decompress(
                    FileReads.read(file, place.offset, place.length).array(), path, "a block");
        } catch (NoSuchFileException e) {
            throw changed();
        }
    }

    private static Refusal changed() {
        return Refusal.unusable("A layer was replaced or removed while it was being read. Ask again.");
    }

    void check() throws IOException {
        for (long key : index.keySet()) {
            read(key);
        }
    }
}
