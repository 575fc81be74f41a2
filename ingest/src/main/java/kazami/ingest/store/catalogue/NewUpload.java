package kazami.ingest.store.catalogue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The records of one table, ready to be stored as an upload.
 *
 * @param contentSha256 the digest of the table's own file and its sheet's name, which is the same in an archive as out
 *     of it
 * @param readingSha256 the digest of the times, meanings and values, which differs for one table where the options
 *     matter
 */
public record NewUpload(
        String name, Original original, String contentSha256, LoggerRecords records, String readingSha256) {
    /** The file as it was given, which may be an archive of many. */
    public record Original(Path file, String sha256) {}

    public static NewUpload of(String name, Original original, String contentSha256, LoggerRecords records) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        ByteBuffer starts = ByteBuffer.allocate(Long.BYTES * records.starts().length);
        starts.asLongBuffer().put(records.starts());
        digest.update(starts);
        digest.update((records.step() + " " + records.stamp()).getBytes(StandardCharsets.UTF_8));
        for (LoggerRecords.Column column : records.columns()) {
            Channel channel = column.channel();
            // The values count too, since a site's metadata can change their unit.
            digest.update(("\n" + channel.column() + " " + channel.quantity() + " " + channel.height() + " "
                            + Arrays.hashCode(column.values()))
                    .getBytes(StandardCharsets.UTF_8));
        }
        return new NewUpload(
                name, original, contentSha256, records, HexFormat.of().formatHex(digest.digest()));
    }

    public long first() {
        return records.starts()[0];
    }

    public long last() {
        return records.starts()[records.starts().length - 1];
    }

    /** Whether both give a quantity at one height for some of the same time. */
    public boolean clashesWith(NewUpload other) {
        return first() <= other.last()
                && other.first() <= last()
                && records.channels().stream()
                        .anyMatch(channel -> channel.sibling(channel.quantity(), other.records.channels())
                                .isPresent());
    }
}
