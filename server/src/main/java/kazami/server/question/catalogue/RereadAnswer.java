package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.prose;
import static kazami.server.question.catalogue.ImportParameters.DRY_RUN;
import static kazami.server.request.SharedParameters.FILENAME;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.ingest.load.logger.LoggerImport;
import kazami.ingest.load.logger.Rereading;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Json;
import kazami.server.document.Document;
import kazami.server.request.Request;

/**
 * A dataset after its files were read again from their originals.
 *
 * @param changes a sentence for each difference from what was stored
 */
public record RereadAnswer(
        String site,
        @JsonUnwrapped DatasetAnswer dataset,
        boolean dryRun,
        @Message List<String> changes) implements Answer {
    /** Each file keeps the options that it was imported with, but for those in the request. */
    public static RereadAnswer run(Home home, Site site, String dataset, Request request) throws IOException {
        SiteDefaults habits = SiteMetadata.habits(home, site);
        boolean dryRun = request.flag(DRY_RUN);
        Rereading.Result result = LoggerImport.into(home)
                .reread(
                        site,
                        dataset,
                        (asGiven, zone) -> ImportOptions.settings(habits.inZone(zone), over(asGiven, request)),
                        ImportOptions.kind(request),
                        dryRun);
        Dataset now = result.dataset();
        return new RereadAnswer(
                site.id(),
                DatasetAnswer.of(
                        now,
                        home.synthetic(),
                        Stream.concat(result.warnings().stream(), now.warnings().stream())
                                .toList(),
                        now.account(),
                        null),
                dryRun,
                result.changes());
    }

    private static Request over(String asGiven, Request request) throws IOException {
        Map<String, List<String>> options = Json.MAPPER.readValue(asGiven, new TypeReference<>() {});
        options.putAll(request.given());
        options.keySet().removeAll(List.of(FILENAME.key(), DRY_RUN.key()));
        return Request.of(options, ImportOptions.PARAMETERS);
    }

    @Override
    public void layOut(Document doc) {
        doc.about(ZoneOffset.UTC, dataset.synthetic());
        if (dryRun) {
            doc.note("Dry run: nothing was stored.");
        }
        doc.note(
                changes.isEmpty() ? "{0}/{1}: read again, with the same records." : "{0}/{1}: read again.",
                site,
                dataset.id());
        changes.forEach(change -> doc.note("  {0}", prose(change)));
        dataset.layOut(doc.gap());
    }

    public static void list(Document doc, List<RereadAnswer> answers) {
        answers.forEach(answer -> answer.layOut(doc.section(MAIN, 2, "{0}/{1}", answer.site, answer.dataset.id())));
    }
}
