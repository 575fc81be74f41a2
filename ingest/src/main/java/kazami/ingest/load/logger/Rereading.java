package kazami.ingest.load.logger;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Timeline;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Dataset.Upload;
import kazami.ingest.store.catalogue.DatasetTransaction;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.NewUpload;
import kazami.ingest.store.catalogue.Rule;
import org.jspecify.annotations.Nullable;

/** Reads a dataset's files again from their originals, as today's Kazami reads them. Either all are replaced, or none. */
public final class Rereading {
    /** Turns the options that were kept with an upload into settings. */
    public interface Options {
        /**
         * Returns the settings. {@code zone} is the one in which the file was read before, and serves if the file names
         * none.
         */
        ImportSettings settings(String asGiven, ZoneId zone) throws IOException;
    }

    /** @param changes a sentence for each difference from the stored reading */
    public record Result(
            Dataset dataset,
            @Message List<String> changes,
            @Message List<String> warnings) {}

    private record Fresh(NewUpload reading, String asGiven) {}

    private final Dataset before;
    // The new readings, by the id of the upload that each replaces.
    private final Map<Long, Fresh> fresh = new HashMap<>();

    private Rereading(Dataset before) {
        this.before = before;
    }

    /**
     * Reads the files and stores nothing. Records that Kazami worked out have no file to read, and stay as they are.
     */
    static Rereading of(Dataset dataset, Datasets datasets, Options options) throws IOException {
        Rereading rereading = new Rereading(dataset);
        // Files that came with the same options are read together, since one may show the others' order of dates.
        Map<List<Object>, List<Upload>> batches = dataset.uploads().stream()
                .filter(upload -> !upload.computed())
                .collect(Collectors.groupingBy(
                        upload -> List.of(upload.options(), upload.zone()), LinkedHashMap::new, Collectors.toList()));
        for (List<Upload> batch : batches.values()) {
            Upload first = batch.get(0);
            rereading.read(batch, datasets, options.settings(first.options(), first.zone()));
        }
        return rereading;
    }

    private void read(List<Upload> batch, Datasets datasets, ImportSettings settings) throws IOException {
        Map<String, NamedFile> files = new LinkedHashMap<>();
        for (Upload upload : batch) {

            if (!files.containsKey(upload.fileSha256())) {
                Path original = datasets.original(upload)
                        .orElseThrow(
                                () -> refusal(upload, "Its stored copy is damaged or missing: import the file again."));
                // An archive's name stands before that of each file in it.
                files.put(upload.fileSha256(), new NamedFile(upload.fileName().split(": ", -1)[0], original));
            }
        }
        ImportReader reader = ImportReader.of(List.copyOf(files.values()), settings, datasets.scratch());
        Map<String, NewUpload> readings = new HashMap<>();
        reader.readings.forEach(reading -> readings.put(reading.contentSha256(), reading));
        for (Upload upload : batch) {
            NewUpload reading = readings.get(upload.contentSha256());
            if (reading == null) {
                throw reader.refusals.stream()
                        .max(Comparator.comparing(cause -> cause.isAbout(upload.fileName())))
                        .map(cause -> refusal(upload, cause))
                        .orElseGet(() -> refusal(upload, "It is not among the tables that these options choose."));
            }
            fresh.put(upload.id(), new Fresh(reading, settings.asGiven()));
        }
    }

    private Refusal refusal(Upload upload, Refusal cause) {
        return refusal(upload, cause.getMessage()).mendedLike(List.of(cause));
    }

    private Refusal refusal(Upload upload, String cause) {
        return Refusal.unusable("Dataset " + before.name() + " stays as it was, since " + upload.fileName()
                + " cannot be read again. " + cause);
    }

    /** Call it inside a transaction. Each upload keeps its place, so that the same one wins where two overlap. */
    Result store(DatasetTransaction transaction, Dataset.@Nullable Kind kind) throws IOException {
        if (!Datasets.named(transaction.datasets(before.site()), before.site(), before.name())
                .equals(before)) {
            throw Refusal.unusable("Dataset " + before.name() + " changed while it was being read. Try again.");
        }
        Map<Channel, Summary> old = summaries(transaction, before);
        List<Upload> uploads = new ArrayList<>();
        for (Upload upload : before.uploads()) {
            Fresh again = fresh.get(upload.id());
            uploads.add(
                    again == null
                            ? upload
                            : transaction.replaceUpload(before.id(), upload, again.reading(), again.asGiven()));
        }
        for (Upload upload : uploads) {
            Fresh again = fresh.get(upload.id());
            try {
                if (again != null) {
                    DatasetMerge.requireFit(before.name(), again.reading(), uploads);
                }
            } catch (Refusal misfit) {
                throw refusal(upload, misfit.about(upload.fileName()));
            }
        }
        Dataset.Kind newKind = Objects.requireNonNullElse(kind, before.kind());
        Timeline timeline =
                new Dataset(before.id(), before.site(), before.name(), newKind, 0, uploads, null).timeline();
        int records = transaction.overlay(timeline, uploads).recorded().cardinality();
        transaction.updateDataset(before.id(), newKind, records);
        Dataset after =
                new Dataset(before.id(), before.site(), before.name(), newKind, records, uploads, before.recipe());
        return compare(old, summaries(transaction, after), after, transaction.rules(before.id()));
    }

    /** A channel's valid values. {@code hash} tells whether any of them differs. */
    private record Summary(long count, double mean, int hash) {}

    private static Map<Channel, Summary> summaries(DatasetTransaction transaction, Dataset dataset) throws IOException {
        LoggedValues overlay = transaction.overlay(dataset.timeline(), dataset.uploads());
        Map<Channel, Summary> summaries = new LinkedHashMap<>();
        for (Channel channel : dataset.channels()) {
            double[] values = overlay.values(channel);
            DoubleSummaryStatistics valid =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            summaries.put(channel, new Summary(valid.getCount(), valid.getAverage(), Arrays.hashCode(values)));
        }
        return summaries;
    }

    private Result compare(Map<Channel, Summary> old, Map<Channel, Summary> now, Dataset after, List<Rule> rules) {
        List<String> changes = new ArrayList<>();
        if (!before.timeline().equals(after.timeline())) {
            changes.add("The records ran from " + span(before) + ", and now run from " + span(after) + ".");
        }
        old.forEach((channel, was) -> {
            Summary is = now.get(channel);
            if (is == null) {
                changes.add("This channel is gone: " + described(channel) + ".");
            } else if (!is.equals(was) && (is.count() != was.count() || is.mean() != was.mean())) {
                changes.add("This channel changed: " + described(channel) + ", from " + figures(channel, was) + " to "
                        + figures(channel, is) + ".");
            }
        });
        List<String> warnings = new ArrayList<>();
        if (!changes.isEmpty() && !rules.isEmpty()) {
            warnings.add(
                    "The dataset has rules, which were made for its former values and times. Check that none now corrects a fault twice.");
        }
        List<String> added = now.keySet().stream()
                .filter(channel -> !old.containsKey(channel))
                .map(Rereading::described)
                .toList();
        if (!added.isEmpty()) {
            changes.add("These channels are new: " + Names.some(added) + ".");
        }
        return new Result(after, changes, warnings);
    }

    private static String span(Dataset dataset) {
        Timeline timeline = dataset.timeline();
        return timeline.time(0) + " to " + timeline.time(timeline.size() - 1);
    }

    private static String described(Channel channel) {
        Double height = channel.height();
        return "'" + channel.column() + "' (" + channel.quantity().spelling()
                + (height == null ? "" : "@" + Numbers.plain(height)) + ")";
    }

    private static String figures(Channel channel, Summary summary) {
        return (channel.quantity() == Quantity.DIRECTION ? "" : Numbers.plain(summary.mean(), 3) + " ") + "(n = "
                + summary.count() + ")";
    }
}
