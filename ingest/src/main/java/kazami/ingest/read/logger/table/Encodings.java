package kazami.ingest.read.logger.table;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;

/**
 * Tells a text file's encoding. Statistical detectors fail on files that are all digits but for a header, so this
 * looks for the few characters that a Japanese wind table is sure to hold.
 */
public final class Encodings {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final Charset LATIN = Charset.forName("windows-1252");
    private static final List<Charset> JAPANESE = List.of(StandardCharsets.UTF_8, SHIFT_JIS, Charset.forName("EUC-JP"));
    private static final Pattern TELLING = Pattern.compile("[風速向日時年月度℃０-９]");

    private static final int TELLING_BYTES = 1 << 14;

    private Encodings() {}

    public static Charset of(byte[] head) {
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("\u00ff\u00fe\0\0") || raw.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        refuseKnownBinary(raw);
        int[] zeros = new int[2];
        int controls = 0;
        // The bytes that may be part of a character outside ASCII.
        ByteArrayOutputStream foreign = new ByteArrayOutputStream();
        for (int i = 0; i < head.length; i++) {
            if (head[i] < '\t' || (i > 0 && head[i - 1] < 0)) {
                zeros[i % 2] += head[i] == 0 ? 1 : 0;
                controls += head[i] > 0 && head[i] < '\t' ? 1 : 0;
                foreign.write(head[i]);
            }
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (controls > head.length / 100 + 1) {
            throw Refusal.unusable("it is not a text file. Export it from the logger's software as CSV or text.");
        }
        // The head may end inside a character.
        String utf8 = new String(head, StandardCharsets.UTF_8);
        int bad = utf8.indexOf('\ufffd');
        if (bad < 0 || bad == utf8.length() - 1 || utf8.startsWith("\ufeff")) {
            return StandardCharsets.UTF_8;
        }
        // ISO 8859-1 decodes far faster, and differs only from 0x80 to 0x9f.
        Charset best = foreign.toString(StandardCharsets.ISO_8859_1).chars().anyMatch(c -> c >= 0x80 && c < 0xa0)
                ? LATIN
                : StandardCharsets.ISO_8859_1;
        long most = 0;
        for (Charset charset : JAPANESE) {
            long telling = TELLING.matcher(
                            new String(foreign.toByteArray(), 0, Math.min(foreign.size(), TELLING_BYTES), charset))
                    .results()
                    .count();
            if (telling > most) {
                best = charset;
                most = telling;
            }
        }
        return best;
    }

    private static void refuseKnownBinary(String raw) {
        if (raw.startsWith("\u00d0\u00cf\21\u00e0")) {
            throw Refusal.unusable("it is an old or encrypted workbook. Save it as xlsx or CSV.");
        }
        if (raw.contains("\"measurement_location\"")) {
            throw Refusal.unusable(
                    "it is IEA Task 43 metadata, not records. Give it to the site first, with kazami site metadata.");
        }
        if (raw.startsWith("GRIB") || raw.startsWith("CDF") || raw.startsWith("\u0089HDF")) {
            throw Refusal.unusable("it is a GRIB or NetCDF file, not a table. Model grids go in with kazami ingest.");
        }
    }
}
