package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.store.disk.Scratch;

/** The datasets in the catalogue. */
public final class Datasets {

    private final Database database;
    private final OriginalFiles originals;
    private final Path scratch;

    public Datasets(Database database, OriginalFiles originals, Path scratch) {
        this.scratch = scratch;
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

    public static Dataset named(List<Dataset> datasets, String site, String name) {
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

    /** Work on one dataset as it stands, with all of its rules. */
    public interface Work<T> {
        T run(Dataset dataset, LoggedValues logged, List<Rule> rules) throws IOException;
    }

    /** Does the work once until the catalogue changes. The key stands for the work, and the result must be immutable. */
    public <T> T read(Site site, String name, Object key, Work<T> work) throws IOException {
        return database.read(List.of(site.id(), name, key), handle -> {
            UploadRows rows = new UploadRows(handle, database.file());
            Dataset current = named(rows.datasets(site.id()), site.id(), name);
            return work.run(
                    current,
                    new UploadOverlay(rows, current.timeline(), current.uploads()),
                    new RuleRows(handle).of(current.id()));
        });
    }

    public interface FileWork {
        void run(Path catalogue) throws IOException;
    }

    /** Runs work while no process has the catalogue's file open or changes the original files, and returns that file. */
    public Path whileStill(FileWork work) throws IOException {
        return database.locked(() -> {
            work.run(database.file());
            return database.file();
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

    /** Changes to datasets that succeed or fail together. */
    public interface Change<T> {
        T run(DatasetTransaction transaction) throws IOException;
    }

    /** Makes a change in one transaction. A dry run returns the same result and stores nothing. */
    public <T> T write(boolean dryRun, Change<T> change) throws IOException {
        return database.write(handle -> {
            DatasetTransaction transaction = new DatasetTransaction(handle, database.file());
            T result = change.run(transaction);
            if (dryRun) {
                handle.rollback();
            } else {
                originals.keep(transaction.newOriginals());
            }
            return result;
        });
    }

    /** The folder in which an import may make its {@link Scratch} folders. */
    public Path scratch() {
        return scratch;
    }

    /** Returns the stored copy of an upload's file, or nothing if it is missing or damaged. */
    public Optional<Path> original(Dataset.Upload upload) throws IOException {
        return originals.intact(upload.fileSha256());
    }

    /** Deletes the stored copies of files that no upload refers to any longer. */
    public void dropUnusedOriginals() throws IOException {
        originals.dropUnused(database);
    }

    /**
     * Stores a filled series, in place of an earlier one of that name but never of a measurement. Returns true when it
     * is new.
     */
    public boolean putFilled(Site site, String name, LoggerRecords records, String recipe) throws IOException {
        Names.checked("saveAs", name);
        boolean fresh;
        try (Scratch own = Scratch.in(scratch)) {
            NewUpload reading = ComputedUpload.reading(name + ".csv", null, records, own.folder());
            fresh = write(false, transaction -> {
                transaction.requireSite(site);

                Optional<Dataset> before = find(transaction.datasets(site.id()), name);
                if (before.filter(dataset -> dataset.kind() != Dataset.Kind.FILLED)
                        .isPresent()) {
                    throw Refusal.unusable(
                            "saveAs: dataset " + name + " holds measurements, and would be lost. Choose another name.");
                }
                before.ifPresent(dataset -> dataset.uploads().forEach(transaction::deleteUpload));
                long id = before.isPresent()
                        ? before.get().id()
                        : transaction.insertDataset(site.id(), name, Dataset.Kind.FILLED);
                transaction.insertUpload(id, reading, "{}");
                transaction.updateDataset(id, Dataset.Kind.FILLED, records.starts().length);
                transaction.setRecipe(id, recipe);

                return before.isEmpty();
            });
        }
        originals.dropUnused(database);
        return fresh;
    }
}
