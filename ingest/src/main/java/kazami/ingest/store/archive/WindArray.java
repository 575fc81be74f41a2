package kazami.ingest.store.archive;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.archive.ChunkCodec.Chunk;
import kazami.ingest.store.disk.Parallel;

/** The wind of one model on one grid at one level: a sharded Zarr array. */
public final class WindArray {
    // This is enough for a point and its neighbours.
    private static final int FEW_CELLS = 4;
    private static final int SHARDS_AT_ONCE = 512;

    private final Path folder;
    private final ArrayLayout layout;
    private final ShardIndex index;

    WindArray(Path folder, ArrayLayout layout) {
        this.folder = folder;
        this.layout = layout;
        index = new ShardIndex(folder, layout);
    }

    public Level level() {
        return layout.level();
    }

    public Sampling sampling() {
        return layout.sampling();
    }

    String name() {
        return layout.name();
    }

    boolean exists() {
        return Zarr.exists(folder);
    }

    int step() {
        return layout.step();
    }

    /** The stored times, rising. The array is shared: do not change it. */
    long[] seconds() throws IOException {
        return index.current().seconds();
    }

    boolean hasShards() throws IOException {
        return !index.current().shards().isEmpty();
    }

    /** The lead of each stored time, minutes. */
    public LongToIntFunction leads() throws IOException {
        Map<Long, ShardIndex.Entry> shards = index.current().shards();
        return second -> {
            ShardIndex.Entry entry = shards.get(layout.shardOf(second));
            int place = entry == null ? -1 : Arrays.binarySearch(entry.seconds(), second);
            return entry == null || place < 0 ? Integer.MAX_VALUE : entry.leads()[place];
        };
    }

    /** Returns a text that differs after any change to the shards of a period, and is the same in every process. */
    public String stamp(Period period) throws IOException {
        return layout.name()
                + index
                        .current()
                        .shards()
                        .subMap(layout.shardOf(period.from()), true, layout.shardOf(period.to() - 1), true)
                        .values()
                        .stream()
                        .map(ShardIndex.Entry::stamp)
                        .toList();
    }

    /** Makes the array if need be, and completes what a killed writer left. The caller is {@link Archive#arranging}. */
    void prepareForWriting() throws IOException {
        WindMetadata.ensure(folder, layout);
        ChangeMark.settle(folder);
    }

    /** Returns the number of the shard that holds a time. Times with the same number go into the same update. */
    public long shardOf(long second) {
        return layout.shardOf(second);
    }

    /** Starts the next version of a shard. The caller is {@link Archive#writingShard}. */
    public ShardUpdate update(long shard, Path scratch) throws IOException {
        return new ShardUpdate(folder, shard, layout, scratch);
    }

    /** Empties the period's slots, a shard at a time. The caller is {@link Archive#alone}. */
    public void remove(Period period, Path scratch) throws IOException {
        for (long number : shardsIn(period)) {
            if (period.contains(layout.second(number, 0))
                    && period.contains(layout.second(number, layout.slots() - 1))) {
                ChangeMark.around(folder, () -> Files.deleteIfExists(Shard.path(folder, number)));
            } else {
                try (ShardUpdate update = update(number, scratch)) {
                    update.clear(period);
                    update.commit();
                }
            }
        }
    }

    private Set<Long> shardsIn(Period period) throws IOException {
        long first = layout.shardOf(period.from());
        return index.current()
                .shards()
                .subMap(first, true, Math.max(first, layout.shardOf(period.to() - 1)), true)
                .keySet();
    }

    /** Hands over each stored step of the period in order, decoding only the chunks that hold the cells. */
    public void read(int[] cells, Period period, Consumer<WindStep> steps) throws IOException {
        long[] wanted = byChunk(cells);
        // A point takes little of each shard, so all the cores read its shards. An area's readers share out the cells
        // instead.
        for (List<Long> numbers :
                Lists.partition(List.copyOf(shardsIn(period)), cells.length <= FEW_CELLS ? SHARDS_AT_ONCE : 1)) {
            List<List<WindStep>> read = new ArrayList<>(Collections.nCopies(numbers.size(), List.of()));
            Parallel.Task one = i -> {
                try (Shard shard = Shard.open(folder, numbers.get(i), layout)) {
                    if (shard != null) {
                        read.set(i, read(shard, numbers.get(i), cells, wanted, period));
                    }
                }
            };
            if (numbers.size() == 1) {
                one.run(0);
            } else {
                Parallel.forEach(IntStream.range(0, numbers.size()), one);
            }
            read.forEach(some -> some.forEach(steps));
        }
    }

    /**
     * Groups the cells by chunk with a counting sort. Each result has a chunk's number in its high bits and an index
     * into {@code cells} in its low bits.
     */
    private long[] byChunk(int[] cells) {
        int[] chunks = new int[cells.length];
        Arrays.setAll(chunks, i -> layout.chunkOf(cells[i]));
        int least = Arrays.stream(chunks).min().orElse(0);
        int[] starts = new int[Arrays.stream(chunks).max().orElse(0) - least + 2];
        for (int chunk : chunks) {
            starts[chunk - least + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        long[] wanted = new long[cells.length];
        for (int i = 0; i < cells.length; i++) {
            wanted[starts[chunks[i] - least]++] = ((long) chunks[i] << 32) | i;
        }
        return wanted;
    }

    private List<WindStep> read(Shard shard, long number, int[] cells, long[] wanted, Period period)
            throws IOException {
        ShardLeads leads = shard.leads();
        int components = layout.components();
        int chunkCells = layout.chunkCells();
        List<WindStep> steps = new ArrayList<>();
        int[] starts = new int[layout.slots()];
        for (int slot = 0; slot < starts.length; slot++) {
            long second = layout.second(number, slot);
            if (leads.has(slot) && period.contains(second)) {
                starts[steps.size()] = slot * components * chunkCells;
                steps.add(new WindStep(second, leads.minutes()[slot], cells.length, components));
            }
        }
        Chunk chunk = null;
        for (int i = 0; i < wanted.length && !steps.isEmpty(); i++) {
            if (i == 0 || wanted[i] >> 32 != wanted[i - 1] >> 32) {
                int own = (int) (wanted[i] >> 32);
                chunk = wanted.length <= FEW_CELLS ? shard.loneChunk(own) : shard.chunk(own);
            }
            int cell = (int) wanted[i];
            int place = layout.placeInChunk(cells[cell]);
            for (int step = 0; step < steps.size(); step++) {
                for (int component = 0; component < components; component++) {
                    steps.get(step).values[component * cells.length + cell] = chunk == null
                            ? ArrayLayout.MISSING
                            : chunk.get(starts[step] + component * chunkCells + place);
                }
            }
        }
        return steps;
    }
}
