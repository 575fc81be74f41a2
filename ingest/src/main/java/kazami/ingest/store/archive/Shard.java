package kazami.ingest.store.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.archive.ChunkCodec.Chunk;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;
import org.jspecify.annotations.Nullable;

/** One open shard: leads, inner chunks, index. It stays the same while open, even if a newer one takes its name. */
final class Shard implements Closeable {
    static final int INDEX_ENTRY_BYTES = 16;
    /** The offset and length of an inner chunk that holds nothing. */
    static final long ABSENT = -1;

    private static final Pattern NAME = Pattern.compile("c\\.(\\d{1,9})\\.0\\.0\\.0");

    private final Path path;
    private final long number;
    private final ArrayLayout layout;
    private final FileChannel file;
    private final long size;
    private @Nullable ByteBuffer index;

    private Shard(Path path, long number, ArrayLayout layout, FileChannel file) throws IOException {
        size = file.size();
        this.path = path;
        this.number = number;
        this.layout = layout;
        this.file = file;
    }

    static Path path(Path array, long number) {
        return array.resolve("c." + number + ".0.0.0");
    }

    /** The shards in an array's folder, in no order. */
    static List<Long> numbersIn(Path array) throws IOException {
        List<Long> numbers = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(array)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()) {
                    numbers.add(Long.valueOf(name.group(1)));
                }
            }
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return numbers;
    }

    /** Opens a shard, or returns null when it does not exist. */
    static @Nullable Shard open(Path array, long number, ArrayLayout layout) throws IOException {
        Path path = path(array, number);
        try {
            return new Shard(path, number, layout, FileChannel.open(path));
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    ShardLeads leads() throws IOException {
        return ShardLeads.decode(bytes(0, ShardLeads.byteCount(layout.slots())), path, number, layout.slots());
    }

    /** The values of an inner chunk, as (slot, component, row, column); null when it holds nothing. */
    @Nullable
    Chunk chunk(int chunk) throws IOException {
        if (index == null) {
            index = Checksummed.open(bytes(size - indexBytes(), indexBytes()), path, "its index");
        }
        return chunkAt(index, chunk * INDEX_ENTRY_BYTES);
    }

    /**
     * Reads a chunk as {@link #chunk} does, for a caller that wants only a few. A chunk that passes its own checksum
     * vouches for its entry in the index, so a large index is read only when the chunk fails.
     */
    @Nullable
    Chunk loneChunk(int chunk) throws IOException {
        if (indexBytes() < Short.BYTES * layout.chunkValues()) {
            return chunk(chunk);
        }
        try {
            Chunk found = chunkAt(
                    Checksummed.littleEndian(
                            bytes(size - indexBytes() + (long) chunk * INDEX_ENTRY_BYTES, INDEX_ENTRY_BYTES)),
                    0);
            return found == null ? chunk(chunk) : found;
        } catch (DamagedFileException e) {
            return chunk(chunk);
        }
    }

    private int indexBytes() {
        return layout.chunks() * INDEX_ENTRY_BYTES + Checksummed.CRC_BYTES;
    }

    private @Nullable Chunk chunkAt(ByteBuffer entries, int at) throws IOException {
        long offset = entries.getLong(at);
        return offset == ABSENT
                ? null
                : ChunkCodec.decode(bytes(offset, entries.getLong(at + Long.BYTES)), layout.chunkValues(), path);
    }

    private byte[] bytes(long position, long count) throws IOException {
        if (position < 0 || count < 0 || count > size - position) {
            throw new DamagedFileException(path, "it is cut short");
        }
        return FileReads.read(file, position, (int) count).array();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
