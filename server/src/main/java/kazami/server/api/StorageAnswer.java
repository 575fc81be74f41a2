package kazami.server.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;

/**
 * {@code /storage}: what the home takes on disk, in bytes.
 *
 * @param models each one's grids
 * @param sums the monthly sums of all
 * @param uploads the original files
 * @param free on the home's disk
 */
public record StorageAnswer(Map<String, Long> models, long sums, long catalogue, long uploads, long free) {
    static StorageAnswer of(Home home) throws IOException {
        Path folder = home.folder();
        Map<String, Long> models = new TreeMap<>();
        for (StoredModel model : home.archive().models()) {
            models.put(model.id(), bytes(folder.resolve(Home.GRIDS).resolve(model.id())));
        }
        return new StorageAnswer(
                models,
                bytes(folder.resolve(Home.SUMS)),
                bytes(folder.resolve(Home.CATALOGUE)),
                bytes(folder.resolve(Home.UPLOADS)),
                Files.getFileStore(folder).getUsableSpace());
    }

    /** A file may be renamed away under it, by an ingest. */
    private static long bytes(Path path) throws IOException {
        try {
            long sum = Files.isDirectory(path) ? 0 : Files.size(path);
            for (Path child : Files.isDirectory(path) ? FileReads.children(path) : List.<Path>of()) {
                sum += bytes(child);
            }
            return sum;
        } catch (NoSuchFileException gone) {
            return 0;
        }
    }
}
