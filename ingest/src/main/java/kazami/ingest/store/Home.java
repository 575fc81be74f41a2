package kazami.ingest.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.records.BestTracks;
import kazami.ingest.records.Farm;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.ChunkCodec;
import kazami.ingest.store.catalogue.Database;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Documents;
import kazami.ingest.store.catalogue.Ledger;
import kazami.ingest.store.catalogue.OriginalFiles;
import kazami.ingest.store.catalogue.Rules;
import kazami.ingest.store.catalogue.Sites;
import kazami.ingest.store.catalogue.Stations;
import kazami.ingest.store.catalogue.Turbines;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.DamagedFileException;
import kazami.ingest.store.disk.PartLock;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.Scratch;
import kazami.ingest.store.layers.Layers;
import kazami.ingest.store.sums.MonthlySums;

/**
 * The one folder that holds everything Kazami stores. Any number of processes may have it open.
 *
 * @param synthetic whether it is the demo's, whose data is invented
 * @param readOnly whether this process leaves it untouched, and locks nothing but the catalogue while it reads that
 */
public record Home(
        Path folder,
        boolean synthetic,
        boolean readOnly,
        Archive archive,
        MonthlySums sums,
        BlockCaches blockCaches,
        Sites sites,
        Datasets datasets,
        Rules rules,
        Turbines turbines,
        Stations stations,
        Layers layers,
        Documents<Farm> farms,
        Documents<BestTracks> bestTracks,
        Ledger ledger) {
    static final int FORMAT = 2;
    static final String MARKER = "kazami.json";
    public static final String CATALOGUE = "catalogue.mv.db";
    public static final String GRIDS = "grids";
    public static final String SUMS = "sums";
    public static final String UPLOADS = "uploads";
    public static final String LAYERS = "layers";
    private static final String WORK = "work";

    public static boolean isAt(Path folder) {
        return Files.exists(folder.resolve(MARKER));
    }

    /** Whether the file would be one of those that a home in this folder keeps. Both paths are absolute and real. */
    public static boolean keeps(Path folder, Path file) {
        return Stream.of(MARKER, CATALOGUE, GRIDS, SUMS, UPLOADS, LAYERS, WORK)
                .anyMatch(part -> file.startsWith(folder.resolve(part)));
    }

    /** Opens a home, making it if need be. */
    public static Home open(Path folder) throws IOException {
        return open(folder, false, false);
    }

    /** As {@link #open}; a new home is marked as holding invented data. */
    public static Home openSynthetic(Path folder) throws IOException {
        return open(folder, true, false);
    }

    /** Opens a home that exists, and needs no migration. */
    public static Home openReadOnly(Path folder) throws IOException {
        if (!isAt(folder)) {
            throw Refusal.unusable("There is no home at " + folder + ". Name it with --home.");
        }
        Home home = open(folder, false, true);
        // A catalogue that cannot be read as it is should stop the start, and not each request.
        home.sites().all();
        return home;
    }

    private static Home open(Path given, boolean syntheticIfNew, boolean readOnly) throws IOException {
        Path folder = given.toAbsolutePath().normalize();
        Path marker = folder.resolve(MARKER);
        Path work = folder.resolve(WORK);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Refusal.badParameter("home: " + folder + " is a file, not a folder.");
        }
        Database database = new Database(folder, work, readOnly);
        if (!Files.exists(marker)) {
            ProcessLock.holding(work.resolve("home.lock"), () -> {
                if (!Files.exists(marker)) {
                    String json = "{\"format\": " + FORMAT + ", \"synthetic\": " + syntheticIfNew + "}\n";
                    AtomicFiles.write(marker, json.getBytes(StandardCharsets.UTF_8));
                }
                return marker;
            });
        }
        JsonNode settings = read(marker);
        OriginalFiles originals = new OriginalFiles(folder.resolve(UPLOADS));
        Archive archive = new Archive(
                folder.resolve(GRIDS),
                work.resolve("grids.lock"),
                settings.path("format").asInt() == 1 ? ChunkCodec.ZSTD : ChunkCodec.BLOSC);
        if (!readOnly) {
            archive.upgradeMetadata();
        }
        return new Home(
                folder,
                settings.path("synthetic").asBoolean(),
                readOnly,
                archive,
                new MonthlySums(
                        folder.resolve(SUMS),
                        readOnly ? null : new PartLock(work.resolve("sums.lock")),
                        MonthlySums.LEAST_VALUES),
                new BlockCaches(),
                new Sites(database, originals),
                new Datasets(database, originals, work.resolve("kazami-uploads")),
                new Rules(database),
                new Turbines(database),
                new Stations(database),
                new Layers(folder.resolve(LAYERS)),
                new Documents<>(database, "windfarm", Farm.class),
                new Documents<>(database, "tracks", BestTracks.class),
                new Ledger(database));
    }

    private static JsonNode read(Path marker) throws IOException {
        JsonNode settings;
        try {
            settings = new ObjectMapper().readTree(marker.toFile());
        } catch (JacksonException e) {
            throw new DamagedFileException(marker, "it is not JSON");
        }
        int format = settings.path("format").asInt();
        if (format < 1) {
            throw new DamagedFileException(marker, "it names no format");
        }
        if (format > FORMAT) {
            throw Refusal.unusable(marker.getParent() + " is in storage format " + format
                    + ", and this Kazami reads up to " + FORMAT + ". Upgrade to open it; nothing was changed.");
        }
        return settings;
    }

    /** Keeps backups and removals of grids apart from one another. */
    <T> T withoutOtherRemovals(Runnable onWait, ProcessLock.Work<T> work) throws IOException {
        return ProcessLock.holding(folder.resolve(WORK).resolve("removal.lock"), onWait, work);
    }

    /** Returns a folder for temporary files, on the home's own disk unless that is read-only. Nothing in it needs a backup. */
    public Path scratch(String purpose) throws IOException {
        return Files.createDirectories(
                (readOnly ? Scratch.ofProcess() : folder.resolve(WORK)).resolve("kazami-" + purpose));
    }
}
