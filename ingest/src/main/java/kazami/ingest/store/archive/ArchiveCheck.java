package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.disk.DamagedFileException;

/** Reads all of the archive against its checksums. What an interrupted ingest left half made is no part of it. */
public final class ArchiveCheck {
    /** @param remove the file or folder whose removal lets an ingest store it again */
    public record Damage(String model, Path remove, String message) {}

    private interface Test {
        void run() throws IOException;
    }

    private record Task(String model, Path remove, Test test) {}

    private final List<Task> tasks = new ArrayList<>();

    private final ChunkCodec codec;

    public ArchiveCheck(Archive archive) throws IOException {
        codec = archive.codec();
        for (Path model : FileReads.children(archive.root())) {
            for (Path grid : Files.isDirectory(model) ? FileReads.children(model) : List.<Path>of()) {
                if (StoredGrid.isIn(grid)) {
                    planGrid(String.valueOf(model.getFileName()), grid);
                }
            }
        }
    }

    private void planGrid(String model, Path folder) throws IOException {
        tasks.add(new Task(model, folder, () -> StoredGrid.open(folder, codec)));
        Grid grid;
        try {
            grid = StoredGrid.open(folder, codec).grid();
        } catch (IOException reportedByItsTask) {
            return;
        }
        Set<TimeAxis> axes = new LinkedHashSet<>();
        for (Path array : FileReads.children(folder)) {
            String name = String.valueOf(array.getFileName());
            ArrayLayout layout = ArrayLayout.ofName(grid, name, codec);
            if (layout != null) {
                planWind(model, array, layout);
                if (layout.time().hasCoordinate() && WindMetadata.isCurrent(array, layout)) {
                    axes.add(layout.time());
                }
            } else if (name.matches("terrain|land") && Zarr.exists(array)) {
                tasks.add(new Task(model, array, () -> Zarr.readPlain(array)));
            }
        }
        axes.forEach(axis -> tasks.add(new Task(model, folder.resolve(axis.name()), () -> axis.checkIn(folder))));
    }

    private void planWind(String model, Path array, ArrayLayout layout) throws IOException {
        List<Long> shards = Shard.numbersIn(array).stream().sorted().toList();
        if (!shards.isEmpty()) {
            tasks.add(new Task(model, array.resolve(Zarr.METADATA), () -> requireMetadata(array, layout)));
        }
        for (long number : shards) {
            tasks.add(new Task(model, Shard.path(array, number), () -> {
                try (Shard shard = Shard.open(array, number, layout)) {
                    if (shard != null) {
                        shard.leads();
                        for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                            shard.chunk(chunk);
                        }
                    }
                }
            }));
        }
    }

    private static void requireMetadata(Path array, ArrayLayout layout) throws IOException {
        if (!WindMetadata.isCurrent(array, layout) && !WindMetadata.isEarlier(array, layout)) {
            throw new DamagedFileException(
                    array.resolve(Zarr.METADATA),
                    Zarr.metadata(array).isMissingNode()
                            ? "it is missing or not JSON"
                            : "it does not describe its array");
        }
    }

    /** How many files or small groups of files are checked. */
    public int size() {
        return tasks.size();
    }

    public List<Damage> run(DoubleConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        return tasks.parallelStream()
                .<Damage>mapMulti((task, found) -> {
                    try {
                        task.test().run();
                    } catch (IOException e) {
                        String message = e instanceof DamagedFileException
                                ? e.getMessage()
                                : task.remove() + " cannot be read: " + e;
                        found.accept(new Damage(task.model(), task.remove(), String.valueOf(message)));
                    }
                    progress.accept((double) done.incrementAndGet() / tasks.size());
                })
                .toList();
    }
}
