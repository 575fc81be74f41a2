package kazami.ingest.load.logger;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.ComputedUpload;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.NewUpload;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.Scratch;
import org.jspecify.annotations.Nullable;

/** Imports logger files into a site's datasets. Files are read first, and then stored in one transaction. */
public final class LoggerImport {
    private final Datasets datasets;

    private LoggerImport(Datasets datasets) {
        this.datasets = datasets;
    }

    public static LoggerImport into(Home home) {
        return new LoggerImport(home.datasets());
    }

    /** What files would give a dataset, and why some would give nothing. */
    public record Trial(List<NewUpload> readings, List<String> warnings, List<Refusal> refusals) {}

    /** Reads files as an import does, and stores nothing. */
    public Trial read(List<NamedFile> files, ImportSettings settings) throws IOException {
        ImportReader reader = ImportReader.of(files, settings, datasets.scratch());
        return new Trial(reader.readings, reader.warnings, reader.refusals);
    }

    /** Stores the files that can be read. When none can, it refuses and changes nothing. */
    public ImportResult importFiles(Site site, String name, List<NamedFile> files, ImportSettings settings)
            throws IOException {
        Names.checked("dataset", name);
        ImportReader reader = ImportReader.of(files, settings, datasets.scratch());
        if (reader.readings.isEmpty() && reader.flags.isEmpty()) {
            throw DatasetMerge.together(reader.refusals);
        }
        return merge(site, name, reader, settings);
    }

    /**
     * Adds records that were retrieved from raw files, which are too large to keep.
     *
     * @param identity identifies those files, so that another retrieval from them replaces this one
     */
    public ImportResult importRetrieved(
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
        ImportSettings settings =
                new ImportSettings(ReadOptions.none(SiteDefaults.ofZone(site.zone())), kind, null, false, asGiven);
        try (Scratch own = Scratch.in(datasets.scratch())) {
            NewUpload reading = ComputedUpload.reading(fileName, identity, records, own.folder());
            ImportResult imported = merge(site, name, ImportReader.of(reading, settings), settings);
            datasets.dropUnusedOriginals();
            return imported;
        }
    }

    private ImportResult merge(Site site, String name, ImportReader reader, ImportSettings settings)
            throws IOException {
        return datasets.write(settings.dryRun(), transaction -> {
            transaction.requireSite(site);
            return new DatasetMerge(transaction, site.id(), name, settings).run(reader);
        });
    }

    /** Reads a dataset's files again. A {@code kind} of null keeps the dataset's own. */
    public Rereading.Result reread(
            Site site, String name, Rereading.Options options, Dataset.@Nullable Kind kind, boolean dryRun)
            throws IOException {
        Dataset dataset = datasets.get(site, name);
        if (!dataset.hasFiles()) {
            throw Refusal.unusable("Dataset " + name + " was worked out by Kazami, and has no files to read again.");
        }
        Rereading rereading = Rereading.of(dataset, datasets, options);
        return datasets.write(dryRun, transaction -> rereading.store(transaction, kind));
    }
}
