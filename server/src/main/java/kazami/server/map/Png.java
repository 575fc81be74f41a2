package kazami.server.map;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Writes 8-bit RGBA PNG. Bands of rows are deflated side by side, which ImageIO cannot do. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int BAND_PIXELS = 1 << 16;
    private static final int ADLER_MODULUS = 65521;

    private record Band(byte[] deflated, int length, long adler) {}

    private Png() {}

    static byte[] of(int[] argb, int width) {
        int height = argb.length / width;
        int rows = Math.max(1, BAND_PIXELS / width);
        List<Band> bands = IntStream.range(0, (height + rows - 1) / rows)
                .parallel()
                .mapToObj(band -> band(argb, width, band * rows, Math.min(height, (band + 1) * rows)))
                .toList();
        // A zlib stream: its header, the bands, an empty last block, and the checksum of all.
        ByteBuffer stream = ByteBuffer.allocate(8
                        + bands.stream().mapToInt(band -> band.deflated.length).sum())
                .putShort((short) 0x7801);
        long low = 1;
        long high = 0;
        for (Band band : bands) {
            stream.put(band.deflated);
            high = Math.floorMod(high + (band.adler >> 16) + band.length * (low - 1), ADLER_MODULUS);
            low = Math.floorMod(low + (band.adler & 0xffff) - 1, ADLER_MODULUS);
        }
        stream.putShort((short) 0x0300).putInt((int) (high << 16 | low));
        ByteBuffer file = ByteBuffer.allocate(stream.capacity() + 57).put(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 6)
                        .array());
        chunk(file, "IDAT", stream.array());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    /** No row is filtered: a map has few colours, which deflate finds again as they are. */
    private static Band band(int[] argb, int width, int from, int to) {
        ByteBuffer row = ByteBuffer.allocate(1 + 4 * width);
        int[] rgba = new int[width];
        Adler32 adler = new Adler32();
        for (int y = from; y < to; y++) {
            for (int x = 0; x < width; x++) {
                rgba[x] = Integer.rotateLeft(argb[y * width + x], 8);
            }
            row.position(1).asIntBuffer().put(rgba);
            adler.update(row.array());
        }
        return new Band(PixelDeflater.of(argb, width, from, to), (to - from) * row.capacity(), adler.getValue());
    }

    private static void chunk(ByteBuffer file, String type, byte[] content) {
        int start = file.putInt(content.length).position();
        file.put(type.getBytes(StandardCharsets.US_ASCII)).put(content);
        CRC32 crc = new CRC32();
        crc.update(file.array(), start, file.position() - start);
        file.putInt((int) crc.getValue());
    }
}
