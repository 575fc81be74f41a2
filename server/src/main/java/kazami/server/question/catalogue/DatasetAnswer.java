package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.joined;
import static kazami.server.document.Value.prose;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import kazami.analysis.Message;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.site.Recipe;
import kazami.ingest.records.Channel;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Dataset.Upload;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.question.series.FillAnswer;
import org.jspecify.annotations.Nullable;

/**
 * A dataset. Its format, zone and stamp are those of its newest file.
 *
 * @param cups the series of each anemometer
 * @param reading null where no file has an account
 */
public record DatasetAnswer(
        String id,
        Dataset.Kind kind,
        boolean synthetic,
        String format,
        int records,
        Instant first,
        Instant last,
        Duration step,
        List<Double> heights,
        List<Channel> channels,
        List<Named> cups,
        ZoneId zone,
        Stamp stamp,
        @JsonUnwrapped @Nullable AccountAnswer reading,
        @Message List<String> warnings,
        List<File> files,
        boolean stale,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FillAnswer filled)
        implements Answer {

    private static final int LISTED_FILES = 20;

    /** A series' name, and the column of its speed. */
    public record Named(String name, String column) {}

    public record File(
            String name,
            String sha256,
            String format,
            int records,
            Instant first,
            Instant last,
            ZoneId zone,
            Stamp stamp) {
        static File of(Upload upload) {
            return new File(
                    upload.fileName(),
                    upload.fileSha256(),
                    upload.format(),
                    upload.records(),
                    Instant.ofEpochSecond(upload.first()),
                    Instant.ofEpochSecond(upload.last()),
                    upload.zone(),
                    upload.stamp());
        }
    }

    public static DatasetAnswer of(Home home, Site site, Dataset dataset) throws IOException {
        FillAnswer filled = dataset.recipe() == null ? null : FillAnswer.of(home, site, Recipe.read(dataset.recipe()));
        return of(
                dataset,
                home.synthetic(),
                filled != null ? filled.warnings() : dataset.warnings(),
                dataset.account(),
                filled);
    }

    public static DatasetAnswer named(Home home, String site, String dataset) throws IOException {
        Site found = home.sites().get(site);
        return of(home, found, home.datasets().get(found, dataset));
    }

    public static DatasetAnswer of(
            Dataset dataset,
            boolean synthetic,
            List<String> warnings,
            @Nullable ReadingAccount account,
            @Nullable FillAnswer filled) {
        Upload newest = dataset.newest();
        Timeline timeline = dataset.timeline();
        return new DatasetAnswer(
                dataset.name(),
                dataset.kind(),
                synthetic,
                newest.format(),
                dataset.records(),
                timeline.time(0),
                timeline.time(timeline.size() - 1),
                Duration.ofSeconds(timeline.step()),
                dataset.heights(),
                dataset.channels(),
                dataset.cups().stream()
                        .map(cup -> new Named(
                                dataset.name() + "@" + cup.suffix(),
                                cup.channel().column()))
                        .toList(),
                newest.zone(),
                newest.stamp(),
                account == null ? null : AccountAnswer.of(account),
                warnings,
                dataset.uploads().stream().map(File::of).toList(),
                filled != null && filled.stale(),
                filled);
    }

    @Override
    public void layOut(Document doc) {

        doc.note(
                "{0} ({1}): {2} record{s} at {3}, {4}, in {5} file{s}.",
                id, kind, records, step, Value.span(first, last), files.size());
        if (filled != null) {
            filled.addTo(doc);
        } else {
            doc.note("Read as {0}, in zone {1}, each time marking its period's {2}.", format, zone, stamp);
        }
        Map<String, Value> notes = new HashMap<>();
        BinaryOperator<Value> both = (first, second) -> joined("  ", List.of(first, second));
        cups.forEach(cup -> notes.merge(cup.column, Value.of(cup.name), both));
        if (reading != null) {
            reading.addSettingsTo(doc);
            reading.account().uses().forEach(use -> notes.merge(use.column(), prose(use.use()), both));
        }
        doc.table(MAIN, "Columns", channels)
                .column("Column", Channel::column)
                .column("Quantity", Channel::quantity)
                .column("Height", "m", Channel::height)
                .column("Series or note", channel -> notes.getOrDefault(channel.column(), Value.of("")));
        if (reading != null) {
            reading.addOtherColumnsTo(doc, channels);
        }
        doc.warn(warnings);
    }

    /** Adds what a report says of the dataset: its files, and what was assumed in reading them. */
    public Document addFilesTo(Document doc) {
        // The members of one archive share its checksum, and make one row.
        List<List<File>> groups = List.copyOf(files.stream()
                .collect(Collectors.groupingBy(
                        file -> List.of(file.sha256, file.format, file.zone, file.stamp),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        doc.note("{0} record{s}, {1}.", records, Value.span(first, last))
                .table(MAIN, "Files", groups.subList(0, Math.min(groups.size(), LISTED_FILES)))
                .column(
                        "File",
                        group -> group.size() == 1
                                ? group.get(0).name
                                : Value.phrase("{0} and {1} more", group.get(0).name, group.size() - 1))
                .column("Format", group -> group.get(0).format)
                .column("Time zone", group -> group.get(0).zone)
                .column("Times mark the", group -> group.get(0).stamp)
                .column(
                        "Records",
                        group -> group.stream().mapToInt(File::records).sum())
                .column("SHA-256", group -> group.get(0).sha256.substring(0, 16));
        if (groups.size() > LISTED_FILES) {
            doc.note(
                    "These are the first {0} of {1} files. The dataset's JSON has them all.",
                    LISTED_FILES, groups.size());
        }
        if (reading != null) {
            reading.addAssumptionsTo(doc);
        }
        if (files.size() <= LISTED_FILES) {
            return doc.warn(warnings);
        }
        // A day's file says little of the whole. A doubt that touches many records comes again with each answer.
        warnings.forEach(warning -> doc.note("In one or more of the files: {0}", prose(warning)));
        return doc;
    }
}
