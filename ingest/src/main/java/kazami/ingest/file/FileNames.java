package kazami.ingest.file;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * File names as text. On Unix and in archives a name is bytes, and one that came from Japanese Windows is often still in
 * Shift_JIS.
 */
public final class FileNames {
    private static final Pattern UNLIKELY = Pattern.compile("[\\p{Co}\\x80-\\x9f]");
    // EUC-JP that is read as Shift_JIS gives half-width katakana.
    private static final Pattern HALF_WIDTH = Pattern.compile("[\\uff61-\\uff9f]");

    private FileNames() {}

    /**
     * Returns the path as it was given. Where the locale cannot spell it, it returns the full path with each name
     * decoded from its bytes.
     */
    public static String path(Path path) {
        if (isSpelled(path)) {
            return path.toString();
        }
        // Only a path's URI gives its bytes.
        return Arrays.stream(path.toUri().getRawPath().split("/", -1))
                .map(escaped -> decode(URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.ISO_8859_1)
                                .getBytes(StandardCharsets.ISO_8859_1))
                        .orElse(escaped))
                .collect(Collectors.joining("/"));
    }

    /** The file's own name. Bytes in no known encoding are written as in a URL, such as %FF. */
    public static String name(Path file) {
        if (isSpelled(file)) {
            return String.valueOf(file.getFileName());
        }
        String path = path(file);
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether the path's text opens the same file again, which a library that opens files by name relies on. */
    public static boolean isSpelled(Path path) {
        try {
            return path.getFileSystem().getPath(path.toString()).equals(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Decodes a name as UTF-8, or else as Shift_JIS or EUC-JP. The result is empty when it is in none of them. */
    public static Optional<String> decode(byte[] name) {
        return Decoding.strictly(name, StandardCharsets.UTF_8)
                .or(() -> Stream.of("windows-31j", "EUC-JP")
                        .flatMap(charset -> Decoding.strictly(name, Charset.forName(charset)).stream())
                        .filter(text -> !UNLIKELY.matcher(text).find())
                        .min(Comparator.comparing(
                                text -> HALF_WIDTH.matcher(text).find())));
    }
}
