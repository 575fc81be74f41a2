package kazami.ingest.store.archive;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;

/** How a wind array's inner chunks are compressed, between Zarr's {@code bytes} and {@code crc32c}. The home's format settles it. */
public enum ChunkCodec {
    /** Plain zstd, which homes of format 1 use. */
    ZSTD,
    /** Format 2: Blosc with zstd. It parts the high bytes, which vary little, from the low ones, and so saves a quarter. */
    BLOSC;

    // Blosc 1's chunk: a header, the start of its one block, then each byte's stream after its length.
    private static final byte VERSION = 2;
    private static final int HEADER_BYTES = 16;
    private static final int SHUFFLED = 1;
    private static final int COPIED = 2;
    private static final int BY_ZSTD = 4 << 5;
    // Blosc's readers take a shorter block for one stream.
    private static final int FEWEST_SPLIT = 128;

    String metadata() {
        return this == ZSTD
                ? "{\"name\": \"zstd\", \"configuration\": {\"level\": " + Checksummed.ZSTD_LEVEL
                        + ", \"checksum\": false}}"
                : bloscMetadata(Short.BYTES);
    }

    static String bloscMetadata(int valueBytes) {
        return "{\"name\": \"blosc\", \"configuration\": {\"cname\": \"zstd\", \"clevel\": 1, \"shuffle\": \"shuffle\", \"typesize\": "
                + valueBytes + ", \"blocksize\": 0}}";
    }

    /** Compresses a chunk's values and appends their checksum. */
    byte[] encode(short[] values) {
        if (this == ZSTD) {
            return Checksummed.compress(plain(values));
        }
        byte[] low = new byte[values.length];
        byte[] high = new byte[values.length];
        int repeats = 0;
        for (int i = 0, last = 0; i < values.length; last = values[i++]) {
            low[i] = (byte) values[i];
            high[i] = (byte) (values[i] >> 8);
            repeats += values[i] == last ? 1 : 0;
        }
        // Low bytes are noise, and not worth zstd's time, unless part of the chunk is empty or flat.
        low = repeats > values.length / 16 ? shorter(low) : low;
        high = shorter(high);
        int bytes = Short.BYTES * values.length;
        int split = 3 * Integer.BYTES + low.length + high.length;
        boolean copied = values.length < FEWEST_SPLIT || split >= bytes;
        ByteBuffer chunk = Checksummed.littleEndian(new byte[HEADER_BYTES + (copied ? bytes : split)]);
        chunk.put(VERSION)
                .put((byte) 1)
                .put((byte) (BY_ZSTD | SHUFFLED | (copied ? COPIED : 0)))
                .put((byte) Short.BYTES)
                .putInt(bytes)
                .putInt(bytes)
                .putInt(chunk.capacity());
        if (copied) {
            chunk.put(plain(values));
        } else {
            chunk.putInt(HEADER_BYTES + Integer.BYTES)
                    .putInt(low.length)
                    .put(low)
                    .putInt(high.length)
                    .put(high);
        }
        return Checksummed.seal(chunk.array());
    }

    private static byte[] plain(short[] values) {
        ByteBuffer bytes = Checksummed.littleEndian(new byte[Short.BYTES * values.length]);
        bytes.asShortBuffer().put(values);
        return bytes.array();
    }

    /**
     * Returns the compressed stream, or the stream itself if that is no longer. Readers take a stream of full length as
     * uncompressed.
     */
    private static byte[] shorter(byte[] stream) {
        byte[] packed = Checksummed.zstd(stream);
        return packed.length < stream.length ? packed : stream;
    }

    /** An inner chunk's values, by their place in it. */
    record Chunk(byte[] low, int lowStart, byte[] high, int highStart, int stride) {
        short get(int place) {
            return (short) (high[highStart + place * stride] << 8 | (low[lowStart + place * stride] & 0xff));
        }
    }

    /** Decodes a chunk of either codec, which its first byte tells apart. */
    static Chunk decode(byte[] sealed, int values, Path file) throws DamagedFileException {
        byte[] bytes;
        if (sealed.length < HEADER_BYTES || sealed[0] != VERSION) {
            bytes = Checksummed.decompress(sealed, file, "a chunk").array();
        } else if ((sealed[2] & COPIED) != 0) {
            bytes = Arrays.copyOfRange(
                    sealed,
                    HEADER_BYTES,
                    Math.max(
                            HEADER_BYTES,
                            Checksummed.open(sealed, file, "a chunk").limit()));
        } else {
            return streams(Checksummed.open(sealed, file, "a chunk"), values, file);
        }
        if (bytes.length != Short.BYTES * values) {
            throw new DamagedFileException(file, "a chunk has the wrong size");
        }
        return new Chunk(bytes, 0, bytes, 1, Short.BYTES);
    }

    /** A stream that is not compressed, as the low bytes seldom are, is read where it lies. */
    private static Chunk streams(ByteBuffer chunk, int values, Path file) throws DamagedFileException {
        byte[][] streams = new byte[Short.BYTES][];
        int[] starts = new int[streams.length];
        int at = HEADER_BYTES + Integer.BYTES;
        for (int i = 0; i < streams.length; i++) {
            int length = at + Integer.BYTES > chunk.limit() ? -1 : chunk.getInt(at);
            at += Integer.BYTES;
            streams[i] = length == values ? chunk.array() : new byte[values];
            starts[i] = length == values ? at : 0;
            if (length < 0
                    || length > chunk.limit() - at
                    || chunk.getInt(4) != Short.BYTES * values
                    || (length != values && !Checksummed.unzstd(chunk.array(), at, length, streams[i], 0, values))) {
                throw new DamagedFileException(file, "a chunk is not Blosc data of its size");
            }
            at += length;
        }
        return new Chunk(streams[0], starts[0], streams[1], starts[1], 1);
    }
}
