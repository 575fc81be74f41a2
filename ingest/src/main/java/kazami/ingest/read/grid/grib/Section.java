package kazami.ingest.read.grid.grib;

import java.math.BigDecimal;
import java.util.Arrays;
import kazami.analysis.Refusal;

/**
 * The leading bytes of a GRIB section. Octets are numbered from 1, as in WMO's Manual on Codes.
 *
 * @param position of its first octet in the file
 * @param length of the whole section
 */
record Section(long position, long length, byte[] head) {
    /** Returns the section without the bytes that were read past its end. */
    Section trimmed() {
        return head.length <= length ? this : new Section(position, length, Arrays.copyOf(head, (int) length));
    }

    int number() {
        return octet(5);
    }

    int octet(int octet) {
        return (int) unsigned(octet, 1);
    }

    long unsigned(int octet, int count) {
        if (octet - 1 + count > head.length) {
            throw Refusal.unusable("damaged: the section at byte " + position + " is too short for its template.");
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | (head[octet - 1 + i] & 0xff);
        }
        return value;
    }

    /** GRIB keeps a sign bit and a magnitude, not two's complement. */
    long signed(int octet, int count) {
        long value = unsigned(octet, count);
        long sign = 1L << (8 * count - 1);
        return (value & sign) == 0 ? value : -(value ^ sign);
    }

    boolean missing(int octet, int count) {
        return unsigned(octet, count) == (1L << (8 * count)) - 1;
    }

    /** Edition 1's real number: a sign, a power of 16 in excess of 64, and a fraction of 24 bits. */
    double ibmFloat(int octet) {
        double size = Math.scalb((double) unsigned(octet + 1, 3), 4 * ((octet(octet) & 0x7f) - 64) - 24);
        return octet(octet) < 0x80 ? size : -size;
    }

    /** Reads a number that is given as a scale factor of one octet and then a scaled value of four. */
    double scaled(int octet) {
        int scale = missing(octet, 1) ? 0 : (int) signed(octet, 1);
        return BigDecimal.valueOf(signed(octet + 1, 4), scale).doubleValue();
    }
}
