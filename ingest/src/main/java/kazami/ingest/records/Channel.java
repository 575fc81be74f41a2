package kazami.ingest.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of one column.
 *
 * @param column its title in the file
 * @param height m above ground or sea; never null in a stored channel whose quantity needs one
 */
public record Channel(
        String column, Quantity quantity, @Nullable Double height) {
    // This matches a gate in a title, such as "(Distance 160)".
    private static final Pattern GATE = Pattern.compile("\\([^()]+(\\([^()]*\\))? [\\d.]+\\)");

    /**
     * The channel of another quantity at this height. Of two sensors' deviations, it is the one whose title names this
     * sensor, else the one most alike. A second sensor never takes the first one's.
     */
    public Optional<Channel> sibling(Quantity wanted, List<Channel> channels) {
        List<Channel> others = level(wanted, channels);
        List<Channel> sensors = level(quantity, channels);
        if (sensors.size() > 1 && wanted.statisticOf() == quantity) {
            Map<Optional<Channel>, List<Channel>> byOwner = others.stream()
                    .collect(Collectors.groupingBy(other -> SensorNames.owner(other.column, sensors, Channel::column)));
            List<Channel> own = byOwner.get(Optional.of(this));
            if (own != null) {
                return own.stream().max(Comparator.comparingInt(this::likeness));
            }
            return byLikeness(
                    byOwner.getOrDefault(Optional.<Channel>empty(), List.of()),
                    sensors.stream()
                            .filter(sensor -> !byOwner.containsKey(Optional.of(sensor)))
                            .toList());
        }
        return others.stream().max(Comparator.comparingInt(this::likeness));
    }

    private Optional<Channel> byLikeness(List<Channel> others, List<Channel> sensors) {
        Optional<Channel> closest = others.stream().max(Comparator.comparingInt(this::likeness));
        int place = sensors.indexOf(this);
        if (place <= 0) {
            return closest;
        }
        return closest.filter(other -> likeness(other) > sensors.get(0).likeness(other))
                .or(() -> others.size() == sensors.size() ? Optional.of(others.get(place)) : Optional.empty());
    }

    private List<Channel> level(Quantity wanted, List<Channel> channels) {
        return channels.stream()
                .filter(other -> other.quantity == wanted && Objects.equals(other.height, height))
                .toList();
    }

    /** How far two titles agree: in a long table's gate above all, and then in their first letters. */
    private int likeness(Channel other) {
        return (sharesGateWith(other) ? 1000 : 0) + Arrays.mismatch(other.column.toCharArray(), column.toCharArray());
    }

    private boolean sharesGateWith(Channel other) {
        Matcher gate = GATE.matcher(column);
        return gate.find() && other.column.contains(gate.group());
    }

    /** The channel of a quantity that is nearest in height. One of unknown height is the last resort. */
    public Optional<Channel> nearest(Quantity wanted, List<Channel> channels) {
        return byNearness(wanted, channels).stream().findFirst();
    }

    /** Returns all channels of a quantity, in the order in which {@link #nearest} would take them. */
    public List<Channel> byNearness(Quantity wanted, List<Channel> channels) {
        return channels.stream()
                .filter(other -> other.quantity == wanted)
                .sorted(Comparator.comparingDouble(
                                (Channel other) -> Math.abs(Objects.requireNonNullElse(other.height, 1e6)
                                        - Objects.requireNonNullElse(height, 0.0)))
                        .thenComparing(other -> !sharesGateWith(other)))
                .toList();
    }
}
