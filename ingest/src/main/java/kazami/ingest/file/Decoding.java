package kazami.ingest.file;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells text that decoded from text that did not, which must never be stored. */
public final class Decoding {
    private Decoding() {}

    /** Decodes the bytes, or returns nothing unless every byte is part of a character of the encoding. */
    public static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Undoes a URL's escapes of UTF-8. A plus, and a percent sign that starts no escape, stand for themselves. */
    public static String unescaped(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Whether the text holds U+FFFD, which a lenient decoder puts in place of bytes that it cannot read. */
    public static boolean failed(String text) {
        return text.indexOf('\ufffd') >= 0;
    }

    /**
     * Whether JSON is in an encoding that its parser reads rightly. Jackson takes some Shift_JIS for overlong UTF-8. It
     * knows UTF-16 and UTF-32 by a zero among the first four bytes.
     */
    public static boolean isUnicodeJson(byte[] json) {
        for (int i = 0; i < Math.min(4, json.length); i++) {
            if (json[i] == 0) {
                return true;
            }
        }
        return strictly(json, StandardCharsets.UTF_8).isPresent();
    }
}
