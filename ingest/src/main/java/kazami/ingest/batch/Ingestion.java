package kazami.ingest.batch;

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
import kazami.ingest.Home;
import kazami.ingest.Limit;
import kazami.ingest.batch.Plan.Item;
import kazami.ingest.disk.AtomicFiles;
import kazami.ingest.disk.Packed;
import kazami.ingest.field.Field;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.field.TerrainFile;

/**
 * Takes grid files into the archive. Headers are gathered into batches of bounded size, so that memory does not grow
 * with the number of files, and each batch decodes only the fields that win.
 */
public final class Ingestion {
    private static final int BATCH_FIELDS = 20_000;
    private static final long BATCH_UNPACKED_BYTES = 2L << 30;
    // Of a batch's time, the share that goes to reading headers.
    private static final double SCAN_SHARE = 0.1;

    private final Home home;
    private final IngestOptions options;
    private final Progress progress;
    private final Path scratch;
    private final Tally tally = new Tally();
    private final Kinship kinship;
    private final Readers readers;
    private final PlanWriter writer;

    private final List<Item> batch = new ArrayList<>();
    private final List<Source> unpacked = new ArrayList<>();
    private final List<Input> scanned = new ArrayList<>();
    // Terrain files that are read last, once the grids of the wind are known.
    private final List<Source> late = new ArrayList<>();
    private int carried;
    private long unpackedBytes;
    private double shareWritten;
    private double shareScanned;

    private Ingestion(Home home, IngestOptions options, Progress progress, Path scratch) {
        this.home = home;
        this.options = options;
        this.progress = progress;
        this.scratch = scratch;
        kinship = new Kinship(home.archive(), options.again(), tally);
        readers = new Readers(home.archive(), options, scratch, tally, kinship);
        writer = new PlanWriter(home.archive(), scratch, options.again(), tally);
    }

    /** A bad file is reported in the summary and stops no other. An exception means that the home cannot be written. */
    public static Summary run(Home home, List<Path> paths, IngestOptions options, Progress progress)
            throws IOException {
        return run(home, options, progress, tally -> Input.under(paths, home.folder(), tally));
    }

    interface Listing {
        List<Input> inputs(Tally tally) throws IOException;
    }

    static Summary run(Home home, IngestOptions options, Progress progress, Listing listing) throws IOException {
        return home.archive().writing(progress::waiting, () -> {
            // An ingest that was killed leaves its scratch files.
            AtomicFiles.deleteTree(home.scratch("ingest"));
            Path scratch = home.scratch("ingest");
            CompletableFuture<?> catalogue = home.ledger().prepare();
            try {
                return new Ingestion(home, options, progress, scratch).run(listing);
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

    private Summary run(Listing listing) throws IOException {
        List<Input> inputs = listing.inputs(tally);
        Ingested ingested = new Ingested(home, options);

        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            boolean changed = ingested.hadOtherContent(input);
            if (!changed && !options.again() && ingested.holds(input.path())) {
                tally.unchanged();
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
        Summary summary = tally.summary(inputs.size(), options.dryRun());
        if (!options.dryRun()) {
            readers.keepUncutGrids();
            for (String model : summary.stored().stream()
                    .map(Summary.Stored::model)
                    .distinct()
                    .toList()) {
                home.sums().refresh(home.archive().find(model));
            }
        }
        progress.advanced(1);
        return summary;
    }

    private void open(Input input) throws IOException {
        try {
            if (!Files.isReadable(input.path())) {
                throw Refusal.unusable("it may not be read, or is gone.");
            }
            AtomicBoolean empty = new AtomicBoolean(true);
            new Packed(scratch, Limit.UNPACKED_BYTES, false, entry -> {
                        empty.set(false);
                        scanOrDefer(new Source(input, entry));
                    })
                    .open(input.path(), input.name());
            if (empty.get() && input.named()) {
                throw Refusal.unusable("it is an archive with no file in it.");
            }
        } catch (Refusal refusal) {
            input.markFlawed();
            tally.refuse(input.name(), refusal.getMessage());
        }
        scanned.add(input);
    }

    private void scanOrDefer(Source source) throws IOException {
        if (TerrainFile.awaitsWind(source.file(), source.fileName())) {
            late.add(source);
        } else {
            scan(source);
        }
    }

    /** A watcher offers one that gave nothing again with the next files, which may bring its wind. */
    private void scanLate(Source source) throws IOException {
        scan(source);
        if (batch.isEmpty() || !batch.get(batch.size() - 1).source().equals(source)) {
            source.input().markUnpaired();
        }
    }

    private void scan(Source source) throws IOException {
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

    /** A batch that ended within a time could part a level's wind from its height. */
    private boolean startsNewTime(Field field) {
        return field.valid() != batch.get(batch.size() - 1).field().valid()
                || batch.size() - carried >= 2 * BATCH_FIELDS;
    }

    private List<Field> fields(Source source) {
        try {
            return readers.fields(source);
        } catch (Refusal | IOException e) {
            source.input().markFlawed();
            tally.refuse(source.name(), Readers.cause(e));
            return List.of();
        }
    }

    private void flush() throws IOException {
        Plan plan = new Plan(batch);
        if (options.dryRun()) {
            new PlanPreview(home.archive(), options.again(), tally).count(plan);
        } else {
            writer.write(plan, readers.largestGrid(), share -> advance(SCAN_SHARE + (1 - SCAN_SHARE) * share));
        }
        kinship.forget();
        shareWritten = shareScanned;

        // A field whose other half may be in a later file stays, and so does the file that holds it.
        batch.clear();
        batch.addAll(plan.unpaired);
        carried = batch.size();
        Set<Source> waiting = batch.stream().map(Item::source).collect(Collectors.toSet());
        for (Source source : unpacked) {
            if (!waiting.contains(source)) {
                Files.delete(source.file());
            }
        }
        unpacked.retainAll(waiting);
        unpackedBytes = 0;

        Set<Input> open = Stream.concat(waiting.stream(), late.stream())
                .map(Source::input)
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
        Set<Source> told = new HashSet<>();
        for (Item item : batch) {
            Field field = item.field();
            if (field.variable() == Variable.LEVEL_HEIGHT) {
                tally.skipFields("level heights that come without wind", 1);
                continue;
            }
            boolean component = field.variable().component();
            tally.skipFields(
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
                    tally.refuse(item.source().name(), reason);
                } else {
                    // A speed alone is a product of its own, which a folder may well hold.
                    tally.holdsNothing(item.source(), reason);
                }
            }
        }
    }
}
