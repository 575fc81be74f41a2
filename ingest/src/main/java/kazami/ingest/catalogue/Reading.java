package kazami.ingest.catalogue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import kazami.ingest.Limit;
import kazami.ingest.logger.Channel;
import kazami.ingest.logger.LoggerReader;
import kazami.ingest.logger.LoggerRecords;
import kazami.ingest.logger.ReadOptions;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A file and what was read from it.
 *
 * @param readingSha256 of the times and the channels' meanings: with the same file, it differs when the options matter
 */
record Reading(String name, Path file, LoggerRecords records, String fileSha256, String readingSha256) {
    static Reading of(String name, Path file, ReadOptions options) throws IOException {
        Limit.UPLOAD_BYTES.check(Files.size(file));
        LoggerRecords records = LoggerReader.read(file, options);
        MessageDigest digest = DigestUtils.getSha256Digest();
        ByteBuffer starts = ByteBuffer.allocate(Long.BYTES * records.starts().length);
        starts.asLongBuffer().put(records.starts());
        digest.update(starts);
        digest.update((records.step() + " " + records.stamp()).getBytes(StandardCharsets.UTF_8));
        for (Channel channel : records.channels()) {
            digest.update(("\n" + channel.column() + " " + channel.quantity() + " " + channel.height())
                    .getBytes(StandardCharsets.UTF_8));
        }
        return new Reading(
                name, file, records, Originals.sha256(file), HexFormat.of().formatHex(digest.digest()));
    }
}
