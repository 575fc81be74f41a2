package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Dataset;
import kazami.ingest.catalogue.Dataset.Upload;
import kazami.ingest.catalogue.Site;
import kazami.ingest.link.Recipe;
import kazami.ingest.logger.Channel;
import org.jspecify.annotations.Nullable;

/** A dataset. Its format, zone and stamp are those of its newest file. */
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
        ZoneId zone,
        Stamp stamp,
        List<String> warnings,
        List<File> files,
        boolean stale,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FillAnswer filled) {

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
                filled != null
                        ? filled.warnings()
                        : dataset.uploads().stream()
                                .flatMap(upload -> upload.warnings().stream())
                                .distinct()
                                .toList(),
                filled);
    }

    public static DatasetAnswer named(Home home, String site, String dataset) throws IOException {
        Site found = home.sites().get(site);
        return of(home, found, home.datasets().get(found, dataset));
    }

    public static DatasetAnswer of(
            Dataset dataset, boolean synthetic, List<String> warnings, @Nullable FillAnswer filled) {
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
                newest.zone(),
                newest.stamp(),
                warnings,
                dataset.uploads().stream().map(File::of).toList(),
                filled != null && filled.stale(),
                filled);
    }
}
