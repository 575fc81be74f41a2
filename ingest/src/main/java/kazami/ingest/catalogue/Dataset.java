package kazami.ingest.catalogue;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.logger.Channel;
import kazami.ingest.logger.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The records of one instrument at a site: its uploads laid over one another.
 *
 * @param records the times that have a record in any upload
 * @param uploads oldest first; at least one
 * @param recipe how a filled series was made, as JSON; null for a measurement
 */
public record Dataset(
        long id,
        String site,
        String name,
        Kind kind,
        int records,
        List<Upload> uploads,
        @Nullable String recipe) {
    public enum Kind {
        MAST,
        LIDAR,
        FLOATING_LIDAR,
        SCANNING_LIDAR,
        STATION,
        /** Gaps filled by MCP. */
        FILLED
    }

    /** One file as it was read. Times are period starts in seconds since 1970 UTC. */
    public record Upload(
            long id,
            String fileName,
            String fileSha256,
            String contentSha256,
            String readingSha256,
            String format,
            ZoneId zone,
            Stamp stamp,
            long step,
            long period,
            long first,
            long last,
            int records,
            List<Channel> channels,
            List<String> warnings) {}

    public Upload newest() {
        return uploads.get(uploads.size() - 1);
    }

    /** From the first record to the last. */
    public Timeline timeline() {
        long first = uploads.stream().mapToLong(Upload::first).min().orElseThrow();
        long last = uploads.stream().mapToLong(Upload::last).max().orElseThrow();
        long step = newest().step();
        return new Timeline(
                first, step, newest().period(), newest().stamp(), Math.toIntExact((last - first) / step + 1));
    }

    /** In the order in which they first came. */
    public List<Channel> channels() {
        return channelsOf(uploads);
    }

    static List<Channel> channelsOf(List<Upload> uploads) {
        return uploads.stream()
                .flatMap(upload -> upload.channels().stream())
                .distinct()
                .toList();
    }

    /** The heights that have a speed, rising. */
    public List<Double> heights() {
        return channels().stream()
                .filter(channel -> channel.quantity() == Quantity.SPEED)
                .map(Channel::height)
                .distinct()
                .sorted()
                .toList();
    }

    /** The first anemometer at a height. */
    Channel speedAt(double height) {
        return channels().stream()
                .filter(channel -> channel.quantity() == Quantity.SPEED && Objects.equals(channel.height(), height))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable(name + "@" + Numbers.plain(height) + ": no speed was measured at "
                        + Numbers.plain(height) + " m. "
                        + (heights().isEmpty()
                                ? "The dataset has none."
                                : "Measured heights: " + Numbers.list(heights()) + ". Or give extrapolate=true.")));
    }
}
