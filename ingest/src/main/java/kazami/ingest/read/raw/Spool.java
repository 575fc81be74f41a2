package kazami.ingest.read.raw;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import kazami.analysis.Refusal;
import kazami.analysis.series.TenMinute;
import kazami.ingest.Limit;

/** Sorts records of any number into their ten-minute periods: in memory while they are few, then in a scratch file. */
final class Spool implements Closeable {
    private static final int MEMORY_BYTES = 24 << 20;
    // Ten minutes of 4,000 gates at 2 Hz fit. A record whose clock stands still would not.
    private static final int PERIOD_BYTES = 40 << 20;

    private record Piece(long position, int length) {}

    private static final class Bucket {
        final List<Piece> written = new ArrayList<>();
        ByteBuffer held = ByteBuffer.allocate(0);
        int bytes;
    }

    private final TreeMap<Long, Bucket> buckets = new TreeMap<>();
    private final FileChannel file;
    private long heldBytes;
    private long lastPeriod;

    Spool(Path folder) throws IOException {
        file = FileChannel.open(
                Files.createTempFile(folder, "spool", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** A buffer to put exactly this many bytes into, before the next call. */
    ByteBuffer room(double second, int bytes) {
        if (heldBytes > MEMORY_BYTES) {
            flush();
        }
        long period = TenMinute.start(second);
        Bucket bucket = buckets.get(period);
        if (bucket == null) {
            bucket = new Bucket();
            // Where the records come in order, a period is about as large as the one before.
            Bucket before = period == lastPeriod + TenMinute.SECONDS ? buckets.get(lastPeriod) : null;
            bucket.held = buffer(before == null ? 0 : before.bytes);
            heldBytes += bucket.held.capacity();
            buckets.put(period, bucket);
            Limit.checkSeries(buckets.lastKey() - buckets.firstKey(), TenMinute.SECONDS);
        }
        lastPeriod = period;
        bucket.bytes += bytes;
        if (bucket.bytes > PERIOD_BYTES) {
            throw Refusal.tooLarge("the ten minutes from " + Instant.ofEpochSecond(period) + " hold more than "
                    + (PERIOD_BYTES >> 20) + " MB of samples. Check the times, or give range.");
        }
        if (bucket.held.remaining() < bytes) {
            int capacity = Math.max(2 * bucket.held.capacity(), bucket.held.position() + bytes);
            heldBytes += capacity - bucket.held.capacity();
            bucket.held = buffer(capacity).put(bucket.held.flip());
        }
        return bucket.held;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void flush() {
        try {
            for (Bucket bucket : buckets.values()) {
                if (bucket.held.position() > 0) {
                    bucket.written.add(new Piece(file.position(), bucket.held.position()));
                    for (bucket.held.flip(); bucket.held.hasRemaining(); ) {
                        file.write(bucket.held);
                    }
                    bucket.held = ByteBuffer.allocate(0);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    new IOException("The home's disk cannot take the scratch file: " + e.getMessage(), e));
        }
        heldBytes = 0;
    }

    NavigableSet<Long> periods() {
        return Collections.unmodifiableNavigableSet(buckets.navigableKeySet());
    }

    /** A period's records, in the order in which they came. */
    ByteBuffer read(long period) {
        Bucket bucket = buckets.getOrDefault(period, new Bucket());
        ByteBuffer all = buffer(bucket.bytes);
        try {
            for (Piece piece : bucket.written) {
                all.limit(all.position() + piece.length);
                for (long origin = piece.position - all.position(); all.hasRemaining(); ) {
                    if (file.read(all, origin + all.position()) < 0) {
                        throw new EOFException();
                    }
                }
                all.limit(all.capacity());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all.put(bucket.held.duplicate().flip()).flip();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
