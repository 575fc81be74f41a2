package kazami.ingest.read.grid.grib;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads numbers of up to 32 bits that lie one after another, the highest bit first. */
final class BitReader {
    static final int WIDEST = 32;

    private final ByteBuffer padded;
    private final long end;
    private long position;

    BitReader(byte[] bytes, int offset) {
        padded = ByteBuffer.wrap(Arrays.copyOf(bytes, bytes.length + Long.BYTES));
        end = 8L * bytes.length;
        position = 8L * offset;
    }

    /** Throws {@link IllegalArgumentException} at a width that is too great, or at the end of the bytes. */
    long next(long width) {
        if (width > WIDEST || position + width > end) {
            throw new IllegalArgumentException("its data ends early, or has too many bits a value");
        }
        long value = width == 0 ? 0 : padded.getLong((int) (position >> 3)) << (position & 7) >>> (Long.SIZE - width);
        position += width;
        return value;
    }

    /** Reads a list of numbers, and skips the padding up to the next whole octet. */
    long[] list(int count, int width) {
        long[] values = new long[count];
        Arrays.setAll(values, i -> next(width));
        position = (position + 7) & ~7L;
        return values;
    }
}
