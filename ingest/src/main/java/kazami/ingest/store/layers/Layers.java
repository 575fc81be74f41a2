package kazami.ingest.store.layers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.DamagedFileException;
import kazami.ingest.store.disk.ResultCache;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The folder of users' layers. A file is named for a digest of its layer's name, which may be in any script. */
public final class Layers {
    private static final String ENDING = ".layer";

    private final Path folder;
    private final ResultCache opened = ResultCache.ofLarge(256);
    private final ResultCache tiles = ResultCache.ofSmall((long) Float.BYTES * Blocks.TILE_SIDE * Blocks.TILE_SIDE);

    public Layers(Path folder) {
        this.folder = folder;
    }

    private Path path(String id) {
        return folder.resolve(DigestUtils.sha256Hex(id).substring(0, 32) + ENDING);
    }

    private List<Path> files() throws IOException {
        return FileReads.children(folder).stream()
                .filter(file -> file.toString().endsWith(ENDING) && !Clutter.is(file))
                .toList();
    }

    private @Nullable StoredLayer open(Path file) throws IOException {
        try {
            return opened.get(
                    List.of(file, BlockFile.versionAt(file)), () -> new StoredLayer(new BlockFile(file), tiles));
        } catch (NoSuchFileException none) {
            return null;
        }
    }

    /** Lists them by name. One that cannot be opened is left out, so that it hides no other, and a check names it. */
    public List<LayerInfo> all() throws IOException {
        List<LayerInfo> all = new ArrayList<>();
        for (Path file : files()) {
            try {
                Optional.ofNullable(open(file)).ifPresent(layer -> all.add(layer.info()));
            } catch (DamagedFileException e) {
                LoggerFactory.getLogger(Layers.class).warn(e.getMessage());
            }
        }
        all.sort(Comparator.comparing(LayerInfo::id));
        return all;
    }

    public StoredLayer get(String id) throws IOException {
        StoredLayer layer = open(path(id));
        if (layer == null) {
            throw unknown(id);
        }
        return layer;
    }

    private Refusal unknown(String id) throws IOException {
        List<String> ids = all().stream().map(LayerInfo::id).toList();
        return Refusal.unknownName("There is no layer '" + id + "'. "
                + (ids.isEmpty() ? "Add one with kazami layer add." : "Layers: " + Names.some(ids) + "."));
    }

    /** Adds a layer or replaces it, in one rename. Returns true when it is new. */
    public boolean put(LayerInfo info, BlockWriter blocks) throws IOException {
        blocks.put(Blocks.INFO, Blocks.JSON.writeValueAsBytes(info));
        Path finished = blocks.finish();
        Files.createDirectories(folder);
        boolean fresh = !Files.exists(path(info.id()));
        AtomicFiles.rename(finished, path(info.id()));
        return fresh;
    }

    public void delete(String id) throws IOException {
        if (!Files.deleteIfExists(path(id))) {
            throw unknown(id);
        }
    }

    /** Reads every block against its checksum, adds a message for each damaged layer, and returns how many there are. */
    public int check(List<String> damage) throws IOException {
        List<Path> files = files();
        for (Path path : files) {
            String mend = " Delete that file, and add its layer again.";
            try {
                BlockFile file = new BlockFile(path);
                mend = " Add the layer " + new StoredLayer(file, tiles).info().id() + " again.";
                file.check();
            } catch (DamagedFileException e) {
                damage.add(e.getMessage() + mend);
            } catch (NoSuchFileException | Refusal changedMeanwhile) {
                // The layer was removed or replaced during the check, so nothing of the old file is needed.
            }
        }
        return files.size();
    }
}
