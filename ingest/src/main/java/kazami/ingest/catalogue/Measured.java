package kazami.ingest.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.logger.Channel;
import kazami.ingest.logger.Quantity;

/**
 * One height of a dataset, with invalid values left out.
 *
 * @param recorded whether a slot has a record, even an invalid one
 * @param channels those that the series was made from
 */
public record Measured(Series series, IntPredicate recorded, List<Channel> channels) {
    private static final double LEAST_AVAILABILITY_PERCENT = 80;

    static Measured of(UploadRows rows, Dataset dataset, double height) throws IOException {
        String name = dataset.name() + "@" + Numbers.plain(height);
        Channel speedChannel = at(dataset, Quantity.SPEED, height)
                .orElseThrow(
                        () -> Refusal.unusable(name + ": no speed was measured at " + Numbers.plain(height) + " m. "
                                + (dataset.heights().isEmpty()
                                        ? "The dataset has none."
                                        : "Measured heights: " + Numbers.list(dataset.heights()) + ".")));
        // Of two anemometers at one height, the deviation whose title is most like the speed's.
        Optional<Channel> stdChannel = dataset.channels().stream()
                .filter(channel -> channel.quantity() == Quantity.STD && Objects.equals(channel.height(), height))
                .max(Comparator.comparingInt(channel -> Arrays.mismatch(
                        channel.column().toCharArray(), speedChannel.column().toCharArray())));
        // The nearest vane; one of unknown height is the last resort.
        Optional<Channel> vane = dataset.channels().stream()
                .filter(channel -> channel.quantity() == Quantity.DIRECTION)
                .min(Comparator.comparingDouble(
                        channel -> Math.abs(Objects.requireNonNullElse(channel.height(), 1e6) - height)));

        Timeline timeline = dataset.timeline();
        Overlay overlay = new Overlay(rows, timeline, dataset.uploads());
        double[] speed = usable(overlay, dataset, speedChannel);
        double[] std = stdChannel.isEmpty() ? Series.missing(speed.length) : overlay.values(stdChannel.get());
        double[] direction = vane.isEmpty() ? Series.missing(speed.length) : usable(overlay, dataset, vane.get());
        for (int slot = 0; slot < speed.length; slot++) {

            std[slot] = Double.isNaN(speed[slot]) ? Double.NaN : std[slot];
        }
        BitSet recorded = overlay.recorded();
        return new Measured(
                Series.ofSpeedDirectionStd(name, timeline, speed, direction, std),
                recorded::get,
                Stream.of(Optional.of(speedChannel), vane, stdChannel, at(dataset, Quantity.AVAILABILITY, height))
                        .flatMap(Optional::stream)
                        .toList());
    }

    /** A channel's values, less those of records in which a lidar measured too little at that height. */
    private static double[] usable(Overlay overlay, Dataset dataset, Channel channel) throws IOException {
        double[] values = overlay.values(channel);
        Double height = channel.height();
        Optional<Channel> share = height == null ? Optional.empty() : at(dataset, Quantity.AVAILABILITY, height);
        if (share.isPresent()) {
            double[] percent = overlay.values(share.get());
            for (int slot = 0; slot < values.length; slot++) {
                values[slot] = percent[slot] < LEAST_AVAILABILITY_PERCENT ? Double.NaN : values[slot];
            }
        }
        return values;
    }

    private static Optional<Channel> at(Dataset dataset, Quantity quantity, double height) {
        return dataset.channels().stream()
                .filter(channel -> channel.quantity() == quantity && Objects.equals(channel.height(), height))
                .findFirst();
    }
}
