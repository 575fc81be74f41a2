package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import kazami.ingest.read.grid.FieldScan;

/**
 * Finds every field of a GRIB file by walking its sections. netCDF-Java's scanner passes over a cut-off or damaged
 * message with only a log line, and the user must hear of it.
 */
final class GribWalker {
    private static final int HEAD_BYTES = 128;
    private static final int EDITION_1_HEAD_BYTES = 56;
    // A reduced grid lists its rows, so a grid's section is kept whole up to this size.
    private static final int GRID_BYTES = 1 << 16;
    private static final int SEARCH_BYTES = 4096;
    private static final int MARK_BYTES = 8;
    // The most text that passes for the heading of a WMO bulletin.
    private static final int HEADING_BYTES = 256;
    private static final int LARGE_MESSAGE = 0x800000;
    private static final int LARGE_UNIT = 120;
    private static final int HAS_GRID = 0x80;
    private static final int HAS_BITMAP = 0x40;
    private static final int BITMAP_HERE = 0;
    private static final int BITMAP_REUSED = 254;
    private static final int NO_BITMAP = 255;

    private final FileChannel file;
    private final long size;
    private final List<GribField> fields = new ArrayList<>();
    private final Set<Integer> editions = new HashSet<>();
    private byte[] lastGrid = new byte[0];
    private long strayBytes;

    private GribWalker(FileChannel file) throws IOException {
        this.file = file;
        size = file.size();
    }

    /** Lists the file's fields, and warns the scan of any stray bytes between the messages. */
    static List<GribField> fields(FileChannel file, FieldScan scan) throws IOException {
        GribWalker walker = new GribWalker(file);
        long position = walker.nextMessage(0);
        while (position < walker.size) {
            position = walker.nextMessage(walker.message(position));
        }
        if (walker.strayBytes > 0) {
            scan.warn(walker.strayBytes + " stray bytes outside its GRIB messages were passed over. If they are what is"
                    + " left of a message, its fields are missing.");
        }
        if (walker.editions.size() > 1) {
            scan.warn("it mixes GRIB editions 1 and 2. Both were read.");
        }
        return walker.fields;
    }

    /** Where the next message starts, or the file's size. Padding and a bulletin's heading do not count as stray. */
    private long nextMessage(long from) throws IOException {
        if (from == size || messageOffset(bytes(from, MARK_BYTES)) == 0) {
            return from;
        }
        long position = from;
        long visible = 0;
        boolean text = true;
        int offset = -1;
        while (offset < 0 && position < size) {
            byte[] ahead = bytes(position, SEARCH_BYTES + MARK_BYTES - 1);
            offset = messageOffset(ahead);
            int passed = offset >= 0 ? offset : Math.min(SEARCH_BYTES, ahead.length);
            for (int i = 0; i < passed; i++) {
                text &= ahead[i] >= 0;
                visible += ahead[i] < 0 || ahead[i] > ' ' ? 1 : 0;
            }
            position += passed;
        }
        if (offset < 0) {
            requireNoStump(Math.max(from, size - MARK_BYTES + 1));
        }
        boolean heading = offset >= 0 && text && visible <= HEADING_BYTES;
        strayBytes += visible == 0 || heading ? 0 : position - from;
        return position;
    }

    /** Refuses a file that ends within the first few bytes of a message. */
    private void requireNoStump(long from) throws IOException {
        if (new String(bytes(from, MARK_BYTES), StandardCharsets.ISO_8859_1).matches("(?s).*(G|GR|GRI|GRIB.*)")) {
            throw Refusal.unusable("cut off: it ends where a message begins. Copy or download it again.");
        }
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

    /** Reads one message and returns where it ends. */
    private long message(long start) throws IOException {
        Section indicator = new Section(start, 16, bytes(start, 16));
        editions.add(indicator.octet(8));
        return indicator.octet(8) == 1 ? edition1(start, indicator.unsigned(5, 3)) : edition2(start, indicator);
    }

    /** Returns where the end mark starts. */
    private long requireWhole(long start, long length) throws IOException {
        if (length < 16 || length > size - start) {
            throw Refusal.unusable("cut off: the message at byte " + start + " needs " + Long.toUnsignedString(length)
                    + " bytes and only " + (size - start) + " are there. Copy or download it again.");
        }
        long end = start + length - 4;
        if (!Arrays.equals(bytes(end, 4), "7777".getBytes(StandardCharsets.US_ASCII))) {
            throw Refusal.unusable("damaged: the message at byte " + start + " lacks its end mark.");
        }
        return end;
    }

    private long edition1(long start, long statedLength) throws IOException {
        if (statedLength < LARGE_MESSAGE) {
            requireWhole(start, statedLength);
        }
        Section product = edition1Section(start + MARK_BYTES);
        long position = product.position() + product.length();
        Section description = null;
        if ((product.octet(8) & HAS_GRID) != 0) {
            description = grid(position, edition1Section(position).length());
            position += description.length();
        }
        Section bitmap = (product.octet(8) & HAS_BITMAP) != 0 ? edition1Section(position) : null;
        position += bitmap == null ? 0 : bitmap.length();
        Section data = edition1Section(position);
        long length = statedLength;
        if (statedLength >= LARGE_MESSAGE && data.length() < LARGE_UNIT) {
            // ECMWF counts a large message in units of 120 octets, and gives the excess in place of the data's length.
            length = (statedLength - LARGE_MESSAGE) * LARGE_UNIT - data.length() + 4;
            data = new Section(position, start + length - 4 - position, data.head());
        }
        long end = statedLength < LARGE_MESSAGE ? start + length - 4 : requireWhole(start, length);
        if (product.length() < 28 || data.length() < 11 || position + data.length() > end) {
            throw Refusal.unusable("damaged: the sections of the message at byte " + start + " do not fit it.");
        }
        fields.add(new Grib1Field(
                product.trimmed(), description, bitmap == null ? null : bitmap.trimmed(), data.trimmed()));
        return start + length;
    }

    /**
     * Reads a section of edition 1. The bytes read may run past its end, because a large message does not state its
     * data's true length.
     */
    private Section edition1Section(long position) throws IOException {
        if (position + 3 > size) {
            throw Refusal.unusable("cut off or damaged: a section at byte " + position + " lies past its end.");
        }
        byte[] head = bytes(position, EDITION_1_HEAD_BYTES);
        return new Section(position, new Section(position, 3, head).unsigned(1, 3), head);
    }

    private long edition2(long start, Section indicator) throws IOException {
        long length = indicator.head().length < 16 ? 16 : indicator.unsigned(9, 8);
        long end = requireWhole(start, length);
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
                fields.add(new Grib2Field(new GribRecord(
                        indicator.octet(7), last[1], last[2], last[3], last[4], last[5], mask, section)));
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
        return number == 3 ? grid(position, length) : new Section(position, length, head).trimmed();
    }

    /** Reads a grid's section. Messages on the same grid share one copy of its bytes. */
    private Section grid(long position, long length) throws IOException {
        byte[] head = bytes(position, (int) Math.min(length, GRID_BYTES));
        lastGrid = Arrays.equals(head, lastGrid) ? lastGrid : head;
        return new Section(position, length, lastGrid);
    }

    private byte[] bytes(long position, int count) throws IOException {
        return FileReads.read(file, position, (int) Math.min(count, size - position))
                .array();
    }
}
