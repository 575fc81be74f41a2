package kazami.server.question.raw;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.cup.CupRun;
import kazami.ingest.store.disk.Parallel;

/**
 * A cup job's samples, kept in a scratch file because they may not fit in memory.
 *
 * @param elapsed says that the times are seconds from no known date, and not since 1970
 */
public record SampleFile(Path file, boolean elapsed) {
    record Sample(double second, double speed) {}

    CupRun write(Function<CupRun.Sink, CupRun> work) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            return work.apply((second, speed) -> {
                try {
                    out.writeDouble(second);
                    out.writeDouble(speed);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    Object time(Sample sample) {
        return elapsed ? sample.second : Instant.ofEpochMilli(Math.round(1000 * sample.second));
    }

    long size() {
        return Parallel.unchecked(() -> Files.size(file)) / (2 * Double.BYTES);
    }

    /** The caller closes the stream, and takes no more than {@link #size} from it. */
    Stream<Sample> samples() {
        DataInputStream in =
                Parallel.unchecked(() -> new DataInputStream(new BufferedInputStream(Files.newInputStream(file))));
        return Stream.generate(() -> Parallel.unchecked(() -> new Sample(in.readDouble(), in.readDouble())))
                .onClose(() -> {
                    try {
                        in.close();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
