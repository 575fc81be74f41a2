package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import kazami.ingest.store.disk.DamagedFileException;
import org.jspecify.annotations.Nullable;

/** Which shards and times an array has, kept in memory and renewed when any process changes them. */
final class ShardIndex {

    // File times are coarse, two seconds at worst: one this young may hide a second change.
    private static final long SETTLE_MILLIS = 2000;
    // Shards that were copied in by hand leave no mark, and are found by looking this often.
    private static final long RELIST_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** @param seconds the stored times, rising */
    record Contents(NavigableMap<Long, Entry> shards, long[] seconds) {}

    /**
     * @param stamp its size and time, which a copy that keeps times keeps too
     * @param leads minutes, one for each of {@code seconds}
     */
    record Entry(@Nullable String version, String stamp, long[] seconds, int[] leads) {}

    private final Path folder;
    private final ArrayLayout layout;
    private @Nullable String version;
    private long listedAt;
    private Contents contents = new Contents(new TreeMap<>(), new long[0]);

    ShardIndex(Path folder, ArrayLayout layout) {
        this.folder = folder;
        this.layout = layout;
    }

    /** Returns a text that differs after any change to the file, or null while that cannot be promised. */
    static @Nullable String version(Path file) throws IOException {
        try {
            return version(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    static @Nullable String version(BasicFileAttributes facts) {
        long age = System.currentTimeMillis() - facts.lastModifiedTime().toMillis();
        return Math.abs(age) < SETTLE_MILLIS
                ? null
                : facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.size() + " " + facts.fileKey();
    }

    synchronized Contents current() throws IOException {
        String mark = ChangeMark.version(folder);
        // A folder's time that moves is a sign of change, but one that stays proves nothing.
        String sign = version(folder);
        String now = mark == null || sign == null ? null : mark + " " + sign;
        long start = System.nanoTime();
        if (now != null && now.equals(version) && start - listedAt < RELIST_NANOS) {
            return contents;
        }
        NavigableMap<Long, Entry> shards = new TreeMap<>();
        for (long number : Shard.numbersIn(folder)) {
            String fileVersion = version(Shard.path(folder, number));
            Entry known = contents.shards().get(number);
            boolean same = known != null && fileVersion != null && fileVersion.equals(known.version());
            shards.put(number, same ? known : entry(number, fileVersion));
        }
        // Results are remembered by the identity of the times, so a listing that finds nothing new keeps them.
        if (!shards.equals(contents.shards())) {
            contents = new Contents(
                    shards,
                    shards.values().stream()
                            .flatMapToLong(entry -> Arrays.stream(entry.seconds()))
                            .toArray());
        }
        version = now;
        listedAt = start;
        return contents;
    }

    private Entry entry(long number, @Nullable String fileVersion) throws IOException {
        String stamp = "";
        try {
            // The attributes are read before the file is opened, so that a stamp is never newer than what was read.
            BasicFileAttributes facts = Files.readAttributes(Shard.path(folder, number), BasicFileAttributes.class);
            stamp = facts.size() + " " + facts.lastModifiedTime();
            try (Shard shard = Shard.open(folder, number, layout)) {
                ShardLeads leads = shard == null ? ShardLeads.empty(layout.slots()) : shard.leads();
                // This is a plain loop, since start-up runs it for each day of twenty years before the JIT has compiled
                // much.
                long[] seconds = new long[layout.slots()];
                int[] minutes = new int[seconds.length];
                int count = 0;
                for (int slot = 0; slot < seconds.length; slot++) {
                    if (leads.has(slot)) {
                        seconds[count] = layout.second(number, slot);
                        minutes[count++] = leads.minutes()[slot];
                    }
                }
                return new Entry(fileVersion, stamp, Arrays.copyOf(seconds, count), Arrays.copyOf(minutes, count));
            }
        } catch (DamagedFileException | NoSuchFileException e) {
            // It stays listed, so that reading its days names the damage, while every other day still serves.
            return new Entry(fileVersion, stamp, new long[0], new int[0]);
        }
    }
}
