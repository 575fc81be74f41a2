package kazami.ingest.read.logger.metadata;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.records.Channel;
import org.jspecify.annotations.Nullable;

/**
 * What a site's metadata says of its loggers.
 *
 * @param channels the meanings of columns, for any file that has them
 * @param units by title, where they are not the usual ones
 * @param ignored the titles of columns that are not to be read
 */
public record SiteDefaults(
        ZoneId zone, List<Clock> clocks, List<Channel> channels, Map<String, String> units, List<String> ignored) {
    /** A logger's clock over a period of its own time, {@code to} exclusive. */
    public record Clock(
            LocalDateTime from,
            LocalDateTime to,
            @Nullable ZoneOffset offset,
            @Nullable Stamp stamp) {}

    public static SiteDefaults ofZone(ZoneId zone) {
        return new SiteDefaults(zone, List.of(), List.of(), Map.of(), List.of());
    }

    public SiteDefaults inZone(ZoneId other) {
        return new SiteDefaults(other, clocks, channels, units, ignored);
    }

    /** What the clocks that ran between a file's first and last record agree on. {@code option} settles it where they do not. */
    public <T> Optional<T> agreed(
            LocalDateTime first, LocalDateTime last, Function<Clock, @Nullable T> setting, String option) {
        List<T> values = clocks.stream()
                .filter(clock -> !clock.from().isAfter(last) && clock.to().isAfter(first))
                .map(setting)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw Refusal.unusable("the site's metadata gives more than one " + option + " for its period, " + values
                            + ". Split the file where that changes, or give " + option + ".")
                    .mendedBy(option);
        }
        return values.stream().findFirst();
    }
}
