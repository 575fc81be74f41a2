package kazami.server.map;

/**
 * Deflates unfiltered rows of RGBA (RFC 1951) that have few colours. A run of pixels refers to the row above, or to the last pixel of
 * its colour. zlib searches at every byte, which took half of a map's time.
 */
final class PixelDeflater {
    private static final int WINDOW_BYTES = 1 << 15;
    private static final int HASH_BITS = 12;
    private static final int PIXEL_BYTES = 4;

    private final int[] argb;
    private final int width;
    private final int top;
    private final DeflateBlock block;
    // For each colour's hash, the last such pixel's index above its place in the stream.
    private final long[] seen = new long[1 << HASH_BITS];

    private PixelDeflater(int[] argb, int width, int top) {
        this.argb = argb;
        this.width = width;
        this.top = top;
        block = new DeflateBlock();
    }

    /** Compresses some rows into blocks that end on a byte and are not marked last, so that they can be joined. */
    static byte[] of(int[] argb, int width, int from, int to) {
        // The blocks are joined into one stream, so these rows may refer to those just above them.
        PixelDeflater deflater = new PixelDeflater(argb, width, Math.max(0, from - 2));
        for (int i = deflater.top * width; i < from * width; i++) {
            deflater.seen[slot(argb[i])] =
                    (long) i << Integer.SIZE | (deflater.origin(i / width) + PIXEL_BYTES * (i % width));
        }
        for (int y = from; y < to; y++) {
            deflater.row(y);
        }
        return deflater.block.bytes();
    }

    private void row(int y) {
        int rowBytes = PIXEL_BYTES * width + 1;
        int start = y * width;
        int end = start + width;
        int origin = origin(y);
        boolean under = y > top && rowBytes <= WINDOW_BYTES;
        // PNG's filter: none.
        block.literal(0);
        for (int i = start; i < end; ) {
            int colour = argb[i];
            int most = Math.min(DeflateBlock.LONGEST_RUN, end - i);
            int slot = slot(colour);
            int place = origin + PIXEL_BYTES * (i - start);
            int earlier = (int) (seen[slot] >> Integer.SIZE);
            int distance = place - (int) seen[slot];
            // A run must not pass the end of its source's row, where the next row's filter byte lies.
            int run = distance > WINDOW_BYTES
                    ? 0
                    : same(earlier, i, earlier >= start ? most : Math.min(most, width - earlier % width));
            int above = under ? same(i - width, i, most) : 0;
            // The row above has the shortest code, which is worth a pixel.
            if (above > 0 && above + 1 >= run) {
                run = above;
                distance = rowBytes;
            }
            if (run == 0) {
                for (int shift = 16; shift >= -8; shift -= 8) {
                    block.literal(Integer.rotateRight(colour, shift) & 0xff);
                }
                run = 1;
            } else {
                block.repeat(run, distance);
            }
            seen[slot] = (long) i << Integer.SIZE | place;
            i += run;
            if (run > 1) {
                // A colour is likeliest to come again soon after its last pixel.
                seen[slot(argb[i - 1])] = (long) (i - 1) << Integer.SIZE | (place + PIXEL_BYTES * (run - 1));
            }
        }
    }

    /** Returns the place of a row's first pixel. Places start beyond the window, so that nothing seems to have been seen at 0. */
    private int origin(int y) {
        return WINDOW_BYTES + 1 + (y - top) * (PIXEL_BYTES * width + 1);
    }

    private static int slot(int colour) {
        return (colour * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
    }

    private int same(int earlier, int at, int most) {
        int run = 0;
        while (run < most && argb[earlier + run] == argb[at + run]) {
            run++;
        }
        return run;
    }
}
