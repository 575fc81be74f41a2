package kazami.ingest.read.logger.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.titles.TitleWord;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords.Column;
import kazami.ingest.records.Quantity;

/** Turns the columns that were read into those that are stored: components into wind, and intensity into a deviation. */
record StoredColumns(List<ValueColumn> columns, Findings findings) {
    private static final int MOST_LISTED = 4;

    List<Column> all() {
        List<Column> stored = new ArrayList<>();
        for (ValueColumn column : columns) {
            if (column.level >= 0 && !column.name.equals(column.candidate.name)) {
                findings.use(column.candidate.index, "Spread into a channel for each height or range.");
                if (column.quantity() != Quantity.U && column.quantity() != Quantity.V) {
                    findings.derive(column.name, "One height or range of a column.");
                }
            }
            switch (column.quantity()) {
                case U -> stored.addAll(wind(column, partner(column)));
                case V -> {}
                case TI -> stored.add(deviation(column, partner(column)));
                case AVAILABILITY -> stored.add(inPercent(column.converted()));
                default -> stored.add(column.converted());
            }
        }
        warnOfRejections();
        warnOfInvalid(stored);
        // Each gate of a long table keeps its own vane.
        boolean gates = columns.stream().anyMatch(column -> column.level > 0);
        warnOfTwins(stored.stream()
                .map(Column::channel)
                .filter(channel -> !gates || channel.quantity() == Quantity.SPEED)
                .toList());
        return stored;
    }

    private ValueColumn partner(ValueColumn column) {
        return columns.stream()
                .filter(other -> other.candidate.equals(column.candidate.sensor)
                        && (other.level == column.level || other.level < 0))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.unusable("'" + column.name + "' has no speed or other component at its height."));
    }

    private List<Column> wind(ValueColumn east, ValueColumn north) {
        double[] u = valid(east.converted());
        double[] v = valid(north.converted());
        String name = east.name + " & " + north.name;
        findings.use(east.candidate.index, "Taken as the eastward component.");
        findings.use(north.candidate.index, "Taken as the northward component.");
        if (east.candidate.named < 0 && !east.candidate.title.has(TitleWord.EASTWARD)) {
            findings.warn(
                    "U and V were taken as eastward and northward. A sonic's own axes may point otherwise: a vane-offset rule turns them.");
        }
        List<Column> wind = new ArrayList<>();
        if (columns.stream()
                .noneMatch(
                        other -> other.quantity() == Quantity.SPEED && Objects.equals(other.metres(), east.metres()))) {
            wind.add(derived(
                    name + " (speed)", Quantity.SPEED, east, u.length, record -> Math.hypot(u[record], v[record])));
        }
        wind.add(derived(
                name + " (direction)",
                Quantity.DIRECTION,
                east,
                u.length,
                record -> Directions.ofUv(u[record], v[record])));
        return wind;
    }

    private Column derived(String name, Quantity quantity, ValueColumn from, int size, IntToDoubleFunction value) {
        findings.derive(name, "Worked out from the two components.");
        return new Column(
                new Channel(name, quantity, from.metres()),
                IntStream.range(0, size).mapToDouble(value).toArray());
    }

    private Column deviation(ValueColumn intensity, ValueColumn anemometer) {
        Column ratio = intensity.converted();
        double[] share = valid(ratio);
        double[] speed = valid(anemometer.converted());
        findings.derive(
                intensity.name,
                intensity.unit.value() == Unit.PERCENT
                        ? "Turbulence intensity in percent, kept as its product with the speed."
                        : "Turbulence intensity as a fraction, kept as its product with the speed.");
        return new Column(
                new Channel(intensity.name, Quantity.STD, anemometer.metres()),
                IntStream.range(0, speed.length)
                        .mapToDouble(record -> share[record] * speed[record])
                        .toArray(),
                IntStream.range(0, ratio.rejected().length)
                        .mapToDouble(record -> ratio.rejected()[record] * speed[record])
                        .toArray());
    }

    private static double[] valid(Column column) {
        return Arrays.stream(column.values())
                .map(value -> column.channel().quantity().isValid(value) ? value : Double.NaN)
                .toArray();
    }

    private static Column inPercent(Column column) {
        boolean fractions = !column.channel().column().contains("%")
                && Arrays.stream(column.values()).noneMatch(value -> value > 1 && value <= 100);
        return fractions
                ? new Column(
                        column.channel(),
                        Arrays.stream(column.values()).map(value -> 100 * value).toArray(),
                        column.rejected())
                : column;
    }

    private void warnOfRejections() {
        long speeds = columns.stream()
                .filter(column -> column.quantity().givesSpeed())
                .mapToLong(ValueColumn::rejections)
                .sum();
        long directions = columns.stream()
                .filter(column -> column.quantity() == Quantity.DIRECTION)
                .mapToLong(ValueColumn::rejections)
                .sum();
        if (speeds + directions > 0) {
            findings.warn("Left out by the file's quality marks: " + speeds + " of its speeds and " + directions
                    + " of its directions.");
        }
    }

    /** A lidar's many gates get one warning, so that they bury no other. */
    private void warnOfInvalid(List<Column> stored) {
        List<Column> flawed = stored.stream()
                .filter(column -> column.channel().quantity() == Quantity.SPEED
                        || column.channel().quantity() == Quantity.DIRECTION)
                .filter(column -> invalid(column) > 0)
                .toList();
        boolean many = flawed.size() > MOST_LISTED;
        for (Column column :
                many ? List.of(Collections.max(flawed, Comparator.comparingLong(StoredColumns::invalid))) : flawed) {
            findings.warn("'" + column.channel().column() + "': " + invalid(column) + " of " + column.values().length
                    + " values are missing marks or out of range, and count as invalid."
                    + (many ? " So do as many or fewer in " + (flawed.size() - 1) + " other columns." : ""));
        }
    }

    private static long invalid(Column column) {
        return Arrays.stream(column.values())
                .filter(value ->
                        !Double.isNaN(value) && !column.channel().quantity().isValid(value))
                .count();
    }

    private void warnOfTwins(List<Channel> channels) {
        Map<String, Channel> firsts = new HashMap<>();
        for (Channel channel : channels) {
            if (channel.quantity() == Quantity.SPEED || channel.quantity() == Quantity.DIRECTION) {
                Double height = channel.height();
                String what = channel.quantity().spelling() + " at "
                        + (height == null ? "an unknown height" : Numbers.plain(height) + " m");
                Channel first = firsts.putIfAbsent(what, channel);
                if (first != null) {
                    findings.warn("'" + first.column() + "' and '" + channel.column() + "' are both " + what + ". "
                            + (channel.quantity() == Quantity.SPEED
                                    ? "A series takes the first, unless its name ends in :2 or the like."
                                    : "Series use the first; choose with columns or channel."));
                }
            }
        }
    }
}
