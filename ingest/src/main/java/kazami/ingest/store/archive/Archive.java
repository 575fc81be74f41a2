package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.disk.PartLock;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.ResultCache;
import org.slf4j.LoggerFactory;

/** The grid archive: a Zarr v3 hierarchy of models, their grids, and one array a level. Readers take no lock. */
public final class Archive {
    private final Path root;
    private final PartLock lock;
    private final ChunkCodec codec;
    // A grid's folder is named for its coordinates, so what was read of it stays true.
    private final Map<Path, StoredGrid> grids = new ConcurrentHashMap<>();

    private final ResultCache remembered = ResultCache.ofLarge(48);

    public Archive(Path root, Path lock, ChunkCodec codec) {
        this.codec = codec;
        this.root = root;
        this.lock = new PartLock(lock);
    }

    ChunkCodec codec() {
        return codec;
    }

    public Path root() {
        return root;
    }

    /** The models' names, those with terrain alone included. */
    public List<String> modelIds() throws IOException {
        return FileReads.children(root).stream()
                .filter(Zarr::exists)
                .map(folder -> folder.getFileName().toString())
                .filter(Names::isModel)
                .toList();
    }

    /** Whatever is stored under this name, which may be nothing. */
    public StoredModel find(String id) throws IOException {
        List<StoredGrid> found = new ArrayList<>();
        for (Path folder : Names.isModel(id) ? FileReads.children(root.resolve(id)) : List.<Path>of()) {
            if (StoredGrid.isIn(folder)) {
                found.add(grid(folder));
            }
        }
        found.sort(Comparator.comparingLong(stored -> Math.round(stored.grid().spacing() * 1e6)));
        return StoredModel.of(id, found);
    }

    /** A model that has wind, or a refusal that lists those that do. */
    public StoredModel model(String id) throws IOException {
        StoredModel model = find(id);
        if (model.parts().isEmpty()) {
            List<String> known = models().stream().map(StoredModel::id).toList();
            throw Refusal.unknownName("There is no model '" + id + "'. "
                    + (known.isEmpty()
                            ? "None is stored yet: run kazami ingest."
                            : "Stored: " + String.join(", ", known) + "."));
        }
        return model;
    }

    /** The models that have wind. One whose coordinates cannot be read is left out, so that it hides no other. */
    public List<StoredModel> models() throws IOException {
        List<StoredModel> models = new ArrayList<>();
        for (String id : modelIds()) {
            try {
                StoredModel model = find(id);
                if (model.seconds().length > 0) {
                    models.add(model);
                }
            } catch (IOException e) {
                LoggerFactory.getLogger(Archive.class).warn("Model {} is left out: {}", id, e.getMessage());
            }
        }
        return models;
    }

    /** Does work on a model once while the model stays as it is. The key stands for the work, whose result is shared. */
    public <T> T remembered(StoredModel model, Object key, ProcessLock.Work<T> work) throws IOException {
        return remembered.get(List.of(model.state(), key), work);
    }

    /** Runs work that takes something out of the archive, while nothing else writes. */
    public <T> T alone(Runnable onWait, ProcessLock.Work<T> work) throws IOException {
        return lock.whole(onWait, work);
    }

    /** Runs work that makes groups, arrays or terrain. It is brief, and writers of wind go on meanwhile. */
    public <T> T arranging(Runnable onWait, ProcessLock.Work<T> work) throws IOException {
        return lock.part("structure", onWait, work);
    }

    /** Runs work that updates one shard of a grid's array. Other shards may be written meanwhile. */
    public <T> T writingShard(
            String model, Grid grid, WindArray array, long shard, Runnable onWait, ProcessLock.Work<T> work)
            throws IOException {
        // The name leaves out the home's path, which may differ from one machine to the next.
        return lock.part(model + " " + grid.id() + " " + array.name() + " " + shard, onWait, () -> {
            if (!array.exists()) {
                // The model has been removed since the array was chosen.
                arranging(onWait, () -> {
                    gridFor(model, grid);
                    array.prepareForWriting();
                    return array;
                });
            }
            return work.run();
        });
    }

    /** Renews the metadata of earlier releases. Only other readers need that, so a home that is busy or cannot be written still opens. */
    public void upgradeMetadata() {
        try {
            if (MetadataUpgrade.isDue(root)) {
                lock.ifWholeFree(() -> {
                    MetadataUpgrade.run(this);
                    return root;
                });
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Archive.class)
                    .warn("The metadata that xarray needs cannot be written to {}: {}", root, e.getMessage());
        }
    }

    /** A model's grid, made if need be. Call it while {@link #arranging}. */
    public StoredGrid gridFor(String model, Grid grid) throws IOException {
        Path folder = root.resolve(Names.model(model)).resolve(grid.id());
        if (!Zarr.exists(folder)) {
            if (!Zarr.exists(root)) {
                Zarr.describe(root, MetadataUpgrade.ROOT_GROUP);
            }
            Zarr.ensureGroup(root.resolve(model));
            StoredGrid.create(folder, grid);
        }
        return grid(folder);
    }

    private StoredGrid grid(Path folder) throws IOException {
        StoredGrid grid = grids.get(folder);
        if (grid == null) {
            grid = StoredGrid.open(folder, codec);
            grids.put(folder, grid);
        }
        return grid;
    }
}
