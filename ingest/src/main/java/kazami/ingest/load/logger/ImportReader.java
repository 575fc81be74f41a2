package kazami.ingest.load.logger;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.FlagLog;
import kazami.ingest.read.logger.LoggerReader;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.read.logger.times.DateOrders;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.records.DateOrder;
import kazami.ingest.store.catalogue.NewUpload;
import kazami.ingest.store.catalogue.NewUpload.Original;
import kazami.ingest.store.disk.Scratch;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Opens the files of one import, archives and workbooks included, and reads each table in them. It stores nothing. */
final class ImportReader {
    record Flags(String name, FlagLog log) {}

    /** A file that is not an archive: one that was given, or one that was unpacked. */
    private record Leaf(String name, Path file, Original original) {}

    /** Everything that was read from one file. */
    private record Found(List<NewUpload> readings, List<Flags> flags, List<String> warnings, List<Refusal> refusals) {
        Found() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    final List<NewUpload> readings = new ArrayList<>();
    final List<Flags> flags = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Refusal> refusals = new ArrayList<>();
    private final ReadOptions options;
    private final @Nullable String sheet;

    private ImportReader(ImportSettings settings) {
        options = settings.options();
        sheet = settings.sheet();
    }

    static ImportReader of(List<NamedFile> files, ImportSettings settings, Path scratch) throws IOException {
        try (Scratch own = Scratch.in(scratch)) {
            ImportReader reader = new ImportReader(settings);
            reader.readAll(reader.unpack(files, own.folder()));
            return reader;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Wraps records that are already read, so that they are stored in the same way. */
    static ImportReader of(NewUpload reading, ImportSettings settings) {
        ImportReader reader = new ImportReader(settings);
        reader.readings.add(reading);
        return reader;
    }

    private List<Leaf> unpack(List<NamedFile> files, Path folder) throws IOException {
        List<Leaf> leaves = new ArrayList<>();
        List<FileExtractor.Entry> entries = new ArrayList<>();
        FileExtractor extractor = new FileExtractor(folder, Limit.UPLOAD_BYTES, true);
        for (NamedFile file : files) {
            entries.clear();
            try {
                file.requireReadable();
                extractor.open(file.path(), file.name(), entries::add);
                if (entries.isEmpty()) {
                    throw Refusal.unusable("it is an archive with no file in it.");
                }
                Original original = new Original(file.path(), FileReads.sha256(file.path()));
                // A tar has no order of its own, and where files overlap the later name wins.
                entries.stream()
                        .sorted(Comparator.comparing(FileExtractor.Entry::name))
                        .forEach(entry -> leaves.add(new Leaf(entry.name(), entry.file(), original)));
            } catch (Refusal refusal) {
                refusals.add(refusal.about(file.name()));
            }
        }
        return leaves;
    }

    private void readAll(List<Leaf> leaves) {
        List<Found> first =
                leaves.parallelStream().map(leaf -> read(leaf, options)).toList();
        List<DateOrder> shown = first.stream()
                .flatMap(found -> found.readings().stream())
                .map(reading -> reading.records().dates())
                .filter(DateOrder.Settled::shown)
                .map(DateOrder.Settled::order)
                .distinct()
                .toList();
        List<Found> all = first;
        if (options.dateOrder() == null && shown.size() == 1) {
            all = inOrder(shown.get(0), leaves, first);
        } else if (options.dateOrder() == null
                && shown.isEmpty()
                && leaves.size() > 1
                && first.stream().flatMap(found -> found.refusals().stream()).anyMatch(DateOrders::leftOpen)) {
            all = inUnbrokenOrder(leaves, first);
        }
        for (Found found : all) {
            readings.addAll(found.readings());
            flags.addAll(found.flags());
            warnings.addAll(found.warnings());
            refusals.addAll(found.refusals());
        }
    }

    private List<Found> inOrder(DateOrder order, List<Leaf> leaves, List<Found> first) {
        return IntStream.range(0, leaves.size())
                .parallel()
                .mapToObj(i -> inOrder(order, leaves.get(i), first.get(i)))
                .toList();
    }

    /**
     * Where no file shows its order of day and month, this takes the only order in which the files follow one another.
     */
    private List<Found> inUnbrokenOrder(List<Leaf> leaves, List<Found> first) {
        Map<DateOrder, List<Found>> unbroken = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            List<Found> found = inOrder(order, leaves, first);
            long[] days = found.stream()
                    .flatMap(one -> one.readings().stream())
                    .filter(reading -> reading.records().dates().order() == order)
                    .mapToLong(reading -> Math.floorDiv(reading.first(), 86400))
                    .distinct()
                    .sorted()
                    .toArray();
            if (days.length > 1 && days[days.length - 1] - days[0] < 2L * days.length) {
                unbroken.put(order, found);
            }
        }
        if (unbroken.size() != 1) {
            return first;
        }
        Map.Entry<DateOrder, List<Found>> only = unbroken.entrySet().iterator().next();
        warnings.add(
                "Dates were read as " + only.getKey().name().toLowerCase(Locale.ROOT)
                        + ", the only order in which the files follow one another. If that is wrong, import again with dateOrder.");
        return only.getValue();
    }

    /** Reads a file again in the date order that its neighbours showed, since one day's file cannot show its own. */
    private Found inOrder(DateOrder order, Leaf leaf, Found first) {
        if (first.refusals().isEmpty()
                && first.readings().stream()
                        .allMatch(reading -> reading.records().dates().order() == order)) {
            return first;
        }
        Found again = read(leaf, options.withDateOrder(order));
        // A flag log is from another program, which may write dates otherwise.
        return again.readings().isEmpty() ? first : again;
    }

    private Found read(Leaf leaf, ReadOptions how) {
        Found found = new Found();
        try {
            String sha256 = leaf.file().equals(leaf.original().file())
                    ? leaf.original().sha256()
                    : FileReads.sha256(leaf.file());
            if (Workbook.isOne(leaf.file())) {
                readSheets(leaf, sha256, how, found);
            } else {
                readTable(leaf.name(), leaf, sha256, () -> TextTable.open(leaf.file()), how, found);
            }
            return found;
        } catch (Refusal refusal) {
            return new Found(List.of(), List.of(), List.of(), List.of(refusal.about(leaf.name())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readSheets(Leaf leaf, String sha256, ReadOptions how, Found found) throws IOException {
        List<String> sheets = Workbook.sheets(leaf.file());
        if (sheet != null
                && !sheets.contains(sheet)
                && !Workbook.hiddenSheets(leaf.file()).contains(sheet)) {
            throw Refusal.unusable("it has no sheet '" + sheet + "'. It has " + Names.some(sheets) + ".")
                    .mendedBy("sheet");
        }
        List<Refusal> unread = new ArrayList<>();
        for (String name : sheet != null ? List.of(sheet) : sheets) {
            try {
                readTable(
                        sheets.size() > 1 ? leaf.name() + ": sheet " + name : leaf.name(),
                        leaf,
                        DigestUtils.sha256Hex(sha256 + name),
                        () -> Workbook.open(leaf.file(), name),
                        how,
                        found);
            } catch (Refusal refusal) {
                unread.add(sheets.size() > 1 ? refusal.about("sheet " + name) : refusal);
            }
        }
        List<NewUpload> read = found.readings();
        if (read.isEmpty() && found.flags().isEmpty()) {
            List<String> hidden = sheet == null ? Workbook.hiddenSheets(leaf.file()) : List.of();
            if (!hidden.isEmpty()) {
                unread.add(Refusal.unusable(
                                "Its hidden sheets were not read: " + Names.some(hidden) + ". Choose one with sheet.")
                        .mendedBy("sheet"));
            }
            throw DatasetMerge.together(unread);
        }
        if (IntStream.range(0, read.size())
                .anyMatch(i -> read.subList(0, i).stream().anyMatch(read.get(i)::clashesWith))) {
            throw Refusal.unusable("two of its sheets hold the same heights at the same times. Choose one with sheet: "
                            + Names.some(sheets) + ".")
                    .mendedBy("sheet");
        }
        unread.forEach(refusal -> found.warnings().add(leaf.name() + ": left out " + refusal.getMessage()));
    }

    private static void readTable(
            String name, Leaf leaf, String sha256, Table.Source source, ReadOptions how, Found found)
            throws IOException {
        try {
            found.readings().add(NewUpload.of(name, leaf.original(), sha256, LoggerReader.read(source, name, how)));
        } catch (Refusal refusal) {
            found.flags()
                    .add(new Flags(name, FlagLog.read(source, how.dateOrder()).orElseThrow(() -> refusal)));
        }
    }
}
