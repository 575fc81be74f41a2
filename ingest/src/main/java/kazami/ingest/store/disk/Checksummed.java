package kazami.ingest.store.disk;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Zarr's {@code zstd} and {@code crc32c} codecs: the bytes, then their CRC-32C in little-endian order. */
public final class Checksummed {
    public static final int ZSTD_LEVEL = 1;
    public static final int CRC_BYTES = 4;
    // A context costs more to make than a small chunk costs to code.
    private static final ThreadLocal<ZstdCompressCtx> COMPRESSOR =
            ThreadLocal.withInitial(() -> new ZstdCompressCtx().setLevel(ZSTD_LEVEL));
    private static final ThreadLocal<ZstdDecompressCtx> DECOMPRESSOR = ThreadLocal.withInitial(ZstdDecompressCtx::new);

    private Checksummed() {}

    public static byte[] seal(byte[] bytes) {
        byte[] sealed = Arrays.copyOf(bytes, bytes.length + CRC_BYTES);
        littleEndian(sealed).putInt(bytes.length, crc(bytes, bytes.length));
        return sealed;
    }

    /** The bytes before the checksum. {@code file} and {@code part} name them in the error. */
    public static ByteBuffer open(byte[] sealed, Path file, String part) throws DamagedFileException {
        int length = sealed.length - CRC_BYTES;
        if (length < 0 || littleEndian(sealed).getInt(length) != crc(sealed, length)) {
            throw new DamagedFileException(file, part + " fails its checksum");
        }
        return littleEndian(sealed).limit(length);
    }

    public static byte[] compress(byte[] bytes) {
        return seal(zstd(bytes));
    }

    /** Compresses the bytes with zstd, and adds no checksum. */
    public static byte[] zstd(byte[] bytes) {
        return COMPRESSOR.get().compress(bytes);
    }

    /** Decompresses a frame, and returns false unless it holds exactly {@code count} bytes. */
    public static boolean unzstd(byte[] frame, int from, int length, byte[] bytes, int to, int count) {
        try {
            return DECOMPRESSOR.get().decompressByteArray(bytes, to, count, frame, from, length) == count;
        } catch (ZstdException e) {
            return false;
        }
    }

    public static ByteBuffer decompress(byte[] sealed, Path file, String part) throws DamagedFileException {
        int length = open(sealed, file, part).limit();
        try {
            byte[] bytes = new byte[Math.toIntExact(Zstd.getFrameContentSize(sealed, 0, length))];
            DECOMPRESSOR.get().decompressByteArray(bytes, 0, bytes.length, sealed, 0, length);
            return littleEndian(bytes);
        } catch (ZstdException | ArithmeticException | NegativeArraySizeException | IndexOutOfBoundsException e) {
            throw new DamagedFileException(file, part + " is not zstd data");
        }
    }

    public static byte[] compressDoubles(double[] values) {
        ByteBuffer bytes = littleEndian(new byte[Double.BYTES * values.length]);
        bytes.asDoubleBuffer().put(values);
        return compress(bytes.array());
    }

    public static double[] decompressDoubles(byte[] sealed, Path file, String part) throws DamagedFileException {
        ByteBuffer bytes = decompress(sealed, file, part);
        double[] values = new double[bytes.limit() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    public static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
