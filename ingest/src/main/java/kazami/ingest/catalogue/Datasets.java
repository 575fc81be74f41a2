package kazami.ingest.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.disk.Scratch;
import kazami.ingest.logger.LoggerRecords;
import kazami.ingest.logger.Quantity;
import kazami.ingest.logger.ReadOptions;
import kazami.ingest.logger.ReadingAccount;
import kazami.ingest.logger.SiteHabits;
import kazami.ingest.quality.Applied;
import kazami.ingest.quality.Cleaning;
import kazami.ingest.quality.Logged;
import kazami.ingest.quality.Measured;
import kazami.ingest.quality.Quality;
import kazami.ingest.quality.Rule;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The datasets in the catalogue. */
public final class Datasets {
    /** A file to import, and what to call it in messages. */
    public record NamedFile(String name, Path path) {
        /** The refusal is for the caller to put the name before. */
        public void requireReadable() throws IOException {
            if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
                throw Refusal.unusable("there is no such file, or it may not be read.");
            }
            Limit.UPLOAD_BYTES.check(Files.size(path));
        }
    }

    /**
     * How to import.
     *
     * @param kind null keeps the dataset's, or takes it from the format
     * @param sheet the one sheet to read of a workbook; null reads all
     * @param asGiven the options as the user wrote them, kept with the upload
     */
    public record Settings(
            ReadOptions options,
            Dataset.@Nullable Kind kind,
            @Nullable String sheet,
            boolean dryRun,
            String asGiven) {}

    /**
     * What an import did, or in a dry run would do.
     *
     * @param added records at times that the dataset lacked
     * @param firstRecords of the first table, as they were read
     * @param account of this import's tables
     * @param refused a message for each file that was left out
     */
    public record Imported(
            Dataset dataset,
            boolean created,
            int added,
            @Nullable LoggerRecords firstRecords,
            @Nullable ReadingAccount account,
            @Message List<String> warnings,
            @Message List<String> refused) {}

    private final Database database;
    private final Originals originals;
    private final Path scratch;

    public Datasets(Database database, Originals originals, Path scratch) {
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

    static Dataset named(List<Dataset> datasets, String site, String name) {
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

    /** {@code which} is an anemometer's place or title at the height; null is the first. */
    public Measured measured(Site site, String name, double height, @Nullable String which, Applied applied)
            throws IOException {
        return worked(site, name, Arrays.asList(height, which, applied), (dataset, logged, rules) -> {
            Dataset.Cup cup = dataset.cup(height, which);
            return new Cleaning(logged, rules, applied)
                    .measured(name + "@" + cup.suffix(), cup.channel(), dataset::doubts);
        });
    }

    /** The air at any height, from the dataset's thermometer and barometer. */
    public AirDensity density(Site site, String name, double height, Applied applied) throws IOException {
        return worked(
                site,
                name,
                List.of("density", height, applied),
                (dataset, logged, rules) -> new Cleaning(logged, rules, applied).density(height));
    }

    /** The valid values, one a slot, of a dataset's first channel of a quantity, with no rule applied. */
    public double[] logged(Site site, String name, Quantity quantity) throws IOException {
        return worked(
                site,
                name,
                quantity,
                (dataset, logged, rules) -> logged.values(dataset.channels().stream()
                        .filter(channel -> channel.quantity() == quantity)
                        .findFirst()
                        .orElseThrow()));
    }

    public Quality quality(Site site, String name) throws IOException {
        return worked(site, name, "quality", (dataset, logged, rules) -> Quality.of(logged, rules));
    }

    private interface Work<T> {
        T run(Dataset dataset, Logged logged, List<Rule> rules) throws IOException;
    }

    /** The key stands for the work. */
    private <T> T worked(Site site, String name, Object key, Work<T> work) throws IOException {
        return database.read(List.of(site.id(), name, key), handle -> {
            UploadRows rows = new UploadRows(handle, database.file());
            Dataset current = named(rows.datasets(site.id()), site.id(), name);
            return work.run(
                    current,
                    new Overlay(rows, current.timeline(), current.uploads()),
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

    /** Stores the files that can be read, in one transaction. When none can, it refuses and changes nothing. */
    public Imported importFiles(Site site, String name, List<NamedFile> files, Settings settings) throws IOException {
        Names.checked("dataset", name);
        Intake intake = Intake.of(files, settings, scratch);
        if (intake.readings.isEmpty() && intake.flags.isEmpty()) {
            throw DatasetMerge.together(intake.refusals);
        }
        return merge(site, name, intake, settings);
    }

    /**
     * Adds records that were retrieved from raw files, which are too large to keep.
     *
     * @param identity of those files: another retrieval from them replaces this one
     */
    public Imported importRetrieved(
            Site site,
            String name,
            String fileName,
            String identity,
            LoggerRecords records,
            Dataset.Kind kind,
            String asGiven)
            throws IOException {
        Names.checked("dataset", name);
        Limit.COLUMNS.check(records.columns().size());
        Settings settings = new Settings(ReadOptions.none(SiteHabits.ofZone(site.zone())), kind, null, false, asGiven);
        try (Scratch own = Scratch.in(scratch)) {
            Imported imported = merge(
                    site,
                    name,
                    Intake.of(Computed.reading(fileName, identity, records, own.folder()), settings),
                    settings);
            originals.dropUnused(database);
            return imported;
        }
    }

    private Imported merge(Site site, String name, Intake intake, Settings settings) throws IOException {
        return database.write(handle -> {
            requireSite(handle, site);
            DatasetMerge merge = new DatasetMerge(
                    new UploadRows(handle, database.file()), new RuleRows(handle), site.id(), name, settings);
            Imported imported = merge.run(intake);
            if (settings.dryRun()) {
                handle.rollback();
            } else {
                originals.keep(merge.accepted().stream().map(Reading::original).toList());
            }
            return imported;
        });
    }

    /** Reads a dataset's files again. A {@code kind} of null keeps the dataset's. */
    public Rereading.Result reread(
            Site site, String name, Rereading.Options options, Dataset.@Nullable Kind kind, boolean dryRun)
            throws IOException {
        Dataset dataset = get(site, name);
        if (!dataset.hasFiles()) {
            throw Refusal.unusable("Dataset " + name + " was worked out by Kazami, and has no files to read again.");
        }
        Rereading rereading = Rereading.of(dataset, originals, options, scratch);
        return database.write(handle -> {
            Rereading.Result result =
                    rereading.store(new UploadRows(handle, database.file()), new RuleRows(handle), kind);
            if (dryRun) {
                handle.rollback();
            }
            return result;
        });
    }

    /** Stores a filled series, in place of an earlier one of that name but never of a measurement. True when it is new. */
    public boolean putFilled(Site site, String name, LoggerRecords records, String recipe) throws IOException {
        Names.checked("saveAs", name);
        boolean fresh;
        try (Scratch own = Scratch.in(scratch)) {
            Reading reading = Computed.reading(name + ".csv", null, records, own.folder());
            fresh = database.write(handle -> {
                requireSite(handle, site);
                UploadRows rows = new UploadRows(handle, database.file());
                Optional<Dataset> before = find(rows.datasets(site.id()), name);
                if (before.filter(dataset -> dataset.kind() != Dataset.Kind.FILLED)
                        .isPresent()) {
                    throw Refusal.unusable(
                            "saveAs: dataset " + name + " holds measurements, and would be lost. Choose another name.");
                }
                before.ifPresent(dataset -> dataset.uploads().forEach(rows::deleteUpload));
                long id = before.isPresent()
                        ? before.get().id()
                        : rows.insertDataset(site.id(), name, Dataset.Kind.FILLED);
                rows.insertUpload(id, reading, "{}");
                rows.updateDataset(id, Dataset.Kind.FILLED, records.starts().length);
                rows.setRecipe(id, recipe);
                originals.keep(List.of(reading.original()));
                return before.isEmpty();
            });
        }
        originals.dropUnused(database);
        return fresh;
    }

    private static void requireSite(Handle handle, Site site) {
        if (!Sites.exists(handle, site.id())) {
            throw Refusal.unknownName("Site " + site.id() + " was deleted during the import.");
        }
    }
}
