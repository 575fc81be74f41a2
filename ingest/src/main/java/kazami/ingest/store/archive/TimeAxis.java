package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;

/**
 * The time coordinate that a grid's wind arrays of one step share. Kazami never reads it: it is there for other Zarr readers.
 *
 * @param step seconds between slots
 */
record TimeAxis(int step) {
    private static final int HOUR = 3600;
    private static final int DAY = 86400;
    // xarray holds a whole axis in memory, and 400 years of this step already take it 170 MB.
    private static final int FINEST_STEP = 600;
    private static final String CHUNK = "c.0";
    private static final int BLOCK_VALUES = 1 << 18;
    // Blosc 1's header: its version, zstd's, the flags for zstd on whole shuffled blocks, and the size of a value.
    private static final byte[] BLOSC = {2, 1, (byte) 0x91, Integer.BYTES};
    private static final int BLOSC_HEADER_BYTES = 16;
    // Every grid has the same few axes, and each is small once packed.
    private static final Map<Integer, byte[]> PACKED = new ConcurrentHashMap<>();

    /**
     * Returns the name of the dimension and its coordinate. Each step has its own, because a name can have only one
     * length within a group.
     */
    String name() {
        return step == HOUR ? "time" : "time_" + step + "s";
    }

    boolean hasCoordinate() {
        return step >= FINEST_STEP;
    }

    long length() {
        return (ArrayLayout.END.getEpochSecond() - ArrayLayout.ORIGIN.getEpochSecond()) / step;
    }

    private int unitSeconds() {
        return step % DAY == 0 ? DAY : step % HOUR == 0 ? HOUR : 60;
    }

    /** Times count from 1970, because a span of over 292 years overflows the nanoseconds of NumPy. */
    private String metadata() {
        String unit = unitSeconds() == DAY ? "days" : unitSeconds() == HOUR ? "hours" : "minutes";
        long[] shape = {length()};
        return Zarr.array(
                shape,
                shape,
                "int32",
                String.valueOf(Integer.MIN_VALUE),
                Zarr.codecs(ChunkCodec.bloscMetadata(Integer.BYTES)),
                "{\"standard_name\": \"time\", \"units\": \"" + unit
                        + " since 1970-01-01 00:00:00\", \"calendar\": \"proleptic_gregorian\"}",
                name());
    }

    /** Writes the coordinate into a grid's group if it is not there. The caller is {@link Archive#arranging}. */
    void ensureIn(Path grid) throws IOException {
        Path folder = grid.resolve(name());
        if (hasCoordinate() && !Zarr.exists(folder)) {
            AtomicFiles.write(folder.resolve(CHUNK), PACKED.computeIfAbsent(step, unused -> pack()));
            Zarr.describe(folder, metadata());
        }
    }

    void checkIn(Path grid) throws IOException {
        Path folder = grid.resolve(name());
        if (!Zarr.metadata(folder).equals(Zarr.parse(metadata()))) {
            throw new DamagedFileException(folder.resolve(Zarr.METADATA), "it does not describe its array");
        }
        Path chunk = folder.resolve(CHUNK);
        ByteBuffer bytes = Checksummed.open(Files.readAllBytes(chunk), chunk, "its chunk");
        if (bytes.limit() < BLOSC_HEADER_BYTES || bytes.getInt(BLOSC.length) != Integer.BYTES * length()) {
            throw new DamagedFileException(chunk, "its chunk has the wrong size");
        }
    }

    /** A Blosc chunk: the header, the start of each block, then each block after its length. */
    private byte[] pack() {
        int length = Math.toIntExact(length());
        int blockValues = Math.min(length, BLOCK_VALUES);
        List<byte[]> blocks = new ArrayList<>();
        for (int slot = 0; slot < length; slot += blockValues) {
            blocks.add(Checksummed.zstd(shuffled(slot, Math.min(blockValues, length - slot))));
        }
        int start = BLOSC_HEADER_BYTES + Integer.BYTES * blocks.size();
        int size = start
                + blocks.stream()
                        .mapToInt(block -> Integer.BYTES + block.length)
                        .sum();
        ByteBuffer chunk = Checksummed.littleEndian(new byte[size]);
        chunk.put(BLOSC)
                .putInt(Integer.BYTES * length)
                .putInt(Integer.BYTES * blockValues)
                .putInt(size);
        for (byte[] block : blocks) {
            chunk.putInt(start);
            start += Integer.BYTES + block.length;
        }
        blocks.forEach(block -> chunk.putInt(block.length).put(block));
        return Checksummed.seal(chunk.array());
    }

    /** The lowest byte of every value, then the next, and so on. Those of a steady count repeat, and pack to almost nothing. */
    private byte[] shuffled(int firstSlot, int count) {
        byte[] bytes = new byte[Integer.BYTES * count];
        int stride = step / unitSeconds();
        int first = (int) (ArrayLayout.ORIGIN.getEpochSecond() / unitSeconds()) + firstSlot * stride;
        for (int place = 0; place < Integer.BYTES; place++) {
            for (int i = 0; i < count; i++) {
                bytes[place * count + i] = (byte) ((first + i * stride) >> (Byte.SIZE * place));
            }
        }
        return bytes;
    }
}
