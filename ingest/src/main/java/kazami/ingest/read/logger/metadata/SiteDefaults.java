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
import kazami.ingest.records.Sourced;
import kazami.ingest.records.Station;
import org.jspecify.annotations.Nullable;

/**
 * What a site's metadata says of its loggers.
 *
 * @param channels the meanings of columns, for any file that has them
 * @param units by title, where they are not the usual ones
 * @param ignored the titles of columns that are not to be read
 * @param stations JMA's list, the nearest to the site first
 */
public record SiteDefaults(
        ZoneId zone,
        List<Clock> clocks,
        List<Channel> channels,
        Map<String, String> units,
        List<String> ignored,
        List<Station> stations) {
    /** A logger's clock over a period of its own time, {@code to} exclusive. */
    public record Clock(
            LocalDateTime from,
            LocalDateTime to,
            @Nullable ZoneOffset offset,
            @Nullable Stamp stamp) {}

    public static SiteDefaults ofZone(ZoneId zone) {
        return new SiteDefaults(zone, List.of(), List.of(), Map.of(), List.of(), List.of());
    }

    public SiteDefaults inZone(ZoneId other) {
        return new SiteDefaults(other, clocks, channels, units, ignored, stations);
    }

    public SiteDefaults withStations(List<Station> nearestFirst) {
        return new SiteDefaults(zone, clocks, channels, units, ignored, nearestFirst);
    }

    /** Returns the height of the anemometer of the station that a download names, where JMA's list has it. */
    public Optional<Sourced<Double>> anemometer(String title) {
        List<Station> named =
                stations.stream().filter(one -> one.isTitled(title)).toList();
        return named.stream()
                .findFirst()
                .map(one -> named.size() == 1
                        ? new Sourced<>(
                                one.height(),
                                Sourced.Source.METADATA,
                                "JMA's list gives it for station " + one.number() + ", as it stood on the list's date.")
                        : Sourced.assumed(
                                one.height(),
                                "Several stations have this name, and the height is that of the nearest, "
                                        + one.number() + "."));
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
