package kazami.ingest.logger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import kazami.analysis.series.Directions;
import kazami.ingest.table.Figures;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/** Collects one column's values, in its quantity's own unit. */
final class ValueColumn {
    private final int index;
    private final int quality;
    private final BitSet rejected = new BitSet();
    private final Channel channel;
    private final @Nullable Unit unit;
    private final Notes unreadable;
    private double[] values = new double[256];
    private int size;

    /** {@code quality} is the column of JMA's codes for this one, or -1. */
    ValueColumn(int index, Channel channel, @Nullable Unit unit, int quality) {
        this.quality = quality;
        this.index = index;
        this.channel = channel;
        this.unit = unit != null && unit.measures(channel.quantity()) ? unit : null;
        unreadable = new Notes("where '" + channel.column() + "' is not a number");
    }

    int index() {
        return index;
    }

    void add(Row row, Figures figures) {
        String cell = row.cell(index);
        double value = figures.parse(cell);
        if (!Double.isNaN(value)) {
            value = unit == null ? value : unit.convert(value);
        } else if (!Figures.isMissingMark(cell)) {
            value = channel.quantity() == Quantity.DIRECTION ? compassPoint(cell) : value;
            if (Double.isNaN(value)) {
                unreadable.add(row.line(), cell);
            }
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        // 8 is good, and 5 good but for a little missing data.
        rejected.set(
                size, quality >= 0 && !Double.isNaN(value) && !row.cell(quality).matches("[58]"));
        values[size++] = value;
    }

    /** NNE or 北北東. */
    private static double compassPoint(String cell) {
        String name = cell.toUpperCase(Locale.ROOT)
                .replace('北', 'N')
                .replace('東', 'E')
                .replace('南', 'S')
                .replace('西', 'W');
        for (int sector = 0; sector < 16; sector++) {
            if (Directions.sectorName(sector, 16).equals(name)) {
                return 22.5 * sector;
            }
        }
        return Double.NaN;
    }

    double value(int record) {
        return values[record];
    }

    /** The values of the chosen records, after saying what could not be read. */
    LoggerRecords.Column finish(int[] records, List<String> warnings) {
        double[] chosen = Arrays.stream(records)
                .mapToDouble(record -> rejected.get(record) ? Double.NaN : values[record])
                .toArray();
        if (channel.quantity() == Quantity.SPEED || channel.quantity() == Quantity.DIRECTION) {
            // Loggers have missing marks of their own, so text is tolerated while most cells are numbers.
            unreadable.refuseAbove(50, size, "Mend the cells, or leave the column out with columns.");
        }
        unreadable.warn(warnings, "Those values are missing.");
        if (channel.quantity() == Quantity.DIRECTION
                && unit == null
                && channel.column().contains("風向")) {
            double[] seen = Arrays.stream(chosen)
                    .filter(Quantity.DIRECTION::isValid)
                    .distinct()
                    .toArray();
            if (seen.length >= 5
                    && chosen.length >= 48
                    && Arrays.stream(seen).allMatch(value -> value <= 36 && value == Math.rint(value))) {
                warnings.add(
                        "'" + channel.column()
                                + "' holds only whole numbers up to 36, and was read as degrees. If they are JMA's codes, add (16方位) or (36方位) to its title.");
            }
        }
        boolean fractions = channel.quantity() == Quantity.AVAILABILITY
                && !channel.column().contains("%")
                && Arrays.stream(chosen).noneMatch(value -> value > 1 && value <= 100);
        return new LoggerRecords.Column(
                channel,
                fractions ? Arrays.stream(chosen).map(value -> 100 * value).toArray() : chosen,
                rejected.isEmpty()
                        ? new double[0]
                        : Arrays.stream(records)
                                .mapToDouble(record -> rejected.get(record) ? values[record] : Double.NaN)
                                .toArray());
    }
}
