package kazami.ingest.read.logger.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.RowFlaws;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Collects one column's values as they are written; of a long table, those of one level. */
final class ValueColumn {
    private static final Pattern CALM = Pattern.compile("(?i)calm|静穏");
    private static final double[] NINES = {99, 99.9, 99.99};

    final CandidateColumn candidate;
    final String name;
    final @Nullable Sourced<Double> height;
    /** The place of its level in a long table, or -1. */
    final int level;

    Sourced<Unit> unit;

    private final RowFlaws unreadable;
    private final RowFlaws calms;
    private BitSet rejected = new BitSet();
    // These records were written as compass points, which no unit converts.
    private BitSet literal = new BitSet();
    private double[] values = new double[0];
    private int cells;

    ValueColumn(CandidateColumn candidate, String name, @Nullable Sourced<Double> height, int level) {
        this.candidate = candidate;
        this.name = name;
        this.height = height;
        this.level = level;
        unit = Objects.requireNonNull(candidate.unit);
        unreadable = new RowFlaws("where '" + name + "' is not a number");
        calms = new RowFlaws("where '" + name + "' says calm");
    }

    Quantity quantity() {
        return candidate.quantity;
    }

    @Nullable
    Double metres() {
        return height == null ? null : height.value();
    }

    void set(int record, Row row, NumberParser figures) {
        String cell = row.cell(candidate.index);
        double value = figures.parse(cell);
        boolean bad = false;
        if (Double.isNaN(value) && !cell.isEmpty()) {
            // JMA writes ")" after a value that lacks a little data, "]" after one that lacks too much, and "#" after a
            // doubtful one.
            char mark = cell.charAt(cell.length() - 1);
            bad = mark == ']' || mark == '#';
            String text =
                    bad || mark == ')' ? cell.substring(0, cell.length() - 1).strip() : cell;
            value = ofText(record, text, row.line(), figures);
        }
        if (record >= values.length) {
            int known = values.length;
            values = Arrays.copyOf(values, Math.max(256, 2 * record));
            Arrays.fill(values, known, values.length, Double.NaN);
        }
        values[record] = value;
        cells++;
        if (!Double.isNaN(value) && (bad || candidate.rejects.test(row))) {
            rejected.set(record);
        }
    }

    private double ofText(int record, String text, long line, NumberParser figures) {
        double value = figures.parse(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (quantity() == Quantity.SPEED && CALM.matcher(text).matches()) {
            calms.add(line, "");
            return 0;
        }
        if (NumberParser.isMissingMark(text)) {
            return Double.NaN;
        }
        value = quantity() == Quantity.DIRECTION ? compassPoint(text) : Double.NaN;
        if (Double.isNaN(value)) {
            unreadable.add(line, text);
        } else {
            literal.set(record);
        }
        return value;
    }

    /** Reads a compass point such as NNE, north-northeast or 北北東. */
    private static double compassPoint(String cell) {
        String name = cell.toUpperCase(Locale.ROOT)
                .replace('北', 'N')
                .replace('東', 'E')
                .replace('南', 'S')
                .replace('西', 'W');
        name = name.length() > 3 ? name.replaceAll("ORTH|OUTH|AST|EST|[- ]", "") : name;
        for (int sector = 0; sector < 16; sector++) {
            if (Directions.sectorName(sector, 16).equals(name)) {
                return Directions.POINT_DEGREES * sector;
            }
        }
        return Double.NaN;
    }

    /** Returns a record's value as it was written, before any conversion. */
    double value(int record) {
        return record < values.length ? values[record] : Double.NaN;
    }

    /** Keeps the chosen records, in their order, after saying what could not be read. */
    void keep(int[] records, Findings findings) {
        if (quantity().givesSpeed() || (quantity() == Quantity.DIRECTION && candidate.named >= 0)) {
            // Loggers have missing marks of their own, so text is tolerated while most cells are numbers.
            unreadable.refuseAbove(50, cells, "Mend the cells, or leave the column out with columns.", "columns");
        }
        unreadable.warn(findings.warnings, "Those values are missing.");
        calms.warn(findings.warnings, "They count as 0 m/s.");
        values = Arrays.stream(records).mapToDouble(this::value).toArray();
        rejected = chosen(rejected, records);
        literal = chosen(literal, records);
    }

    private static BitSet chosen(BitSet marks, int[] records) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < records.length && !marks.isEmpty(); i++) {
            chosen.set(i, marks.get(records[i]));
        }
        return chosen;
    }

    int rejections() {
        return rejected.cardinality();
    }

    /** The numbers as written, rising, less those that the file marks as bad. */
    double[] sorted() {
        return IntStream.range(0, values.length)
                .filter(record -> !rejected.get(record) && !literal.get(record) && !Double.isNaN(values[record]))
                .mapToDouble(record -> values[record])
                .sorted()
                .toArray();
    }

    /** Returns the column converted to its quantity's own unit. */
    LoggerRecords.Column converted() {
        Unit from = unit.value();
        // In knots or mph, the missing mark 99 would pass for a storm. A real one has values near it.
        boolean ninesAreMarks = quantity().inSpeedUnits()
                && from.convert(99) > 20
                && Arrays.stream(values).noneMatch(value -> value > 85 && value < 99);
        double[] good = new double[values.length];
        double[] bad = new double[rejected.isEmpty() ? 0 : values.length];
        for (int record = 0; record < values.length; record++) {
            double value = values[record];
            boolean asWritten =
                    literal.get(record) || (ninesAreMarks && value >= 99 && Arrays.binarySearch(NINES, value) >= 0);
            value = asWritten ? value : from.convert(value);
            good[record] = rejected.get(record) ? Double.NaN : value;
            if (bad.length > 0) {
                bad[record] = rejected.get(record) ? value : Double.NaN;
            }
        }
        return new LoggerRecords.Column(new Channel(name, quantity(), metres()), good, bad);
    }
}
