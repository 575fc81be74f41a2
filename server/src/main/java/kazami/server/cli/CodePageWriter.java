package kazami.server.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;

/**
 * Spells out the characters that a terminal's code page lacks, where Java would write "?". Shift_JIS has no "²", and
 * "W/m?" is no unit. A character with no spelling is escaped as in JSON.
 */
final class CodePageWriter extends Writer {
    private static final Map<Character, String> SPELLINGS = Map.ofEntries(
            Map.entry('°', "deg"),
            Map.entry('℃', "degC"),
            Map.entry('±', "+/-"),
            Map.entry('×', "x"),
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('…', "..."),
            Map.entry('ζ', "zeta"),
            Map.entry('σ', "sigma"),
            Map.entry('φ', "phi"),
            Map.entry('ω', "omega"),
            // A byte-order mark is for files.
            Map.entry('\ufeff', ""));

    private final Writer out;
    private final Charset charset;
    private char previous;

    /** {@code out} encodes in {@code charset}. */
    CodePageWriter(Writer out, Charset charset) {
        this.out = out;
        this.charset = charset;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        StringBuilder shown = new StringBuilder(length);
        for (int i = offset; i < offset + length; i++) {
            char c = text[i];
            if (c < 0x80 || isInCodePage(c)) {
                shown.append(c);
            } else {
                shown.append(spelling(c));
            }
            previous = c;
        }
        out.write(shown.toString());
    }

    /** An encoder also takes characters that it only approximates, as Shift_JIS writes "¥" for a backslash. */
    private boolean isInCodePage(char c) {
        String one = String.valueOf(c);
        return new String(one.getBytes(charset), charset).equals(one);
    }

    private String spelling(char c) {
        if (c == '²' || c == '³') {
            // "m2" keeps a table's columns in line, but "10²" must not become 102.
            return (Character.isLetter(previous) ? "" : "^") + (c == '²' ? '2' : '3');
        }
        return SPELLINGS.getOrDefault(c, String.format(Locale.ROOT, "\\u%04x", (int) c));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
