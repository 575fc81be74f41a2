package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import ucar.nc2.grib.grib2.Grib2DataReader2;
import ucar.nc2.grib.grib2.Grib2Drs;
import ucar.nc2.grib.grib2.Grib2SectionBitMap;
import ucar.unidata.io.InMemoryRandomAccessFile;
import ucar.unidata.io.RandomAccessFile;

/**
 * Decodes sections 5 to 7 into a field's values, in the file's order. netCDF-Java unpacks complex packing. The bitmap
 * is applied here, because release 4.5.5 inverts or ignores it for constant fields.
 */
final class Unpacker {
    private static final int SIMPLE = 0;
    private static final int COMPLEX = 2;
    private static final int DIFFERENCED = 3;
    private static final int IEEE = 4;
    private static final int JPEG_2000 = 40;
    private static final int PNG = 41;
    private static final int CCSDS = 42;
    private static final Set<Integer> SUPPORTED = Set.of(SIMPLE, COMPLEX, DIFFERENCED, IEEE, JPEG_2000, PNG, CCSDS);
    private static final Grib2SectionBitMap UNMASKED = new Grib2SectionBitMap(0, 255);
    private static final int DATA_HEADER_BYTES = 5;

    private Unpacker() {}

    static int template(Section packing) {
        return (int) packing.unsigned(10, 2);
    }

    static boolean isSupported(Section packing) {
        return SUPPORTED.contains(template(packing));
    }

    static float[] values(Path path, GribRecord record, int cells) throws IOException {
        long count = record.packing().unsigned(6, 4);
        Section bitmap = record.bitmap();
        if (count > cells || (bitmap == null && count != cells)) {
            throw damaged(record, "it packs " + count + " values for " + cells + " points");
        }
        try (FileChannel file = FileChannel.open(path)) {
            Section data = record.data();
            float[] packed = unpack(
                    record,
                    FileReads.read(file, data.position(), Math.toIntExact(data.length()))
                            .array(),
                    (int) count);
            if (bitmap == null) {
                return packed;
            }
            if (!GribWalker.holdsBitmap(bitmap) || (bitmap.length() - 6) * 8 < cells) {
                throw damaged(record, "its bitmap is not in the file");
            }
            return spread(
                    record,
                    packed,
                    FileReads.read(file, bitmap.position() + 6, (cells + 7) / 8).array(),
                    cells);
        }
    }

    private static float[] unpack(GribRecord record, byte[] data, int count) {
        Section packing = record.packing();
        int template = template(packing);
        if (template == IEEE) {
            return ieee(record, data, count);
        }
        // A constant field has no bits, though in complex packing its groups may still have some.
        boolean grouped = (template == COMPLEX || template == DIFFERENCED)
                && data.length > DATA_HEADER_BYTES
                && packing.unsigned(32, 4) > 0;
        if (count == 0 || (packing.octet(20) == 0 && !grouped)) {
            // ecCodes stores the constant itself and leaves the decimal scale as it was; JMA's scale is 0.
            float[] constant = new float[count];
            Arrays.fill(constant, Float.intBitsToFloat((int) packing.unsigned(12, 4)));
            return constant;
        }
        if (template == PNG || template == CCSDS) {
            try {
                return scaled(
                        packing,
                        template == PNG
                                ? PngPacking.decode(data, DATA_HEADER_BYTES, count)
                                : Ccsds.decode(packing, data, DATA_HEADER_BYTES, count));
            } catch (IOException | RuntimeException e) {
                throw damaged(record, "its values cannot be unpacked");
            }
        }
        if (template == JPEG_2000) {
            return Watchdog.within(
                            Duration.ofSeconds(3).plusNanos(20_000L * count), () -> jpeg2000(record, data, count))
                    .orElseThrow(() -> damaged(record, "its unpacking does not end"));
        }
        return template == SIMPLE ? simple(record, data, count) : byLibrary(record, data, count);
    }

    /** Reads values that are stored as IEEE floats. Precision 1 is single, and 2 is double. */
    private static float[] ieee(GribRecord record, byte[] data, int count) {
        int precision = record.packing().octet(12);
        ByteBuffer numbers = ByteBuffer.wrap(data).position(DATA_HEADER_BYTES);
        if (precision < 1 || precision > 2 || numbers.remaining() < (long) Float.BYTES * precision * count) {
            throw damaged(record, "its data is not " + count + " numbers of single or double precision");
        }
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = precision == 1 ? numbers.getFloat() : (float) numbers.getDouble();
        }
        return values;
    }

    private static float[] jpeg2000(GribRecord record, byte[] data, int count) {
        try {
            return scaled(record.packing(), Jpeg2000.decode(data, DATA_HEADER_BYTES, count));
        } catch (IOException | RuntimeException e) {
            throw damaged(record, "its values cannot be unpacked");
        }
    }

    /**
     * Unpacks simple packing, which JMA uses. The arithmetic is netCDF-Java's, in floats, but the library's reader of
     * bits would take most of an ingest's time.
     */
    private static float[] simple(GribRecord record, byte[] data, int count) {
        Section packing = record.packing();
        int bits = packing.octet(20);
        if (bits > Long.SIZE - Byte.SIZE || (long) count * bits > 8L * (data.length - DATA_HEADER_BYTES)) {
            throw damaged(record, "its data is shorter than " + count + " values, or they have too many bits");
        }
        float reference = Float.intBitsToFloat((int) packing.unsigned(12, 4));
        float binary = (float) Math.scalb(1.0, (int) packing.signed(16, 2));
        float decimal = (float) Math.pow(10, (double) packing.signed(18, 2));
        // Each of the few codes of a narrow field is scaled once.
        float[] scaled = new float[bits <= Short.SIZE ? 1 << bits : 0];
        for (int code = 0; code < scaled.length; code++) {
            scaled[code] = (reference + code * binary) / decimal;
        }
        ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOfRange(data, DATA_HEADER_BYTES, data.length + Long.BYTES));
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            long bit = (long) i * bits;
            long code = padded.getLong((int) (bit >> 3)) << (bit & 7) >>> (Long.SIZE - bits);
            values[i] = scaled.length > 0 ? scaled[(int) code] : (reference + (float) code * binary) / decimal;
        }
        return values;
    }

    /** Scales each packed integer X as (R + X·2^E) / 10^D, which every packing does. */
    private static float[] scaled(Section packing, long[] codes) {
        double reference = Float.intBitsToFloat((int) packing.unsigned(12, 4));
        double binary = Math.scalb(1.0, (int) packing.signed(16, 2));
        double decimal = Math.pow(10, (double) packing.signed(18, 2));
        float[] values = new float[codes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) ((reference + codes[i] * binary) / decimal);
        }
        return values;
    }

    private static float[] byLibrary(GribRecord record, byte[] data, int count) {
        Section packing = record.packing();
        int template = template(packing);
        if ((template == COMPLEX || template == DIFFERENCED) && packing.unsigned(32, 4) > count) {
            throw damaged(record, "it has more groups than values");
        }
        byte[] parameters = Arrays.copyOfRange(packing.head(), 11, packing.head().length);
        int start = 0;
        if (template == COMPLEX || (template == DIFFERENCED && packing.octet(48) == 0 && packing.octet(49) == 0)) {
            // The library's 5.2 drops the reference of group widths and blanks constant groups. Its 5.3 does neither
            // but needs descriptors: so undifferenced data goes in as order 0 with two one-octet ones, read and not
            // used.
            template = DIFFERENCED;
            parameters = Arrays.copyOf(parameters, 38);
            parameters[36] = 0;
            parameters[37] = 1;
            start = -2;
        }
        float[] values;
        try (RandomAccessFile five = inMemory(parameters);
                RandomAccessFile seven = inMemory(data)) {
            values = new Grib2DataReader2(template, count, count, 0, count, start, data.length)
                    .getData(seven, UNMASKED, Grib2Drs.factory(template, five));
        } catch (IOException | RuntimeException e) {
            throw damaged(record, "its values cannot be unpacked");
        }
        // Where the groups do not add up, the library answers with nothing but NaN.
        if (template == DIFFERENCED && packing.octet(23) == 0 && Float.isNaN(values[0])) {
            throw damaged(record, "its groups do not add up to its values");
        }
        return values;
    }

    private static RandomAccessFile inMemory(byte[] bytes) {
        RandomAccessFile file = new InMemoryRandomAccessFile("field", bytes);
        file.order(RandomAccessFile.BIG_ENDIAN);
        return file;
    }

    private static float[] spread(GribRecord record, float[] packed, byte[] bitmap, int cells) {
        float[] values = new float[cells];
        int next = 0;
        for (int i = 0; i < cells; i++) {
            boolean present = (bitmap[i >> 3] & (0x80 >> (i & 7))) != 0;
            values[i] = present && next < packed.length ? packed[next] : Float.NaN;
            next += present ? 1 : 0;
        }
        if (next != packed.length) {
            throw damaged(record, "its bitmap marks " + next + " points for " + packed.length + " values");
        }
        return values;
    }

    private static Refusal damaged(GribRecord record, String cause) {
        return Refusal.unusable(
                "damaged: the field at byte " + record.product().position() + " is unreadable, as " + cause + ".");
    }
}
