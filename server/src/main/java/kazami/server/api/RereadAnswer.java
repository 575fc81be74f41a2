package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.ingest.load.logger.LoggerImport;
import kazami.ingest.load.logger.Rereading;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;

/**
 * A dataset after its files were read again from their originals.
 *
 * @param changes a sentence for each difference from what was stored
 */
public record RereadAnswer(String site, @JsonUnwrapped DatasetAnswer dataset, boolean dryRun, List<String> changes) {
    /** Each file keeps the options that it was imported with, but for those in the request. */
    public static RereadAnswer run(Home home, Site site, String dataset, Request request) throws IOException {
        SiteDefaults habits = SiteMetadata.habits(home, site);
        boolean dryRun = request.flag(Parameter.DRY_RUN);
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
        options.keySet().removeAll(List.of(Parameter.FILENAME.key(), Parameter.DRY_RUN.key()));
        return Request.of(options, ImportOptions.PARAMETERS);
    }
}
