package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.logger.ImportResult;
import kazami.ingest.load.logger.ImportSettings;
import kazami.ingest.load.logger.LoggerImport;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Table;
import kazami.server.request.Request;

/**
 * An upload: the dataset as it now is, with this upload's warnings and account.
 *
 * @param added records at times that the dataset lacked
 * @param refused a message for each file that was left out
 */
public record ImportAnswer(
        @JsonUnwrapped DatasetAnswer dataset,
        boolean created,
        int added,
        boolean dryRun,
        List<FirstRow> firstRows,
        @Message List<String> refused)
        implements Answer {
    /** A record as it was read, by column, in the units that Kazami uses. */
    public record FirstRow(Instant time, Map<String, Double> values) {
        private static final int SHOWN = 5;

        static List<FirstRow> of(LoggerRecords records) {
            return IntStream.range(0, Math.min(SHOWN, records.starts().length))
                    .mapToObj(record -> {
                        Map<String, Double> values = new LinkedHashMap<>();
                        records.columns()
                                .forEach(column -> values.put(column.channel().column(), column.values()[record]));
                        return new FirstRow(Instant.ofEpochSecond(records.starts()[record]), values);
                    })
                    .toList();
        }
    }

    public static ImportAnswer run(Home home, Site site, String dataset, List<NamedFile> files, Request request)
            throws IOException {
        ImportSettings settings = ImportOptions.settings(SiteMetadata.habits(home, site), request);
        ImportResult imported = LoggerImport.into(home).importFiles(site, dataset, files, settings);
        return new ImportAnswer(
                DatasetAnswer.of(imported.dataset(), home.synthetic(), imported.warnings(), imported.account(), null),
                imported.created() && !settings.dryRun(),
                imported.added(),
                settings.dryRun(),
                imported.firstRecords() == null ? List.of() : FirstRow.of(imported.firstRecords()),
                imported.refused());
    }

    @Override
    public void layOut(Document doc) {
        doc.about(dataset.zone(), dataset.synthetic())
                .note(
                        dryRun ? "Dry run: nothing was stored. It would add {0} record{s}." : "Added {0} record{s}.",
                        added);
        dataset.layOut(doc);
        if (dryRun && !firstRows.isEmpty()) {
            Table<String> table =
                    doc.table(MAIN, "First records", firstRows.get(0).values.keySet());
            table.time("First records", column -> column);
            firstRows.forEach(
                    row -> table.number(row.time, "", 2, column -> row.values.getOrDefault(column, Double.NaN)));
        }
        doc.notices(Notice.REFUSED, refused);
    }
}
