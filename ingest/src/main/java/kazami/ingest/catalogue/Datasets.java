package kazami.ingest.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.logger.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The datasets in the catalogue. */
public final class Datasets {
    /** A file to import, and what to call it in messages. */
    public record NamedFile(String name, Path path) {}

    /**
     * How to import.
     *
     * @param kind null keeps the dataset's, or takes it from the format
     * @param asGiven the options as the user wrote them, kept with the upload
     */
    public record Settings(ReadOptions options, Dataset.@Nullable Kind kind, boolean dryRun, String asGiven) {}

    /**
     * What an import did, or in a dry run would do.
     *
     * @param added records at times that the dataset lacked
     * @param refused a message for each file that was left out
     */
    public record Imported(Dataset dataset, boolean created, int added, List<String> warnings, List<String> refused) {}

    private final Database database;
    private final Originals originals;

    public Datasets(Database database, Originals originals) {
        this.database = database;
        this.originals = originals;
    }

    public List<Dataset> of(Site site) throws IOException {
        return database.read(
                List.of("datasets", site.id()), handle -> new UploadRows(handle, database.file()).datasets(site.id()));
    }

    public Dataset get(Site site, String name) throws IOException {
        return named(of(site), site.id(), name);
    }

    private static Dataset named(List<Dataset> datasets, String site, String name) {
        return find(datasets, name)
                .orElseThrow(() -> Refusal.unknownName("Site " + site + " has no dataset '" + name + "'. "
                        + (datasets.isEmpty()
                                ? "It has none yet."
                                : "It has "
                                        + Names.some(datasets.stream()
                                                .map(Dataset::name)
                                                .toList()) + ".")));
    }

    public static Optional<Dataset> find(List<Dataset> datasets, String name) {
        return datasets.stream().filter(dataset -> dataset.name().equals(name)).findFirst();
    }

    public Measured measured(Site site, String name, double height) throws IOException {
        return database.read(List.of(site.id(), name, height), handle -> {
            UploadRows rows = new UploadRows(handle, database.file());
            return Measured.of(rows, named(rows.datasets(site.id()), site.id(), name), height);
        });
    }

    public CatalogueCheck check() {
        return CatalogueCheck.of(database, originals);
    }

    public void delete(Site site, String name) throws IOException {
        long id = get(site, name).id();
        database.write(handle -> handle.execute("DELETE FROM dataset WHERE id = ?", id));
        originals.dropUnused(database);
    }

    /** Stores the files that can be read, in one transaction. When none can, it refuses and changes nothing. */
    public Imported importFiles(Site site, String name, List<NamedFile> files, Settings settings) throws IOException {
        Names.checked("dataset", name);
        List<Refusal> refusals = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        for (NamedFile file : files) {
            try {
                if (!Files.isRegularFile(file.path()) || !Files.isReadable(file.path())) {
                    throw Refusal.unusable("there is no such file, or it may not be read.");
                }
                readings.add(Reading.of(file.name(), file.path(), settings.options()));
            } catch (Refusal refusal) {
                refusals.add(refusal.about(file.name()));
            }
        }
        if (readings.isEmpty()) {
            throw DatasetMerge.together(refusals);
        }
        return database.write(handle -> {
            if (!Sites.exists(handle, site.id())) {
                throw Refusal.unknownName("Site " + site.id() + " was deleted during the import.");
            }
            DatasetMerge merge = new DatasetMerge(new UploadRows(handle, database.file()), site.id(), name, settings);
            Imported imported = merge.run(readings, refusals);
            if (settings.dryRun()) {
                handle.rollback();
            } else {
                for (Reading reading : merge.accepted()) {
                    originals.keep(reading.file(), reading.fileSha256());
                }
            }
            return imported;
        });
    }
}
