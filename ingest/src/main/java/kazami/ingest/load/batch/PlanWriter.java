package kazami.ingest.load.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Sampling;
import kazami.ingest.load.batch.IngestPlan.Item;
import kazami.ingest.load.batch.IngestPlan.Target;
import kazami.ingest.load.batch.IngestPlan.Wind;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.ShardUpdate;
import kazami.ingest.store.archive.WindArray;
import kazami.ingest.store.disk.DamagedFileException;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the fields that a plan chose into the archive, several shards at a time. A damaged file gives way to the next
 * best run.
 */
final class PlanWriter {
    static final String OUTDONE = "times that are stored at the same or a shorter lead";
    // This allows for three decoded components, the decoder's own copies, and the plane that is being written.
    private static final long BYTES_PER_CELL = 40;
    private static final long HOUR = 3600;

    private final Archive archive;
    private final Path scratch;
    private final boolean again;
    private final Map<String, Long> steps;
    private final Runnable onWait;
    private final SummaryBuilder summaryBuilder;
    private final Set<SourceFile> damaged = ConcurrentHashMap.newKeySet();

    /** {@code steps} has, by a target's key, a number of seconds that its array's step must divide. */
    PlanWriter(
            Archive archive,
            Path scratch,
            boolean again,
            Map<String, Long> steps,
            Runnable onWait,
            SummaryBuilder summaryBuilder) {
        this.steps = steps;
        this.onWait = onWait;
        this.archive = archive;
        this.scratch = scratch;
        this.again = again;
        this.summaryBuilder = summaryBuilder;
    }

    void write(IngestPlan plan, int largestGrid, DoubleConsumer progress) throws IOException {
        summaryBuilder.skipFields(OUTDONE, plan.repeats);
        for (Item item : plan.fixed.values()) {
            Field field = item.field();
            float[] values = decode(item);
            if (values != null) {
                archive.arranging(onWait, () -> {
                    archive.gridFor(field.model(), field.grid()).putFixed(field.variable(), values);
                    return field;
                });
                summaryBuilder.terrain(field);
            }
        }
        List<Callable<?>> shards = new ArrayList<>();
        for (Map.Entry<Target, TreeMap<Long, List<Wind>>> entry : plan.winds.entrySet()) {
            Target target = entry.getKey();
            long step = entry.getValue().keySet().stream()
                    .reduce(
                            ArithmeticUtils.gcd(
                                    steps.getOrDefault(target.key(), 0L),
                                    target.sampling() == Sampling.INSTANT ? HOUR : 24 * HOUR),
                            ArithmeticUtils::gcd);
            WindArray array = archive.arranging(
                    onWait,
                    () -> archive.gridFor(target.model(), target.grid())
                            .arrayFor(target.level(), target.sampling(), (int) step));
            entry.getValue().values().stream()
                    .collect(Collectors.groupingBy(
                            offers -> array.shardOf(offers.get(0).valid()), TreeMap::new, Collectors.toList()))
                    .forEach((shard, times) -> shards.add(() -> archive.writingShard(
                            target.model(),
                            target.grid(),
                            array,
                            shard,
                            onWait,
                            () -> writeShard(target, array, shard, times))));
        }
        long fit = Runtime.getRuntime().maxMemory() / 2 / (BYTES_PER_CELL * Math.max(1, largestGrid));
        runAll(shards, (int) Math.max(1, Math.min(fit, Runtime.getRuntime().availableProcessors())), progress);
    }

    private static void runAll(List<Callable<?>> tasks, int threads, DoubleConsumer progress) throws IOException {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Callable<Void> worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
                    tasks.get(i).call();
                    progress.accept((double) done.incrementAndGet() / tasks.size());
                }
                return null;
            } finally {
                // After a failure, such as a full disk, the other workers finish what they hold and stop.
                next.set(tasks.size());
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Void> outcome : pool.invokeAll(Collections.nCopies(threads, worker))) {
                outcome.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the ingest was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            Throwable cause =
                    e.getCause() instanceof UncheckedIOException unchecked ? unchecked.getCause() : e.getCause();
            throw cause instanceof IOException failure ? failure : new IOException(cause);
        } finally {
            pool.shutdown();
        }
    }

    private int writeShard(Target target, WindArray array, long shard, List<List<Wind>> times) throws IOException {
        Map<Long, Boolean> replaced = new HashMap<>();
        try (ShardUpdate update = array.update(shard, scratch)) {
            for (List<Wind> offers : times) {
                for (Wind wind : offers) {
                    boolean had = update.has(wind.valid());
                    int rank = update.compareToStored(
                            wind.valid(), wind.leadMinutes(), wind.components().size());
                    boolean reissued = again || wind.changed();
                    if (rank > 0 || (rank == 0 && !reissued)) {
                        summaryBuilder.skipFields(OUTDONE, wind.components().size());
                    } else if (put(update, wind)) {
                        replaced.put(wind.valid(), had);
                    }
                }
            }
            update.commit();
        } catch (DamagedFileException e) {
            times.forEach(offers -> offers.forEach(wind ->
                    wind.components().forEach(item -> item.source().input().markFlawed())));
            summaryBuilder.refuse("the archive", e.getMessage() + " Run kazami check.");
            return 0;
        }
        replaced.forEach((second, had) -> summaryBuilder.stored(target, second, had));
        return replaced.size();
    }

    private boolean put(ShardUpdate update, Wind wind) throws IOException {
        List<float[]> components = new ArrayList<>();
        for (Item item : wind.components()) {
            float[] values = decode(item);
            if (values == null) {
                return false;
            }
            components.add(values);
        }
        TrueWind turned = TrueWind.of(wind.components().get(0).field(), components.get(0), components.get(1));
        components.set(0, turned.u());
        components.set(1, turned.v());
        if (isAllMasked(components.get(0)) || isAllMasked(components.get(1))) {
            summaryBuilder.skipFields("times at which every value is missing", components.size());
            return false;
        }
        update.put(wind.valid(), wind.leadMinutes(), components);
        return true;
    }

    private static boolean isAllMasked(float[] values) {
        for (float value : values) {
            if (!Float.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** Returns null when the field is damaged. Its file is reported once, and its sound fields still go in. */
    private float @Nullable [] decode(Item item) {
        try {
            float[] values = item.field().values().read();
            item.field().variable().requirePossible(values);
            return values;
        } catch (Refusal | IOException e) {
            item.source().input().markFlawed();
            if (damaged.add(item.source())) {
                summaryBuilder.refuse(item.source().name(), GridReaders.cause(e));
            }
            return null;
        }
    }
}
