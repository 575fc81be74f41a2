package kazami.server.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** One block of a deflate stream (RFC 1951), whose Huffman codes are fitted to what it holds. Repeats are of whole pixels. */
final class DeflateBlock {
    static final int LONGEST_RUN = 64;

    private static final int END_OF_BLOCK = 256;
    private static final int LONGEST_CODE = 15;
    // A code is its bits, first bit lowest, above five bits of their number.
    private static final int SIZE_BITS = 5;
    private static final int HEADER_BYTES = 256;
    // Fresh memory costs more than the coding does, so each thread keeps one array of tokens.
    private static final ThreadLocal<int[]> SPARE = ThreadLocal.withInitial(() -> new int[1 << 16]);

    private final int[] lengthCounts = new int[286];
    private final int[] runCounts = new int[LONGEST_RUN + 1];
    private final int[] distanceCounts = new int[30];
    // A token is a byte, or else a repeat's distance in bytes above eight bits of its pixels.
    private int[] tokens = SPARE.get();
    private int count;
    private ByteBuffer out = ByteBuffer.allocate(0);
    private int written;
    private long pending;
    private int pendingBits;

    void literal(int value) {
        lengthCounts[value]++;
        add(value);
    }

    void repeat(int pixels, int distance) {
        runCounts[pixels]++;
        distanceCounts[symbol(distance - 1, 1)]++;
        add(distance << Byte.SIZE | pixels);
    }

    private void add(int token) {
        if (count == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * count);
        }
        tokens[count++] = token;
    }

    /** Returns the block, and an empty stored one after it that reaches the next byte. */
    byte[] bytes() {
        lengthCounts[END_OF_BLOCK] = 1;
        for (int pixels = 1; pixels <= LONGEST_RUN; pixels++) {
            lengthCounts[END_OF_BLOCK + 1 + symbol(4 * pixels - 3, 2)] += runCounts[pixels];
        }
        // A complete code needs two symbols.
        distanceCounts[0]++;
        distanceCounts[3]++;
        int[] lengthBits = huffman(lengthCounts);
        int[] distanceBits = huffman(distanceCounts);
        int[] lengths = canonical(lengthBits);
        int[] distances = canonical(distanceBits);
        int[] runs = new int[LONGEST_RUN + 1];
        Arrays.setAll(
                runs,
                pixels -> pixels == 0
                        ? 0
                        : joined(lengths[END_OF_BLOCK + 1 + symbol(4 * pixels - 3, 2)], rest(4 * pixels - 3, 2)));
        // A repeat has at most 5 and 13 bits beside its two codes.
        long bits = IntStream.range(0, lengthBits.length)
                        .mapToLong(i -> (long) lengthCounts[i] * (lengthBits[i] + 5))
                        .sum()
                + IntStream.range(0, distanceBits.length)
                        .mapToLong(i -> (long) distanceCounts[i] * (distanceBits[i] + 13))
                        .sum();
        out = ByteBuffer.allocate(HEADER_BYTES + (int) (bits / Byte.SIZE)).order(ByteOrder.LITTLE_ENDIAN);
        header(lengthBits, distanceBits);
        putTokens(lengths, runs, distances);
        put(lengths[END_OF_BLOCK]);
        put(code(0, 3));
        put(code(0, -pendingBits & 7));
        put(code(0, 16));
        put(code(0xffff, 16));
        return Arrays.copyOf(out.array(), written);
    }

    private void putTokens(int[] lengths, int[] runs, int[] distances) {
        for (int i = 0; i < count; i++) {
            int distance = (tokens[i] >>> Byte.SIZE) - 1;
            if (distance < 0) {
                put(lengths[tokens[i]]);
            } else {
                hold(runs[tokens[i] & 0xff]);
                hold(distances[symbol(distance, 1)]);
                put(rest(distance, 1));
            }
        }
    }

    /** Each symbol's bits are written in four bits, with no runs. */
    private void header(int[] lengthBits, int[] distanceBits) {
        // Not the last block; with codes of its own.
        put(code(0b100, 3));
        put(code(lengthBits.length - 257, 5));
        put(code(distanceBits.length - 1, 5));
        put(code(19 - 4, 4));
        for (int i = 0; i < 19; i++) {
            put(code(i < 3 ? 0 : 4, 3));
        }
        IntStream.concat(Arrays.stream(lengthBits), Arrays.stream(distanceBits))
                .forEach(bits -> put(reversed(bits, 4)));
    }

    /** Returns each symbol's bits. Where a code would be too long, the counts are evened out until none is. */
    private static int[] huffman(int[] counts) {
        for (int shift = 0; ; shift++) {
            // A node is its weight above its number.
            PriorityQueue<Long> lightest = new PriorityQueue<>();
            int[] parents = new int[2 * counts.length];
            for (int symbol = 0; symbol < counts.length; symbol++) {
                if (counts[symbol] > 0) {
                    lightest.add((long) Math.max(1, counts[symbol] >> shift) << Integer.SIZE | symbol);
                }
            }
            int next = counts.length;
            for (; lightest.size() > 1; next++) {
                long one = lightest.remove();
                long other = lightest.remove();
                parents[(int) one] = next;
                parents[(int) other] = next;
                lightest.add(((one >> Integer.SIZE) + (other >> Integer.SIZE)) << Integer.SIZE | next);
            }
            int[] depths = new int[parents.length];
            for (int node = next - 2; node >= 0; node--) {
                depths[node] = parents[node] == 0 ? 0 : depths[parents[node]] + 1;
            }
            if (Arrays.stream(depths).allMatch(depth -> depth <= LONGEST_CODE)) {
                return Arrays.copyOf(depths, counts.length);
            }
        }
    }

    private static int[] canonical(int[] bits) {
        int[] codes = new int[bits.length];
        for (int size = 1, next = 0; size <= LONGEST_CODE; size++, next *= 2) {
            for (int symbol = 0; symbol < bits.length; symbol++) {
                codes[symbol] = bits[symbol] == size ? reversed(next++, size) : codes[symbol];
            }
        }
        return codes;
    }

    /** A length or a distance, counted from its least, is a symbol for its highest bits, and the rest as they are. */
    private static int symbol(int value, int kept) {
        int extra = extra(value, kept);
        return (extra << kept) + (value >> extra);
    }

    private static int rest(int value, int kept) {
        int extra = extra(value, kept);
        return code(value & ((1 << extra) - 1), extra);
    }

    private static int extra(int value, int kept) {
        return Integer.SIZE - 1 - kept - Integer.numberOfLeadingZeros(value | 1 << kept);
    }

    private void hold(int code) {
        pending |= (long) (code >>> SIZE_BITS) << pendingBits;
        pendingBits += size(code);
    }

    private void put(int code) {
        hold(code);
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
        return code(first >>> SIZE_BITS | (second >>> SIZE_BITS) << size(first), size(first) + size(second));
    }
}
