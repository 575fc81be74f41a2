package kazami.ingest.read.logger.times;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.TenMinute;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.LoggerRecords.Column;
import kazami.ingest.records.Quantity;

/** Averages finer records onto ten minutes. A mean needs two thirds of the valid values that its period can hold. */
public final class TenMinutes {
    public static final int SECONDS = TenMinute.SECONDS;
    // Records this close are samples, whose spread is the turbulence.
    private static final int SAMPLE_SECONDS = 30;

    private final LoggerRecords fine;
    // These are the indices of the first record of each ten minutes, and then the end.
    private final int[] bounds;

    private TenMinutes(LoggerRecords fine) {
        this.fine = fine;
        int count = fine.starts().length;
        bounds = IntStream.rangeClosed(0, count)
                .filter(i -> i == 0 || i == count || start(i) != start(i - 1))
                .toArray();
    }

    public static LoggerRecords of(LoggerRecords fine) {
        return new TenMinutes(fine).average();
    }

    private long start(int record) {
        return Math.floorDiv(fine.starts()[record] + fine.step().toSeconds() / 2, SECONDS) * SECONDS;
    }

    private LoggerRecords average() {
        List<Column> columns = new ArrayList<>();
        for (Column column : fine.columns()) {
            Channel channel = column.channel();
            IntToDoubleFunction values = valid(column);
            columns.add(new Column(
                    channel,
                    switch (channel.quantity()) {
                        case DIRECTION -> directions(values);
                        case STD ->
                            spread(
                                    sibling(channel, Quantity.SPEED)
                                            .map(this::valid)
                                            .orElse(i -> 0),
                                    values);
                        case GUST, MAXIMUM -> highest(values);
                        case DIRECTION_STD -> directionSpread(channel, values);
                        default -> means(values);
                    }));
            if (channel.quantity() == Quantity.SPEED
                    && fine.step().toSeconds() <= SAMPLE_SECONDS
                    && sibling(channel, Quantity.STD).isEmpty()) {
                columns.add(new Column(
                        new Channel(channel.column() + " (std)", Quantity.STD, channel.height()),
                        spread(values, i -> 0)));
            }
        }
        List<String> warnings = new ArrayList<>(fine.warnings());
        warnings.add("Records " + fine.step() + " apart were averaged to ten minutes.");
        long[] starts = Arrays.stream(bounds, 0, bounds.length - 1)
                .mapToLong(this::start)
                .toArray();
        Duration step = Duration.ofSeconds(SECONDS);
        return new LoggerRecords(
                fine.format(),
                fine.zone(),
                fine.stamp(),
                step,
                step,
                fine.dates(),
                starts,
                columns,
                warnings,
                fine.account());
    }

    private Optional<Column> sibling(Channel channel, Quantity quantity) {
        return channel.sibling(quantity, fine.channels())
                .map(found -> fine.columns().get(fine.channels().indexOf(found)));
    }

    private IntToDoubleFunction valid(Column column) {
        Quantity quantity = column.channel().quantity();
        double[] share = quantity == Quantity.AVAILABILITY || column.channel().height() == null
                ? null
                : sibling(column.channel(), Quantity.AVAILABILITY)
                        .map(Column::values)
                        .orElse(null);
        return i -> quantity.isValid(column.values()[i]) && !(share != null && share[i] < Quantity.LEAST_AVAILABILITY)
                ? column.values()[i]
                : Double.NaN;
    }

    private double[] means(IntToDoubleFunction values) {
        long holds = SECONDS / fine.step().toSeconds();
        return IntStream.range(0, bounds.length - 1)
                .mapToDouble(slot -> {
                    DoubleSummaryStatistics valid = IntStream.range(bounds[slot], bounds[slot + 1])
                            .mapToDouble(values)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return valid.getCount() > 0 && 3 * valid.getCount() >= 2 * holds ? valid.getAverage() : Double.NaN;
                })
                .toArray();
    }

    private double[] directions(IntToDoubleFunction degrees) {
        double[] east = means(i -> Math.sin(Math.toRadians(degrees.applyAsDouble(i))));
        double[] north = means(i -> Math.cos(Math.toRadians(degrees.applyAsDouble(i))));
        return IntStream.range(0, east.length)
                .mapToDouble(slot -> Directions.ofUnitVectorMean(east[slot], north[slot]))
                .toArray();
    }

    private double[] highest(IntToDoubleFunction values) {
        double[] means = means(values);
        return IntStream.range(0, means.length)
                .mapToDouble(slot -> Double.isNaN(means[slot])
                        ? Double.NaN
                        : IntStream.range(bounds[slot], bounds[slot + 1])
                                .mapToDouble(values)
                                .filter(Double::isFinite)
                                .max()
                                .orElseThrow())
                .toArray();
    }

    /** Computes the spread as {@link #spread} does, from each direction's departure from its period's mean. */
    private double[] directionSpread(Channel channel, IntToDoubleFunction std) {
        IntToDoubleFunction vane =
                sibling(channel, Quantity.DIRECTION).map(this::valid).orElse(i -> 0);
        double[] mean = directions(vane);
        double[] departure = new double[fine.starts().length];
        for (int slot = 0; slot < mean.length; slot++) {
            for (int record = bounds[slot]; record < bounds[slot + 1]; record++) {
                departure[record] = Directions.difference(vane.applyAsDouble(record), mean[slot]);
            }
        }
        return spread(record -> departure[record], std);
    }

    /** The spread within the records plus the spread between them. */
    private double[] spread(IntToDoubleFunction speed, IntToDoubleFunction std) {
        double[] mean = means(i -> speed.applyAsDouble(i) + 0 * std.applyAsDouble(i));
        double[] square = means(i -> Math.pow(speed.applyAsDouble(i), 2) + Math.pow(std.applyAsDouble(i), 2));
        return IntStream.range(0, mean.length)
                .mapToDouble(slot -> Math.sqrt(Math.max(0, square[slot] - mean[slot] * mean[slot])))
                .toArray();
    }
}
