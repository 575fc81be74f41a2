package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.disk.DamagedFileException;

/**
 * Gives the arrays of earlier releases the metadata and time coordinates that xarray needs. No shard is touched. Each file is
 * replaced whole, and the root group is marked last, so a run that is cut short is completed by the next.
 */
final class MetadataUpgrade {
    private static final int VERSION = 2;
    static final String ROOT_GROUP =
            "{\"zarr_format\": 3, \"node_type\": \"group\", \"attributes\": {\"kazami_metadata\": " + VERSION + "}}\n";

    private MetadataUpgrade() {}

    static boolean isDue(Path root) throws IOException {
        return Zarr.exists(root)
                && Zarr.metadata(root).at("/attributes/kazami_metadata").asInt() < VERSION;
    }

    /** The caller holds the archive's whole lock. */
    static void run(Archive archive) throws IOException {
        for (String model : archive.modelIds()) {
            for (Path folder : FileReads.children(archive.root().resolve(model))) {
                if (StoredGrid.isIn(folder)) {
                    upgrade(folder, archive.codec());
                }
            }
        }
        Zarr.describe(archive.root(), ROOT_GROUP);
    }

    private static void upgrade(Path folder, ChunkCodec codec) throws IOException {
        Grid grid;
        try {
            grid = StoredGrid.open(folder, codec).grid();
        } catch (DamagedFileException | NoSuchFileException reportedByCheck) {
            return;
        }
        for (Path array : FileReads.children(folder)) {
            ArrayLayout layout = ArrayLayout.ofName(grid, String.valueOf(array.getFileName()), codec);
            if (layout != null && WindMetadata.isEarlier(array, layout)) {
                WindMetadata.ensure(array, layout);
            }
        }
    }
}
