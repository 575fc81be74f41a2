package kazami.ingest.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Reads that either give all that was asked for or fail. */
public final class FileReads {
    private FileReads() {}

    public static ByteBuffer read(FileChannel file, long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("the file ends before byte " + (position + count));
            }
        }
        return bytes.flip();
    }

    /** The first bytes of a file; fewer where it is shorter. */
    public static byte[] head(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    /**
     * When a file, or any file under a folder, was last written. A folder's own time counts only while it is empty, since on some
     * disks it stays that of its making.
     */
    public static Instant lastWritten(Path path) throws IOException {
        List<Path> inside = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? children(path) : List.of();
        if (inside.isEmpty()) {
            return Files.getLastModifiedTime(path, LinkOption.NOFOLLOW_LINKS).toInstant();
        }
        Instant last = Instant.MIN;
        for (Path child : inside) {
            last = Collections.max(List.of(last, lastWritten(child)));
        }
        return last;
    }

    /** Lists a folder's entries in order of name. A folder that does not exist has none. */
    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    /** The SHA-256 of a whole file, in hexadecimal. */
    public static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        }
    }
}
