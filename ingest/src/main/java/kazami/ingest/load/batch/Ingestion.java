package kazami.ingest.load.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Progress;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.load.batch.IngestPlan.Item;
import kazami.ingest.read.grid.terrain.TerrainFile;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.AtomicFiles;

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

    private Ingestion(Home home, IngestOptions options, Progress progress, Path scratch, boolean uploaded) {
        extractor = new FileExtractor(scratch, uploaded ? Limit.UPLOAD_BYTES : Limit.UNPACKED_BYTES, uploaded);
        this.home = home;
        this.options = options;
        this.progress = progress;

        modelCheck = new ModelMatchCheck(home.archive(), options.again(), summaryBuilder);
        readers = new GridReaders(home.archive(), options, scratch, summaryBuilder, modelCheck);
        writer = new PlanWriter(home.archive(), scratch, options.again(), summaryBuilder);
    }

    /** A bad file is reported in the summary and stops no other. An exception means that the home cannot be written. */
    public static IngestSummary run(Home home, List<Path> paths, IngestOptions options, Progress progress)
            throws IOException {
        return run(home, options, progress, summaryBuilder -> InputFile.under(paths, home.folder(), summaryBuilder));
    }

    /** As {@link #run}, for files that came over HTTP. All that they unpack to counts against the limit of an upload. */
    public static IngestSummary runUploaded(Home home, List<NamedFile> files, IngestOptions options, Progress progress)
            throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (NamedFile file : files) {
            inputs.add(InputFile.uploaded(file));
        }
        return run(home, options, progress, summaryBuilder -> inputs, true);
    }

    interface Listing {
        List<InputFile> inputs(SummaryBuilder summaryBuilder) throws IOException;
    }

    static IngestSummary run(Home home, IngestOptions options, Progress progress, Listing listing) throws IOException {
        return run(home, options, progress, listing, false);
    }

    private static IngestSummary run(
            Home home, IngestOptions options, Progress progress, Listing listing, boolean uploaded) throws IOException {
        return home.archive().writing(progress::waiting, () -> {
            // An ingest that was killed leaves its scratch files.
            AtomicFiles.deleteTree(home.scratch("ingest"));
            Path scratch = home.scratch("ingest");
            CompletableFuture<?> catalogue = home.ledger().prepare();
            try {
                return new Ingestion(home, options, progress, scratch, uploaded).run(listing);
            } catch (IOException e) {
                throw new IOException(
                        "Cannot write to " + home.folder() + ": " + e.getMessage()
                                + ". What was stored is unharmed; mend the cause and run the command again.",
                        e);
            } finally {
                catalogue.join();
                AtomicFiles.deleteTree(scratch);
            }
        });
    }

    private IngestSummary run(Listing listing) throws IOException {
        List<InputFile> inputs = listing.inputs(summaryBuilder);
        LedgerSnapshot ledgerSnapshot = new LedgerSnapshot(home, options);

        for (int i = 0; i < inputs.size(); i++) {
            InputFile input = inputs.get(i);
            boolean changed = ledgerSnapshot.hadOtherContent(input);
            if (!changed && !options.again() && ledgerSnapshot.holds(input.path())) {
                summaryBuilder.unchanged();
            } else {
                input.setChanged(changed);
                open(input);
            }
            shareScanned = (i + 1.0) / inputs.size();
            advance(SCAN_SHARE);
        }
        while (!late.isEmpty()) {
            scanLate(late.get(0));
            late.remove(0);
        }
        flush();
        refuseUnpaired();
        IngestSummary summary = summaryBuilder.summary(inputs.size(), options.dryRun());
        if (!options.dryRun()) {
            readers.keepUncutGrids();
            for (String model : summary.stored().stream()
                    .map(IngestSummary.Stored::model)
                    .distinct()
                    .toList()) {
                home.sums().refresh(home.archive().find(model));
            }
        }
        progress.advanced(1);
        return summary;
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
                        .filter(input -> !open.contains(input) && !options.dryRun())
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
