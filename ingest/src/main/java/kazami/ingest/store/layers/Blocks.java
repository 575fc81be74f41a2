package kazami.ingest.store.layers;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** What a layer's blocks hold, and under which keys. */
final class Blocks {
    /** JSON of the {@link LayerInfo}. */
    static final long INFO = -1;
    /** JSON of a raster's {@link Sheet}s, or of the lengths of a vector layer's four arrays. */
    static final long LAYOUT = -2;
    /** The number of the array that holds features' attributes as JSON, after the four of {@link Shapes}. */
    static final int ATTRIBUTES = 4;

    static final int FEATURES_A_BLOCK = 1024;
    static final int NUMBERS_A_BLOCK = 1 << 18;
    static final int TILE_BITS = 8;
    static final int TILE_SIDE = 1 << TILE_BITS;
    static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private static final int PLACE_BITS = 24;
    private static final long PLACE_MASK = (1L << PLACE_BITS) - 1;

    private Blocks() {}

    static long ofArray(int array, int block) {
        return (long) array << Integer.SIZE | block;
    }

    /** A tile's row and column may be negative, since a later file may lie north or west of the first. */
    static long ofTile(int sheet, int level, int row, int column) {
        return (((long) sheet << Byte.SIZE | level) << PLACE_BITS | (row & PLACE_MASK)) << PLACE_BITS
                | (column & PLACE_MASK);
    }

    /** Writes each number less the one {@code stride} before it, a byte's plane at a time, which zstd packs far better. */
    static byte[] encode(int[] numbers, int count, int stride) {
        byte[] bytes = new byte[Integer.BYTES * count];
        for (int i = 0; i < count; i++) {
            int step = numbers[i] - (i < stride ? 0 : numbers[i - stride]);
            for (int plane = 0; plane < Integer.BYTES; plane++) {
                bytes[plane * count + i] = (byte) (step >> (Byte.SIZE * plane));
            }
        }
        return bytes;
    }

    static int[] decode(ByteBuffer block, int stride) {
        byte[] bytes = block.array();
        int count = bytes.length / Integer.BYTES;
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = (i < stride ? 0 : numbers[i - stride])
                    + ((bytes[i] & 0xff)
                            | (bytes[count + i] & 0xff) << 8
                            | (bytes[2 * count + i] & 0xff) << 16
                            | bytes[3 * count + i] << 24);
        }
        return numbers;
    }

    /** Longitudes and latitudes take turns in the first array. */
    static int strideOf(int array) {
        return array == 0 ? 2 : 1;
    }

    static byte[] encodeTile(float[] cells) {
        int[] bits = new int[cells.length];
        Arrays.setAll(bits, i -> Float.floatToIntBits(cells[i]));
        return encode(bits, bits.length, 1);
    }

    static float[] decodeTile(ByteBuffer block) {
        int[] bits = decode(block, 1);
        float[] cells = new float[bits.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Float.intBitsToFloat(bits[i]);
        }
        return cells;
    }
}
