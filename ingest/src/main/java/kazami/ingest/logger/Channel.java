package kazami.ingest.logger;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of one column.
 *
 * @param column its title in the file
 * @param height m above ground or sea; never null for speed, std or availability
 */
public record Channel(
        String column, Quantity quantity, @Nullable Double height) {
    /** The channel of another quantity at this height. Of two anemometers' deviations, it is the one most alike in title. */
    public Optional<Channel> sibling(Quantity wanted, List<Channel> channels) {
        return channels.stream()
                .filter(other -> other.quantity == wanted && Objects.equals(other.height, height))
                .max(Comparator.comparingInt(
                        other -> Arrays.mismatch(other.column.toCharArray(), column.toCharArray())));
    }

    /** The channel of a quantity that is nearest in height. One of unknown height is the last resort. */
    public Optional<Channel> nearest(Quantity wanted, List<Channel> channels) {
        return channels.stream()
                .filter(other -> other.quantity == wanted)
                .min(Comparator.comparingDouble(other -> Math.abs(
                        Objects.requireNonNullElse(other.height, 1e6) - Objects.requireNonNullElse(height, 0.0))));
    }
}
