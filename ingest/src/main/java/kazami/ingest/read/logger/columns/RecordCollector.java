package kazami.ingest.read.logger.columns;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.Limit;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.RowFlaws;
import kazami.ingest.read.logger.times.RecordSlots;
import kazami.ingest.read.logger.times.RecordTimes;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Gathers a table's rows into records. A long table's rows of one time make one record. */
public final class RecordCollector {
    private final Findings findings;
    private final @Nullable TableLevels levels;
    private final QualityMarks marks;
    private final NumberParser figures;
    private final RecordTimes times = new RecordTimes();
    private final List<ValueColumn> columns = new ArrayList<>();
    // These are the columns that each level's rows fill. A table that is not long has one level.
    private final List<List<ValueColumn>> byLevel = new ArrayList<>();
    private final List<JmaHomogeneity> homogeneity = new ArrayList<>();
    private final Map<WrittenTime, Integer> recordsByTime = new HashMap<>();
    private final List<BitSet> filled = new ArrayList<>();
    private final RowFlaws levelless = new RowFlaws("with no height or range");

    public RecordCollector(LoggerFormat.Clues clues, Dialect dialect, ColumnChoice.Chosen chosen) {
        findings = clues.findings();
        levels = chosen.levels();
        marks = new QualityMarks(clues, dialect, chosen.candidates());
        figures = NumberParser.of(
                clues.header().records(),
                chosen.candidates().stream()
                        .mapToInt(candidate -> candidate.index)
                        .toArray());
        int count = levels == null ? 1 : levels.values().size();
        Limit.COLUMNS.check((long) count * chosen.candidates().size());
        for (int level = 0; level < count; level++) {
            byLevel.add(new ArrayList<>());
            filled.add(new BitSet());
        }
        for (CandidateColumn candidate : chosen.candidates()) {
            if (levels != null && levels.covers(candidate)) {
                spread(candidate, levels);
            } else {
                ValueColumn column = new ValueColumn(candidate, candidate.name, candidate.height, -1);
                columns.add(column);
                byLevel.forEach(level -> level.add(column));
                if (candidate.quantity == Quantity.SPEED && dialect.homogeneity.containsKey(candidate.index)) {
                    homogeneity.add(new JmaHomogeneity(column, dialect.homogeneity.getOrDefault(candidate.index, -1)));
                }
            }
        }
    }

    private void spread(CandidateColumn candidate, TableLevels over) {
        for (int level = 0; level < byLevel.size(); level++) {
            Sourced<Double> height = over.height(candidate.height, level);
            if (height.assumed() && candidate.quantity.givesSpeed()) {
                findings.warned(height, "height");
            }
            ValueColumn column = new ValueColumn(candidate, over.name(candidate.name, level), height, level);
            columns.add(column);
            byLevel.get(level).add(column);
        }
    }

    public RecordTimes times() {
        return times;
    }

    /** {@code date} is the date as written, for messages. */
    public void add(Row row, WrittenTime written, String date) {
        int level = levels == null ? 0 : levels.of(row);
        if (level < 0) {
            levelless.add(row.line(), row.text());
            return;
        }
        int record = levels == null ? -1 : recordsByTime.getOrDefault(written, -1);
        // A level that comes twice at one time starts another record, to be judged as any repeated time is.
        if (record < 0 || filled.get(level).get(record)) {
            record = times.size();
            if (record % 4096 == 0) {
                Limit.SERIES_SLOTS.check(record);
            }
            times.add(row.line(), written, date);
        }
        if (levels != null) {
            recordsByTime.put(written, record);
            filled.get(level).set(record);
        }
        for (ValueColumn column : byLevel.get(level)) {
            column.set(record, row, figures);
        }
        for (JmaHomogeneity numbers : homogeneity) {
            numbers.set(record, row);
        }
        marks.watch(row);
    }

    public boolean same(int record, int other) {
        return columns.stream().allMatch(column -> Double.compare(column.value(record), column.value(other)) == 0);
    }

    /** Returns the columns at the given slots, checked and converted to the units that are stored. */
    public List<LoggerRecords.Column> finish(RecordSlots recordSlots) {
        levelless.warn(findings.warnings, "They were set aside.");
        columns.forEach(column -> column.keep(recordSlots.records(), findings));
        long[] seconds = recordSlots.seconds();
        new ValueChecks(columns, Duration.ofSeconds(seconds[seconds.length - 1] - seconds[0]), findings).run();
        marks.warnOfUnknown();
        homogeneity.forEach(numbers -> numbers.warn(recordSlots, findings));
        return new StoredColumns(columns, findings).all();
    }

    public Sourced<String> speedUnit() {
        return Sourced.together(
                speeds().map(column -> column.unit.with(column.unit.value().spelling()))
                        .toList());
    }

    public Sourced<String> speedHeight() {
        return Sourced.together(speeds().map(column -> Objects.requireNonNull(column.height))
                .sorted(Comparator.comparing(Sourced::value))
                .map(height -> height.with(Numbers.plain(height.value())))
                .toList());
    }

    private Stream<ValueColumn> speeds() {
        return columns.stream().filter(column -> column.quantity().givesSpeed());
    }
}
