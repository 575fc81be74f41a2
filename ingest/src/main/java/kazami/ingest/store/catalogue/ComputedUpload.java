package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.ingest.file.FileReads;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import org.jspecify.annotations.Nullable;

/** Records that Kazami worked out, written as a CSV file that is then kept as their original. */
public final class ComputedUpload {
    private ComputedUpload() {}

    /**
     * Writes the records to a file in the folder. {@code identity} is the same for two results of one input, so that
     * the later replaces the earlier. If it is null, the file's own checksum serves.
     */
    public static NewUpload reading(String name, @Nullable String identity, LoggerRecords records, Path folder)
            throws IOException {
        Path file = folder.resolve("computed.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(records.channels().stream().map(Channel::column).collect(Collectors.joining(",", "time,", "\n")));
            for (int record = 0; record < records.starts().length; record++) {
                out.write(Instant.ofEpochSecond(records.starts()[record]).toString());
                for (LoggerRecords.Column column : records.columns()) {
                    double value = column.values()[record];
                    out.write(Double.isNaN(value) ? "," : "," + Numbers.plain(value));
                }
                out.write('\n');
            }
        }
        String sha256 = FileReads.sha256(file);
        return NewUpload.of(
                name, new NewUpload.Original(file, sha256), Objects.requireNonNullElse(identity, sha256), records);
    }
}
