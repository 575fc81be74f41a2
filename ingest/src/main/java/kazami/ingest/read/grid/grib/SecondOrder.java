package kazami.ingest.read.grid.grib;

import java.util.Arrays;

/** Decodes ECMWF's extended second-order packing of edition 1: groups of differences, each with its own base and width. */
final class SecondOrder {
    // The flags of octet 14.
    private static final int FORM = 0x78;
    private static final int EXTENDED = 0x18;
    private static final int ZIGZAG = 0x04;
    private static final int ORDER = 0x03;

    private SecondOrder() {}

    static boolean isExtended(Section data) {
        return (data.octet(14) & FORM) == EXTENDED;
    }

    /** Whether every second line was packed backward. */
    static boolean isZigzag(Section data) {
        return (data.octet(14) & ZIGZAG) != 0;
    }

    /** Throws {@link IllegalArgumentException} where the data is damaged. */
    static long[] decode(Section data, byte[] bytes, int count) {
        int order = data.octet(14) & ORDER;
        int groups = (int) data.unsigned(17, 2) + (data.octet(21) << 16);
        if (groups > count || order > count) {
            throw new IllegalArgumentException("it has more groups than values");
        }
        BitReader bits = new BitReader(bytes, order == 0 ? 25 : 26);
        long[] codes = new long[count];
        long bias = 0;
        if (order > 0) {
            // The first values stand whole, and then the least difference, with a sign bit.
            long[] opening = bits.list(order + 1, data.octet(26));
            System.arraycopy(opening, 0, codes, 0, order);
            long sign = 1L << (data.octet(26) - 1);
            bias = (opening[order] & sign) == 0 ? opening[order] : -(opening[order] ^ sign);
        }
        long[] widths = bits.list(groups, data.octet(22));
        long[] lengths = bits.list(groups, data.octet(23));
        long[] bases = bits.list(groups, data.octet(11));
        if (order + Arrays.stream(lengths).sum() != count) {
            throw new IllegalArgumentException("its groups do not add up to its values");
        }
        int at = order;
        for (int group = 0; group < groups; group++) {
            for (long i = 0; i < lengths[group]; i++, at++) {
                codes[at] = bases[group] + bits.next(widths[group]) + bias + predicted(codes, at, order);
            }
        }
        return codes;
    }

    private static long predicted(long[] codes, int at, int order) {
        return switch (order) {
            case 0 -> 0;
            case 1 -> codes[at - 1];
            case 2 -> 2 * codes[at - 1] - codes[at - 2];
            default -> 3 * (codes[at - 1] - codes[at - 2]) + codes[at - 3];
        };
    }
}
