package kazami.server.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Deflates unfiltered rows of RGBA (RFC 1951) that have few colours. A pixel refers to the last one of its colour, in a code that is fixed beforehand.
 * zlib searches at every byte, which took half of a map's time.
 */
final class PixelDeflater {
    private static final int END_OF_BLOCK = 256;
    private static final int WINDOW_BYTES = 1 << 15;
    private static final int HASH_BITS = 12;
    private static final int SHORT_RUN = 8;
    private static final int LONG_RUN = 64;
    // A code is its bits, first bit lowest, above five bits of their number.
    private static final int SIZE_BITS = 5;

    // The bits of each symbol. 258, 272 and 284 stand for one pixel, a short run and a long run.
    private static final int[] LENGTH_BITS = IntStream.range(0, 286)
            .map(symbol -> switch (symbol) {
                case 258 -> 1;
                case 272 -> 2;
                case 284 -> 3;
                case END_OF_BLOCK -> 4;
                default -> symbol < END_OF_BLOCK ? 12 : 0;
            })
            .toArray();
    // 3 stands for the pixel before.
    private static final int[] DISTANCE_BITS = IntStream.range(0, 30)
            .map(symbol -> symbol < 3 ? 0 : symbol == 3 ? 2 : symbol == 4 || symbol > 26 ? 6 : 5)
            .toArray();
    private static final int[] LENGTHS = canonical(LENGTH_BITS);
    private static final int[] DISTANCES = canonical(DISTANCE_BITS);
    /** The code for repeating one earlier pixel, indexed by how many bytes back it lies. */
    private static final int[] PIXELS = IntStream.rangeClosed(0, WINDOW_BYTES)
            .map(distance -> distance < 4 ? 0 : repeat(1, distance))
            .toArray();

    private static final int SHORT = repeat(SHORT_RUN, 4);
    private static final int LONG = repeat(LONG_RUN, 4);

    // Each colour above the place in the stream where it was last seen.
    private final long[] seen = new long[1 << HASH_BITS];
    private final ByteBuffer out;
    private int written;
    private long pending;
    private int pendingBits;

    private PixelDeflater(int bytes) {
        out = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Compresses some rows into blocks that end on a byte and are not marked last, so that they can be joined. */
    static byte[] of(int[] argb, int width, int from, int to) {
        // A new colour takes six bytes.
        PixelDeflater deflater = new PixelDeflater((to - from) * (6 * width + 2) + 256);
        deflater.header();
        for (int y = from; y < to; y++) {
            // Places start beyond the window, so that nothing seems to have been seen at 0.
            deflater.row(argb, y * width, (y + 1) * width, WINDOW_BYTES + 1 + (y - from) * (4 * width + 1));
        }
        deflater.put(LENGTHS[END_OF_BLOCK]);
        // An empty stored block reaches the next byte.
        deflater.put(code(0, 3));
        deflater.put(code(0, -deflater.pendingBits & 7));
        deflater.put(code(0, 16));
        deflater.put(code(0xffff, 16));
        return Arrays.copyOf(deflater.out.array(), deflater.written);
    }

    private void row(int[] argb, int from, int to, int place) {
        // PNG's filter: none.
        put(LENGTHS[0]);
        for (int i = from; i < to; i++) {
            int colour = argb[i];
            int slot = (colour * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
            int distance = place + 4 * (i - from) - (int) seen[slot];
            if ((int) (seen[slot] >> Integer.SIZE) == colour && distance <= WINDOW_BYTES) {
                put(PIXELS[distance]);
            } else {
                for (int shift = 16; shift >= -8; shift -= 8) {
                    put(LENGTHS[Integer.rotateRight(colour, shift) & 0xff]);
                }
            }
            if (i + SHORT_RUN < to
                    && ((argb[i + SHORT_RUN] ^ colour) | (argb[i + SHORT_RUN / 2] ^ colour) | (argb[i + 1] ^ colour))
                            == 0) {
                i += run(argb, i, to);
            }
            seen[slot] = (long) colour << Integer.SIZE | (place + 4 * (i - from));
        }
    }

    /** Repeats a pixel in whole runs, and returns how many pixels those hold. */
    private int run(int[] argb, int at, int to) {
        int same = 0;
        while (at + same + 1 < to && argb[at + same + 1] == argb[at]) {
            same++;
        }
        for (int rest = same; rest >= SHORT_RUN; rest -= rest >= LONG_RUN ? LONG_RUN : SHORT_RUN) {
            put(rest >= LONG_RUN ? LONG : SHORT);
        }
        return same - same % SHORT_RUN;
    }

    /** Each symbol's bits are written in four bits, with no runs. */
    private void header() {
        // Not the last block; with codes of its own.
        put(code(0b100, 3));
        put(code(LENGTH_BITS.length - 257, 5));
        put(code(DISTANCE_BITS.length - 1, 5));
        put(code(19 - 4, 4));
        for (int i = 0; i < 19; i++) {
            put(code(i < 3 ? 0 : 4, 3));
        }
        IntStream.concat(Arrays.stream(LENGTH_BITS), Arrays.stream(DISTANCE_BITS))
                .forEach(bits -> put(reversed(bits, 4)));
    }

    private void put(int code) {
        pending |= (long) (code >>> SIZE_BITS) << pendingBits;
        pendingBits += size(code);
        out.putLong(written, pending);
        written += pendingBits >> 3;
        pending >>>= pendingBits & ~7;
        pendingBits &= 7;
    }

    private static int code(int value, int bits) {
        return value << SIZE_BITS | bits;
    }

    private static int size(int code) {
        return code & ((1 << SIZE_BITS) - 1);
    }

    private static int reversed(int value, int bits) {
        return code(Integer.reverse(value) >>> (Integer.SIZE - bits), bits);
    }

    private static int joined(int first, int second) {
        return code(first >>> SIZE_BITS | second >>> SIZE_BITS << size(first), size(first) + size(second));
    }

    private static int repeat(int pixels, int distance) {
        return joined(ranged(LENGTHS, END_OF_BLOCK + 1, 4 * pixels - 3, 2), ranged(DISTANCES, 0, distance - 1, 1));
    }

    /** A length or a distance, counted from its least: a symbol for its highest bits, and the rest as they are. */
    private static int ranged(int[] codes, int firstSymbol, int value, int kept) {
        int extra = Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value) - kept);
        return joined(codes[firstSymbol + (extra << kept) + (value >> extra)], code(value & ((1 << extra) - 1), extra));
    }

    private static int[] canonical(int[] bits) {
        int[] codes = new int[bits.length];
        for (int size = 1, next = 0; size < 16; size++, next *= 2) {
            for (int symbol = 0; symbol < bits.length; symbol++) {
                codes[symbol] = bits[symbol] == size ? reversed(next++, size) : codes[symbol];
            }
        }
        return codes;
    }
}
