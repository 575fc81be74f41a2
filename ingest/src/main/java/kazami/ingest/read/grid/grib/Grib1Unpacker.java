package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import org.jspecify.annotations.Nullable;

/** The bitmap and data sections of edition 1: a field's values, in the file's order. */
final class Grib1Unpacker {
    // The flags of octet 4, whose low half counts the unused bits at the end.
    private static final int SPECTRAL = 0x80;
    private static final int SECOND_ORDER = 0x40;
    private static final int MORE_FLAGS = 0x10;
    private static final int UNUSED_BITS = 0x0f;
    private static final int DATA_HEADER_BYTES = 11;
    private static final int BITMAP_HEADER_BYTES = 6;
    // ECMWF fills a large message up to a multiple of 120 octets, and other writers fill a word.
    private static final int MOST_FILLING_BITS = 8 * 128;

    private Grib1Unpacker() {}

    private static boolean isSecondOrder(Section data) {
        return (data.octet(4) & SECOND_ORDER) != 0;
    }

    /** Names the kind of packing if Kazami cannot read it, and otherwise returns null. */
    static @Nullable String unreadKind(Grib1Field field) {
        Section data = field.data();
        if ((data.octet(4) & SPECTRAL) != 0) {
            return "spherical harmonics";
        }
        if (!isSecondOrder(data)) {
            return (data.octet(4) & MORE_FLAGS) == 0 ? null : "GRIB1's matrices or IEEE numbers";
        }
        if (!SecondOrder.isExtended(data)) {
            return "an older second-order packing";
        }
        // Writers disagree on whether the bitmap is turned round with the values.
        return SecondOrder.isZigzag(data) && field.hasBitmap() ? "second-order in zigzag, with a bitmap" : null;
    }

    /** How many points the bitmap or the data has room for, or -1 where their size does not tell. */
    static long room(Grib1Field field) {
        Section bitmap = field.bitmap();
        Section data = field.data();
        if (bitmap != null) {
            return bitmap.unsigned(5, 2) != 0 ? -1 : 8 * (bitmap.length() - BITMAP_HEADER_BYTES) - bitmap.octet(4);
        }
        return isSecondOrder(data) || data.octet(11) == 0 || isAllMissing(data) ? -1 : dataBits(data) / data.octet(11);
    }

    private static long dataBits(Section data) {
        return 8 * (data.length() - DATA_HEADER_BYTES) - (data.octet(4) & UNUSED_BITS);
    }

    /** ECMWF marks a field that has no values by setting every bit of its scale and reference. */
    private static boolean isAllMissing(Section data) {
        return data.missing(5, 2) && data.missing(7, 4);
    }

    static float[] values(Path path, Grib1Field field, GribGrid grid) throws IOException {
        Section data = field.data();
        Section bitmap = field.bitmap();
        int points = grid.points();
        try (FileChannel file = FileChannel.open(path)) {
            byte[] bytes = FileReads.read(file, data.position(), Math.toIntExact(data.length()))
                    .array();
            if (bitmap == null) {
                float[] values = unpack(field, bytes, points);
                return isSecondOrder(data) && SecondOrder.isZigzag(data)
                        ? ScanOrder.reverseLines(values, grid.lineLength(), line -> line % 2 == 1)
                        : values;
            }
            if (room(field) < points) {
                throw new IllegalArgumentException("its bitmap is not in the file");
            }
            byte[] mask = FileReads.read(file, bitmap.position() + BITMAP_HEADER_BYTES, (points + 7) / 8)
                    .array();
            IntPredicate present = point -> (mask[point >> 3] & (0x80 >> (point & 7))) != 0;
            float[] packed = unpack(field, bytes, (int)
                    IntStream.range(0, points).filter(present).count());
            float[] values = new float[points];
            for (int point = 0, next = 0; point < points; point++) {
                values[point] = present.test(point) ? packed[next++] : Float.NaN;
            }
            return values;
        } catch (IllegalArgumentException e) {
            throw Refusal.unusable("damaged: the field at byte "
                    + field.product().position() + " is unreadable, as " + e.getMessage() + ".");
        }
    }

    /** Unpacks each value as (R + X·2^E) / 10^D. A constant field is R itself, as in edition 2. */
    private static float[] unpack(Grib1Field field, byte[] bytes, int count) {
        Section data = field.data();
        int width = data.octet(11);
        double reference = data.ibmFloat(7);
        float[] values = new float[count];
        if (count == 0 || isAllMissing(data) || (width == 0 && !isSecondOrder(data))) {
            Arrays.fill(values, isAllMissing(data) ? Float.NaN : (float) reference);
            return values;
        }
        IntToLongFunction code;
        if (isSecondOrder(data)) {
            long[] codes = SecondOrder.decode(data, bytes, count);
            code = i -> codes[i];
        } else if (dataBits(data) - (long) count * width > MOST_FILLING_BITS) {
            throw new IllegalArgumentException("it packs more values than its " + count + " points");
        } else {
            BitReader bits = new BitReader(bytes, DATA_HEADER_BYTES);
            code = i -> bits.next(width);
        }
        double binary = Math.scalb(1.0, (int) data.signed(5, 2));
        double decimal = Math.pow(10, (double) field.product().signed(27, 2));
        for (int i = 0; i < count; i++) {
            values[i] = (float) ((reference + code.applyAsLong(i) * binary) / decimal);
        }
        return values;
    }
}
