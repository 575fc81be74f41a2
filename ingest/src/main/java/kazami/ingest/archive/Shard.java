package kazami.ingest.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.disk.Checksummed;
import kazami.ingest.disk.DamagedFileException;
import kazami.ingest.disk.FileReads;
import org.jspecify.annotations.Nullable;

/** One open shard: leads, inner chunks, index. It stays the same while open, even if a newer one takes its name. */
final class Shard implements Closeable {
    static final int INDEX_ENTRY_BYTES = 16;
    /** The offset and length of an inner chunk that holds nothing. */
    static final long ABSENT = -1;

    private static final Pattern NAME = Pattern.compile("c\\.(\\d{1,9})\\.0\\.0\\.0");

    private final Path path;
    private final long number;
    private final Layout layout;
    private final FileChannel file;
    private @Nullable ByteBuffer index;

    private Shard(Path path, long number, Layout layout, FileChannel file) {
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
        return FileReads.children(array).stream()
                .map(file -> NAME.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .map(name -> Long.valueOf(name.group(1)))
                .toList();
    }

    /** Null when there is none. */
    static @Nullable Shard open(Path array, long number, Layout layout) throws IOException {
        Path path = path(array, number);
        try {
            return new Shard(path, number, layout, FileChannel.open(path));
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    Leads leads() throws IOException {
        return Leads.decode(bytes(0, Leads.byteCount(layout.slots())), path, number, layout.slots());
    }

    /** The values of an inner chunk, as (slot, component, row, column); null when it holds nothing. */
    @Nullable
    ShortBuffer chunk(int chunk) throws IOException {
        if (index == null) {
            int length = layout.chunks() * INDEX_ENTRY_BYTES + Checksummed.CRC_BYTES;
            index = Checksummed.open(bytes(file.size() - length, length), path, "its index");
        }
        long offset = index.getLong(chunk * INDEX_ENTRY_BYTES);
        if (offset == ABSENT) {
            return null;
        }
        byte[] sealed = bytes(offset, index.getLong(chunk * INDEX_ENTRY_BYTES + Long.BYTES));
        ShortBuffer values = Checksummed.decompress(sealed, path, "a chunk").asShortBuffer();
        if (values.limit() != layout.chunkValues()) {
            throw new DamagedFileException(path, "a chunk has the wrong size");
        }
        return values;
    }

    private byte[] bytes(long position, long count) throws IOException {
        if (position < 0 || count < 0 || position + count > file.size()) {
            throw new DamagedFileException(path, "it is cut short");
        }
        return FileReads.read(file, position, (int) count).array();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
