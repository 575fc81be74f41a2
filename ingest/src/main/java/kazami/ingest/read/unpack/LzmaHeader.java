package kazami.ingest.read.unpack;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Recognises the LZMA-alone format, which a WindCube writes under the ending ".7z". It has no signature, so every field
 * of its header must be plausible: a byte of properties, the dictionary's size, the unpacked size, and the range coder's
 * first byte, which is always 0.
 */
final class LzmaHeader {
    private static final int BYTES = 14;
    // Each preset of xz and of the LZMA SDK has lc=3, lp=0 and pb=2, and the byte is (pb * 5 + lp) * 9 + lc.
    private static final int USUAL_PROPERTIES = 0x5d;
    private static final int MOST_PROPERTIES = (4 * 5 + 4) * 9 + 8;
    private static final int LEAST_DICTIONARY_BYTES = 1 << 12;
    private static final long UNKNOWN_SIZE = -1;
    private static final long MOST_UNPACKED_BYTES = 1L << 38;

    private LzmaHeader() {}

    static boolean matches(byte[] head) {
        if (head.length < BYTES) {
            return false;
        }
        ByteBuffer fields = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int properties = Byte.toUnsignedInt(fields.get());
        int dictionary = fields.getInt();
        long size = fields.getLong();
        if (dictionary < LEAST_DICTIONARY_BYTES || dictionary % LEAST_DICTIONARY_BYTES != 0 || fields.get() != 0) {
            return false;
        }
        // A terrain file of bare floats may start with zeros that would pass for rare properties and a small size.
        return size == UNKNOWN_SIZE
                ? properties <= MOST_PROPERTIES
                : properties == USUAL_PROPERTIES && size >= 0 && size < MOST_UNPACKED_BYTES;
    }
}
