package kazami.server.api;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.catalogue.Dataset;
import kazami.ingest.catalogue.Dataset.Upload;
import kazami.ingest.logger.Channel;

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
        List<File> files) {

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

    public static DatasetAnswer of(Dataset dataset, boolean synthetic) {
        return of(
                dataset,
                synthetic,
                dataset.uploads().stream()
                        .flatMap(upload -> upload.warnings().stream())
                        .distinct()
                        .toList());
    }

    static DatasetAnswer of(Dataset dataset, boolean synthetic, List<String> warnings) {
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
                dataset.uploads().stream().map(File::of).toList());
    }
}
