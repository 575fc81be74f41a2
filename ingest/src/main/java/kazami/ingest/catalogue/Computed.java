package kazami.ingest.catalogue;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.ingest.logger.Channel;
import kazami.ingest.logger.LoggerRecords;

/** Records that Kazami worked out, written to a scratch CSV file that is then kept as their original. */
record Computed(Path file, Reading reading) implements Closeable {
    static Computed write(String name, LoggerRecords records, Path scratch) throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(scratch), "computed", ".csv");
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
        String sha256 = Originals.sha256(file);
        return new Computed(file, Reading.of(name, new Reading.Original(file, sha256), sha256, records));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
