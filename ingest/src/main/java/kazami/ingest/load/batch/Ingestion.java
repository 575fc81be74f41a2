package kazami.ingest.load.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.ingest.Limit;
import kazami.ingest.Progress;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.load.batch.IngestPlan.Item;
import kazami.ingest.read.grid.terrain.TerrainFile;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.OwnedFolders;
import kazami.ingest.store.sums.MonthlySums;
import org.jspecify.annotations.Nullable;

/**
 * Takes grid files into the archive. Headers are gathered into batches of bounded size, so that memory does not grow
 * with the number of files, and each batch decodes only the fields that win.
 */
public final class Ingestion {
    private static final int BATCH_FIELDS = 20_000;
    private static final long BATCH_UNPACKED_BYTES = 2L << 30;
    // Reading headers takes about this share of a batch's time.
    private static final double SCAN_SHARE = 0.1;

    private final Home home;
    private final IngestOptions options;
    private final Progress progress;
    private final @Nullable Share share;
    private final FileExtractor extractor;
    private final SummaryBuilder summaryBuilder = new SummaryBuilder();
    private final ModelMatchCheck modelCheck;
    private final GridReaders readers;
    private final PlanWriter writer;

    private final List<Item> batch = new ArrayList<>();
    private final List<SourceFile> unpacked = new ArrayList<>();
    private final List<InputFile> scanned = new ArrayList<>();
    // Terrain files that are read last, once the grids of the wind are known.
    private final List<SourceFile> late = new ArrayList<>();
    private int carried;
    private long unpackedBytes;
    private double shareWritten;
    private double shareScanned;

    /**
     * The part of a {@link Backfill} that one run does. The ledger and the sums are then the backfill's to keep.
     *
     * @param takes sees each field, and says whether it is this run's
     * @param steps as {@link PlanWriter} takes them
     */
    record Share(BiPredicate<InputFile, Field> takes, Map<String, Long> steps) {}

    private Ingestion(
            Home home,
            IngestOptions options,
            Progress progress,
            Path scratch,
            boolean uploaded,
            @Nullable Share share) {
        this.share = share;
        extractor = new FileExtractor(scratch, uploaded ? Limit.UPLOAD_BYTES : Limit.UNPACKED_BYTES, uploaded);
        this.home = home;
        this.options = options;
        this.progress = progress;

        modelCheck = new ModelMatchCheck(home.archive(), options.again(), summaryBuilder);
        readers = new GridReaders(home.archive(), options, scratch, summaryBuilder, modelCheck);
        writer = new PlanWriter(
                home.archive(),
                scratch,
                options.again(),
                share == null ? Map.of() : share.steps,
                progress::waiting,
                summaryBuilder);
    }

    /** A bad file is reported in the summary and stops no other. An exception means that the home cannot be written. */
    public static IngestSummary run(Home home, List<Path> paths, IngestOptions options, Progress progress)
            throws IOException {
        return withAllSums(
                home,
                run(
                        home,
                        options,
                        progress,
                        summaryBuilder -> InputFile.under(paths, home.folder(), summaryBuilder),
                        false));
    }

    /** As {@link #run}, for files that came over HTTP. All that they unpack to counts against the limit of an upload. */
    public static IngestSummary runUploaded(Home home, List<NamedFile> files, IngestOptions options, Progress progress)
            throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (NamedFile file : files) {
            inputs.add(InputFile.uploaded(file));
        }
        return withAllSums(home, run(home, options, progress, summaryBuilder -> inputs, true));
    }

    private static IngestSummary withAllSums(Home home, IngestSummary summary) throws IOException {
        for (String model : summary.dryRun()
                ? List.<String>of()
                : summary.stored().stream()
                        .map(IngestSummary.Stored::model)
                        .distinct()
                        .toList()) {
            home.sums().refresh(home.archive().find(model), Period.ALL);
        }
        return summary;
    }

    private interface Listing {
        List<InputFile> inputs(SummaryBuilder summaryBuilder) throws IOException;
    }

    /** Makes the sums of only the months that it adds to or closes, so that it is not held up by those of a backfill. */
    static IngestSummary runWatched(Home home, IngestOptions options, List<InputFile> inputs) throws IOException {
        IngestSummary summary = run(home, options, Progress.NONE, summaryBuilder -> inputs, false);
        for (IngestSummary.Stored stored : summary.stored()) {
            home.sums()
                    .refresh(
                            home.archive().find(stored.model()),
                            new Period(
                                    MonthlySums.monthOf(stored.first()
                                                    .minus(Duration.ofDays(1))
                                                    .getEpochSecond())
                                            .from(),
                                    MonthlySums.monthOf(stored.last().getEpochSecond())
                                            .to()));
        }
        return summary;
    }

    static IngestSummary runShare(Home home, IngestOptions options, List<InputFile> inputs, Share share)
            throws IOException {
        return withScratch(home, scratch -> {
            Ingestion ingestion = new Ingestion(home, options, Progress.NONE, scratch, false, share);
            // Whether all the files came to nothing is for the whole backfill to say.
            ingestion.summaryBuilder.usable();
            for (InputFile input : inputs) {
                ingestion.open(input);
            }
            return ingestion.finish(inputs.size());
        });
    }

    private static IngestSummary run(
            Home home, IngestOptions options, Progress progress, Listing listing, boolean uploaded) throws IOException {
        CompletableFuture<?> catalogue = home.ledger().prepare();
        try {
            return withScratch(
                    home, scratch -> new Ingestion(home, options, progress, scratch, uploaded, null).run(listing));
        } finally {
            catalogue.join();
        }
    }

    private static IngestSummary withScratch(Home home, OwnedFolders.Use<IngestSummary> use) throws IOException {
        try {
            return OwnedFolders.within(home.scratch("ingest"), use);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write to " + home.folder() + ": " + e.getMessage()
                            + ". What was stored is unharmed; mend the cause and run the command again.",
                    e);
        }
    }

    private IngestSummary run(Listing listing) throws IOException {
        List<InputFile> inputs = listing.inputs(summaryBuilder);
        LedgerSnapshot ledgerSnapshot = new LedgerSnapshot(home, options);
        for (int i = 0; i < inputs.size(); i++) {
            if (ledgerSnapshot.isDue(inputs.get(i))) {
                open(inputs.get(i));
            } else {
                summaryBuilder.unchanged();
            }
            shareScanned = (i + 1.0) / inputs.size();
            advance(SCAN_SHARE);
        }
        return finish(inputs.size());
    }

    private IngestSummary finish(int files) throws IOException {
        while (!late.isEmpty()) {
            scanLate(late.get(0));
            late.remove(0);
        }
        flush();
        refuseUnpaired();
        if (!options.dryRun()) {
            readers.keepUncutGrids();
        }
        progress.advanced(1);
        return summaryBuilder.summary(files, options.dryRun());
    }

    private void open(InputFile input) throws IOException {
        try {
            if (!Files.isReadable(input.path())) {
                throw Refusal.unusable("it may not be read, or is gone.");
            }
            AtomicBoolean empty = new AtomicBoolean(true);
            extractor.open(input.path(), input.name(), input.fileName(), new FileExtractor.Sink() {
                @Override
                public void accept(FileExtractor.Entry entry) throws IOException {
                    empty.set(false);
                    scanOrDefer(new SourceFile(input, entry));
                }

                @Override
                public void refuse(String member, Refusal cause) {
                    empty.set(false);
                    input.markFlawed();
                    summaryBuilder.refuse(member, cause.getMessage());
                }
            });
            if (empty.get() && input.named()) {
                throw Refusal.unusable("it is an archive with no file in it.");
            }
        } catch (Refusal refusal) {
            input.markFlawed();
            summaryBuilder.refuse(input.name(), refusal.getMessage());
        }
        scanned.add(input);
    }

    private void scanOrDefer(SourceFile source) throws IOException {
        if (TerrainFile.awaitsWind(source.file(), source.fileName())) {
            late.add(source);
        } else {
            scan(source);
        }
    }

    /**
     * Reads a terrain file after the wind. If it gives nothing, a watcher offers it again with the next files, which
     * may bring its wind.
     */
    private void scanLate(SourceFile source) throws IOException {
        scan(source);
        if (batch.isEmpty() || !batch.get(batch.size() - 1).source().equals(source)) {
            source.input().markUnpaired();
        }
    }

    private void scan(SourceFile source) throws IOException {
        if (unpackedBytes >= BATCH_UNPACKED_BYTES) {
            flush();
        }
        // One NetCDF file may hold many batches.
        for (Field field : fields(source)) {
            source.input().holds(field);
            if (share != null && !share.takes.test(source.input(), field)) {
                continue;
            }
            if (batch.size() - carried >= BATCH_FIELDS && startsNewTime(field)) {
                flush();
            }
            batch.add(new Item(field, source));
        }
        if (source.unpacked()) {
            unpacked.add(source);
            unpackedBytes += Files.size(source.file());
        }
    }

    /**
     * Whether the field opens another time. A batch must end there, or it could separate a level's wind from its
     * height.
     */
    private boolean startsNewTime(Field field) {
        return field.valid() != batch.get(batch.size() - 1).field().valid()
                || batch.size() - carried >= 2 * BATCH_FIELDS;
    }

    private List<Field> fields(SourceFile source) {
        try {
            return readers.fields(source);
        } catch (Refusal | IOException e) {
            source.input().markFlawed();
            summaryBuilder.refuse(source.name(), GridReaders.cause(e));
            return List.of();
        }
    }

    private void flush() throws IOException {
        IngestPlan plan = new IngestPlan(batch);
        if (options.dryRun()) {
            new PlanPreview(home.archive(), options.again(), summaryBuilder).count(plan);
        } else {
            writer.write(plan, readers.largestGrid(), share -> advance(SCAN_SHARE + (1 - SCAN_SHARE) * share));
        }
        modelCheck.forget();
        shareWritten = shareScanned;

        // A field whose other half may be in a later file stays, and so does the file that holds it.
        batch.clear();
        batch.addAll(plan.unpaired);
        carried = batch.size();
        Set<SourceFile> waiting = batch.stream().map(Item::source).collect(Collectors.toSet());
        for (SourceFile source : unpacked) {
            if (!waiting.contains(source)) {
                Files.delete(source.file());
            }
        }
        unpacked.retainAll(waiting);
        unpackedBytes = 0;

        Set<InputFile> open = Stream.concat(waiting.stream(), late.stream())
                .map(SourceFile::input)
                .collect(Collectors.toSet());
        home.ledger()
                .record(scanned.stream()
                        .filter(input -> !open.contains(input) && !options.dryRun() && share == null)
                        .flatMap(input -> input.ledgerEntries(options).stream())
                        .toList());
        scanned.retainAll(open);
    }

    private void advance(double shareOfBatch) {
        progress.advanced(shareWritten + shareOfBatch * (shareScanned - shareWritten));
    }

    private void refuseUnpaired() {
        Set<SourceFile> told = new HashSet<>();
        for (Item item : batch) {
            Field field = item.field();
            if (field.variable() == Variable.LEVEL_HEIGHT) {
                summaryBuilder.skipFields("level heights that come without wind", 1);
                continue;
            }
            boolean component = field.variable().component();
            summaryBuilder.skipFields(
                    component
                            ? "U without V, or V without U"
                            : "speeds without a direction, or directions without a speed",
                    1);
            item.source().input().markUnpaired();
            if (told.add(item.source())) {
                String reason =
                        "its " + field.variable().half() + (component ? " wind at " : " at ") + field.level() + " for "
                                + Instant.ofEpochSecond(field.valid()) + " has no "
                                + field.variable().partner().half()
                                + " of the same run. If that is in another file, ingest both in one command.";
                if (component) {
                    summaryBuilder.refuse(item.source().name(), reason);
                } else {
                    // A speed alone is a product of its own, which a folder may well hold.
                    summaryBuilder.holdsNothing(item.source(), reason);
                }
            }
        }
    }
}
