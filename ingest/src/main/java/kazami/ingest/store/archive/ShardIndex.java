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
     * @param version null while a change to the file might not show in it
     * @param leads minutes, one for each of {@code seconds}
     */
    record Entry(@Nullable Object version, @Nullable BasicFileAttributes facts, long[] seconds, int[] leads) {
        /** Returns its size and time, which a copy that keeps times keeps too. Spelling a time is slow, so that waits until now. */
        String stamp() {
            return facts == null ? "" : facts.size() + " " + facts.lastModifiedTime();
        }
    }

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
        return isYoung(facts)
                ? null
                : facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.size() + " " + facts.fileKey();
    }

    private static boolean isYoung(BasicFileAttributes facts) {
        return Math.abs(System.currentTimeMillis() - facts.lastModifiedTime().toMillis()) < SETTLE_MILLIS;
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
            shards.put(number, entry(number, contents.shards().get(number)));
        }
        // Results are remembered by the identity of the times, so a listing that finds nothing new keeps them.
        if (!shards.equals(contents.shards())) {
            long[] seconds = new long
                    [shards.values().stream()
                            .mapToInt(entry -> entry.seconds().length)
                            .sum()];
            int at = 0;
            for (Entry entry : shards.values()) {
                System.arraycopy(entry.seconds(), 0, seconds, at, entry.seconds().length);
                at += entry.seconds().length;
            }
            contents = new Contents(shards, seconds);
        }
        version = now;
        listedAt = start;
        return contents;
    }

    private Entry entry(long number, @Nullable Entry known) throws IOException {
        BasicFileAttributes facts = null;
        Object fileVersion = null;
        try {
            // The attributes are read before the file is opened, so that a stamp is never newer than what was read.
            facts = Files.readAttributes(Shard.path(folder, number), BasicFileAttributes.class);
            fileVersion =
                    isYoung(facts) ? null : Arrays.asList(facts.lastModifiedTime(), facts.size(), facts.fileKey());
            if (known != null && fileVersion != null && fileVersion.equals(known.version())) {
                return known;
            }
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
                return new Entry(fileVersion, facts, Arrays.copyOf(seconds, count), Arrays.copyOf(minutes, count));
            }
        } catch (DamagedFileException | NoSuchFileException e) {
            // It stays listed, so that reading its days names the damage, while every other day still serves.
            return new Entry(fileVersion, facts, new long[0], new int[0]);
        }
    }
}
