package kazami.ingest.load.logger;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Timeline;
import kazami.ingest.Limit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Dataset.Kind;
import kazami.ingest.store.catalogue.Dataset.Upload;
import kazami.ingest.store.catalogue.DatasetTransaction;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.NewUpload;

/** Adds readings to a dataset, inside a transaction. */
final class DatasetMerge {
    private final DatasetTransaction transaction;
    private final String site;
    private final String name;
    private final ImportSettings settings;
    private final List<Upload> uploads = new ArrayList<>();
    private final List<NewUpload> accepted = new ArrayList<>();
    // For each warning, the files that gave it.
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();

    DatasetMerge(DatasetTransaction transaction, String site, String name, ImportSettings settings) {
        this.transaction = transaction;
        this.site = site;
        this.name = name;
        this.settings = settings;
    }

    static Refusal together(List<Refusal> refusals) {
        return refusals.isEmpty() ? Refusal.unusable("No file was given.") : Refusal.joined(refusals);
    }

    ImportResult run(ImportReader reader) throws IOException {
        List<Refusal> refusals = new ArrayList<>(reader.refusals);
        Optional<Dataset> before = Datasets.find(transaction.datasets(site), name);
        if (before.map(Dataset::kind).equals(Optional.of(Kind.FILLED))) {
            throw Refusal.unusable("Dataset " + name
                    + " is a filled series, which takes no files. Import them into its target, and fill that again.");
        }
        Kind kind = Objects.requireNonNullElse(
                settings.kind(), before.map(Dataset::kind).orElseGet(() -> kindOf(reader.readings)));
        long id = before.isPresent() ? before.get().id() : transaction.insertDataset(site, name, kind);
        before.ifPresent(dataset -> uploads.addAll(dataset.uploads()));
        for (NewUpload reading : reader.readings) {
            try {
                warn(reading.name(), add(id, reading));
                accepted.add(reading);
            } catch (Refusal refusal) {
                refusals.add(refusal.about(reading.name()));
            }
        }
        int logs = 0;
        for (ImportReader.Flags flags : reader.flags) {
            try {
                warn(
                        flags.name(),
                        FlagLogs.add(
                                transaction,
                                new Dataset(id, site, name, kind, 0, uploads, null),
                                flags,
                                settings.options()));
                logs++;
            } catch (Refusal refusal) {
                refusals.add(refusal.about(flags.name()));
            }
        }
        if (accepted.isEmpty() && logs == 0) {
            throw together(refusals);
        }
        Timeline timeline = new Dataset(id, site, name, kind, 0, uploads, null).timeline();
        int records = transaction.overlay(timeline, uploads).recorded().cardinality();
        transaction.updateDataset(id, kind, records);
        List<String> warned = new ArrayList<>(reader.warnings);
        gathered(accepted.size() + logs + refusals.size() > 1).forEach(warned::add);
        if (!refusals.isEmpty()) {
            warned.add("Not every file was imported: " + refusals.size() + " refused.");
        }
        List<ReadingAccount> accounts = accepted.stream()
                .map(reading -> reading.records().account())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new ImportResult(
                new Dataset(id, site, name, kind, records, List.copyOf(uploads), null),
                before.isEmpty(),
                records - before.map(Dataset::records).orElse(0),
                accepted.isEmpty() ? null : accepted.get(0).records(),
                accounts.isEmpty() ? null : ReadingAccount.together(accounts),
                warned,
                refusals.stream().map(Refusal::getMessage).toList());
    }

    private static Kind kindOf(List<NewUpload> readings) {
        return Kind.ofFormat(readings.isEmpty() ? "" : readings.get(0).records().format());
    }

    private void warn(String file, List<String> messages) {
        messages.forEach(message ->
                warnings.computeIfAbsent(message, unused -> new ArrayList<>()).add(file));
    }

    /** Returns each warning once, however many files gave it. */
    private Stream<String> gathered(boolean named) {
        return warnings.entrySet().stream().map(warning -> {
            List<String> files = warning.getValue();
            return (named ? files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more: " : ": ") : "")
                    + warning.getKey();
        });
    }

    /** Returns the file's warnings. It refuses before it changes anything. */
    private List<String> add(long dataset, NewUpload reading) throws IOException {
        LoggerRecords records = reading.records();
        List<String> notes = new ArrayList<>(records.warnings());
        List<String> titles = records.channels().stream().map(Channel::column).toList();
        List<Upload> earlierReadings = uploads.stream()
                .filter(upload -> upload.contentSha256().equals(reading.contentSha256())
                        && upload.channels().stream().anyMatch(channel -> titles.contains(channel.column())))
                .toList();
        if (earlierReadings.stream().anyMatch(upload -> upload.readingSha256().equals(reading.readingSha256()))) {
            // The stored copy may have been lost, and importing the file again is what mends that.
            transaction.keepOriginal(reading);
            notes.add("This file is already in the dataset; nothing changed.");
            return notes;
        }
        List<Upload> others = uploads.stream()
                .filter(upload -> !earlierReadings.contains(upload))
                .toList();
        requireFit(name, reading, others);
        if (!earlierReadings.isEmpty()) {
            // Otherwise a file read in the wrong zone would leave records hours from their time.
            earlierReadings.forEach(transaction::deleteUpload);
            uploads.removeAll(earlierReadings);
            notes.add("This file was imported before, and read otherwise; this reading replaces that one.");
        }
        long conflicts = conflicts(records, others);
        if (conflicts > 0) {
            notes.add(conflicts + (conflicts == 1 ? " value conflicts" : " values conflict")
                    + " with earlier uploads; the newer upload wins.");
        }
        uploads.add(transaction.insertUpload(dataset, reading, settings.asGiven()));
        return notes;
    }

    /** Refuses records that cannot share a timeline with the other uploads. */
    static void requireFit(String name, NewUpload reading, List<Upload> others) {
        LoggerRecords records = reading.records();
        long step = records.step().toSeconds();
        long first = reading.first();
        long last = reading.last();
        for (Upload other : others) {
            if (other.step() != step) {
                throw Refusal.unusable("its records are " + records.step() + " apart and those of dataset " + name + " "
                                + Duration.ofSeconds(other.step())
                                + ". Import it as a dataset of its own or, if it only has gaps, give step="
                                + Duration.ofSeconds(other.step()) + ".")
                        .mendedBy("step");
            }
            if (other.period() != records.period().toSeconds()) {
                throw Refusal.unusable("each of its records is a mean over " + records.period()
                        + ", and each of dataset " + name + " over " + Duration.ofSeconds(other.period())
                        + ". Import it as a dataset of its own.");
            }
            if ((reading.first() - other.first()) % step != 0) {
                throw Refusal.unusable("its records, from " + Instant.ofEpochSecond(reading.first())
                                + ", fall between those of dataset " + name
                                + ". Check zone, or import it as a dataset of its own.")
                        .mendedBy("zone");
            }
            first = Math.min(first, other.first());
            last = Math.max(last, other.last());
        }
        Limit.checkSeries(last - first, step);
    }

    private long conflicts(LoggerRecords records, List<Upload> others) throws IOException {
        long[] starts = records.starts();
        long last = starts[starts.length - 1];
        List<Upload> overlapping = others.stream()
                .filter(other -> other.first() <= last && other.last() >= starts[0])
                .toList();
        if (overlapping.isEmpty()) {
            return 0;
        }
        long step = records.step().toSeconds();
        Timeline timeline = Timeline.ofPeriods(starts[0], step, (int) ((last - starts[0]) / step + 1), records.stamp());
        LoggedValues overlay = transaction.overlay(timeline, overlapping);
        long count = 0;
        for (int place = 0; place < records.channels().size(); place++) {
            Channel channel = records.channels().get(place);
            double[] stored = overlay.values(channel);
            double[] fresh = records.columns().get(place).values();
            for (int record = 0; record < starts.length; record++) {
                double old = stored[timeline.slotAtOrAfter(starts[record])];
                count += channel.quantity().isValid(fresh[record]) && Math.abs(old - fresh[record]) > 1e-9 ? 1 : 0;
            }
        }
        return count;
    }
}
