package kazami.ingest.read.gis;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile: a dBASE table, read a record at a time. */
final class DbfTable implements Closeable {
    private static final int ENTRY_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int LANGUAGE_BYTE = 29;
    private static final int JAPANESE_DRIVER = 0x13;
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    private record Column(String name, int from, int length) {}

    private final InputStream in;
    private final GisAccount account;
    private final Charset charset;
    private final List<Column> columns = new ArrayList<>();
    private final int recordBytes;

    /** {@code codePage} is the text of the .cpg file, and is empty where there is none. */
    DbfTable(Path file, String codePage, GisAccount account) throws IOException {
        this.account = account;
        byte[] head = FileReads.head(file, SAMPLE_BYTES);
        ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int headerBytes = head.length < ENTRY_BYTES ? Integer.MAX_VALUE : header.getChar(8);
        if (headerBytes > head.length) {
            throw Refusal.unusable("its .dbf is cut off or damaged. Copy or download it again.");
        }
        recordBytes = header.getChar(10);
        charset = charset(codePage, head, headerBytes);
        for (int at = ENTRY_BYTES, from = 1; at + ENTRY_BYTES <= headerBytes && head[at] != '\r'; at += ENTRY_BYTES) {
            int length = Byte.toUnsignedInt(head[at + 16]);
            if (from + length <= recordBytes) {
                columns.add(new Column(text(head, at, NAME_BYTES), from, length));
            }
            from += length;
        }
        in = new BufferedInputStream(Files.newInputStream(file));
        in.skipNBytes(headerBytes);
    }

    private Charset charset(String codePage, byte[] head, int headerBytes) {
        String name = codePage.toLowerCase(Locale.ROOT).replaceFirst("^(ansi|oem) ", "");
        if (name.matches(".*(932|sjis|shift.?jis).*") || (name.isEmpty() && head[LANGUAGE_BYTE] == JAPANESE_DRIVER)) {
            return SHIFT_JIS;
        }
        name = name.equals("65001") ? "utf-8" : name.matches("\\d+") ? "cp" + name : name;
        if (name.matches("[a-z][\\w-]*") && Charset.isSupported(name)) {
            return Charset.forName(name);
        }
        // A field may be cut in the middle of a character, so a few faults do not rule out UTF-8.
        String sample = new String(head, headerBytes, head.length - headerBytes, StandardCharsets.UTF_8);
        long faults = sample.chars().filter(c -> c == '\ufffd').count();
        long foreign = sample.chars().filter(c -> c > 0x7f).count();
        if (foreign > 0 && 5 * faults < foreign) {
            return StandardCharsets.UTF_8;
        } else if (foreign > 0) {
            account.assume("The Shapefile does not name its encoding, so its attributes were read as Shift_JIS.");
        }
        return SHIFT_JIS;
    }

    /** Returns the next record, or null for one that is marked as deleted. */
    @Nullable
    Map<String, String> next() throws IOException {
        byte[] record = in.readNBytes(recordBytes);
        Map<String, String> values = new LinkedHashMap<>();
        if (record.length < Math.max(1, recordBytes)) {
            account.warn("The .dbf has fewer records than the .shp, so the last features have no attributes.");
            return values;
        }
        columns.forEach(column -> values.put(column.name, text(record, column.from, column.length)));
        return record[0] == '*' ? null : values;
    }

    private String text(byte[] bytes, int from, int most) {
        int length = 0;
        while (length < most && bytes[from + length] != 0) {
            length++;
        }
        return new String(bytes, from, length, charset).replace("\ufffd", "").strip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
