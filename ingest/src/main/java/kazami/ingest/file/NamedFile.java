package kazami.ingest.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;

/** A file to import, and what to call it in messages. */
public record NamedFile(String name, Path path) {
    /** Refuses a file that is missing, unreadable or too large. The caller puts the file's name before the message. */
    public void requireReadable() throws IOException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw Refusal.unusable("there is no such file, or it may not be read.");
        }
        Limit.UPLOAD_BYTES.check(Files.size(path));
    }

    /** Returns a file's own name out of a path in an archive or an upload, which either slash divides. */
    public static String lastPart(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
