package kazami.ingest.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.disk.FileReads;

/**
 * Finds every field of a GRIB2 file by walking its sections. netCDF-Java's scanner passes over a cut-off or damaged
 * message with only a log line, and the user must hear of it.
 */
final class GribWalker {
    private static final int HEAD_BYTES = 128;
    // Room for a WMO bulletin heading or for padding before a message.
    static final int PADDING_BYTES = 4096;
    private static final int BITMAP_HERE = 0;
    private static final int BITMAP_REUSED = 254;
    private static final int NO_BITMAP = 255;

    private final FileChannel file;
    private final List<GribRecord> records = new ArrayList<>();

    private GribWalker(FileChannel file) {
        this.file = file;
    }

    static List<GribRecord> records(FileChannel file) throws IOException {
        GribWalker walker = new GribWalker(file);
        long position = 0;
        while (position < file.size()) {
            byte[] ahead = walker.bytes(position, PADDING_BYTES);
            int offset = messageOffset(ahead);
            if (offset >= 0) {
                position = walker.message(position + offset);
            } else if (isPadding(ahead)) {
                position += ahead.length;
            } else {
                throw Refusal.unusable("cut off or damaged: what follows byte " + position + " is no GRIB2 message.");
            }
        }
        return walker.records;
    }

    /** Where "GRIB" and an edition number first stand, or -1. */
    static int messageOffset(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (int at = text.indexOf("GRIB"); at >= 0 && at + 7 < bytes.length; at = text.indexOf("GRIB", at + 1)) {
            if (bytes[at + 7] == 1 || bytes[at + 7] == 2) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isPadding(byte[] bytes) {
        for (byte value : bytes) {
            if (value < 0 || value > ' ') {
                return false;
            }
        }
        return true;
    }

    /** Reads one message and returns where it ends. */
    private long message(long start) throws IOException {
        Section indicator = new Section(start, 16, bytes(start, 16));
        if (indicator.octet(8) == 1) {
            throw Refusal.unusable("GRIB edition 1, which Kazami does not read; ask its source for GRIB2 or NetCDF.");
        }
        long length = indicator.head().length < 16 ? 16 : indicator.unsigned(9, 8);
        if (length < 16 || length > file.size() - start) {
            throw Refusal.unusable("cut off: the message at byte " + start + " needs " + Long.toUnsignedString(length)
                    + " bytes and only " + (file.size() - start) + " are there. Copy or download it again.");
        }
        long end = start + length - 4;
        if (!Arrays.equals(bytes(end, 4), "7777".getBytes(StandardCharsets.US_ASCII))) {
            throw Refusal.unusable("damaged: the message at byte " + start + " lacks its end mark.");
        }
        Section[] last = new Section[8];
        Section bitmap = null;
        int previous = 0;
        long position = start + 16;
        while (position < end || previous != 7) {
            Section section = section(position, end, previous);
            previous = section.number();
            last[previous] = section;
            position += section.length();
            if (previous == 3) {
                bitmap = null;
            } else if (previous == 6 && section.octet(6) != BITMAP_REUSED && section.octet(6) != NO_BITMAP) {
                bitmap = section;
            } else if (previous == 7) {
                // A missing or predefined bitmap is handed on as it stands, and refused only if the field is wanted.
                Section mask = last[6].octet(6) == NO_BITMAP ? null : bitmap == null ? last[6] : bitmap;
                records.add(new GribRecord(indicator.octet(7), last[1], last[3], last[4], last[5], mask, section));
            }
        }
        return start + length;
    }

    static boolean holdsBitmap(Section section) {
        return section.octet(6) == BITMAP_HERE;
    }

    private Section section(long position, long end, int previous) throws IOException {
        byte[] head = bytes(position, HEAD_BYTES);
        long length = head.length < 5
                ? 0
                : Integer.toUnsignedLong(ByteBuffer.wrap(head).getInt());
        int number = head.length < 5 ? -1 : head[4];
        // Sections 2 to 7, 3 to 7 or 4 to 7 may repeat, and 2 is optional.
        boolean follows =
                previous == 7 ? number >= 2 && number <= 4 : number == previous + 1 || (previous == 1 && number == 3);
        if (!follows || length < 5 || length > end - position) {
            throw Refusal.unusable(
                    "damaged: no valid section follows section " + previous + " at byte " + position + ".");
        }
        return new Section(position, length, Arrays.copyOf(head, (int) Math.min(length, head.length)));
    }

    private byte[] bytes(long position, int count) throws IOException {
        return FileReads.read(file, position, (int) Math.min(count, file.size() - position))
                .array();
    }
}
