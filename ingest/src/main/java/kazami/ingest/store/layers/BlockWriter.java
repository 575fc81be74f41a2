package kazami.ingest.store.layers;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Checksummed;
import org.jspecify.annotations.Nullable;

/** Collects a layer's blocks in a scratch file, where one may be written again, and then writes them as a {@link BlockFile}. */
public final class BlockWriter implements Closeable {
    private final Path draft;
    private final FileChannel file;
    private final Map<Long, BlockFile.Place> index = new TreeMap<>();

    public BlockWriter(Path scratch) throws IOException {
        draft = scratch.resolve("blocks");
        file = FileChannel.open(draft, CREATE_NEW, READ, WRITE);
    }

    void put(long key, byte[] bytes) throws IOException {
        ByteBuffer sealed = ByteBuffer.wrap(Checksummed.compress(bytes));
        index.put(key, new BlockFile.Place(file.position(), sealed.limit()));
        while (sealed.hasRemaining()) {
            file.write(sealed);
        }
    }

    @Nullable
    ByteBuffer get(long key) throws IOException {
        BlockFile.Place place = index.get(key);
        return place == null ? null : Checksummed.decompress(sealed(place), draft, "a block");
    }

    private byte[] sealed(BlockFile.Place place) throws IOException {
        return FileReads.read(file, place.offset(), place.length()).array();
    }

    /** Writes the finished file in the scratch folder, and returns it. */
    Path finish() throws IOException {
        Path finished = draft.resolveSibling("finished");
        UUID version = UUID.randomUUID();
        AtomicFiles.write(finished, out -> {
            out.write(ByteBuffer.allocate(BlockFile.HEAD_BYTES)
                    .put(BlockFile.MAGIC)
                    .putLong(version.getMostSignificantBits())
                    .putLong(version.getLeastSignificantBits())
                    .array());
            ByteBuffer entries = Checksummed.littleEndian(new byte[BlockFile.ENTRY_BYTES * index.size()]);
            long offset = BlockFile.HEAD_BYTES;
            for (Map.Entry<Long, BlockFile.Place> block : index.entrySet()) {
                out.write(sealed(block.getValue()));
                entries.putLong(block.getKey())
                        .putLong(offset)
                        .putInt(block.getValue().length());
                offset += block.getValue().length();
            }
            out.write(Checksummed.compress(entries.array()));
            out.write(ByteBuffer.allocate(Long.BYTES).putLong(offset).array());
        });
        return finished;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
