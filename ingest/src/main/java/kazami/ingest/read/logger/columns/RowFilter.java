package kazami.ingest.read.logger.columns;

import java.util.function.Predicate;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.options.Condition;
import kazami.ingest.read.logger.table.Row;

/** The rows that the option {@code where} keeps. */
public final class RowFilter {
    private RowFilter() {}

    public static Predicate<Row> of(LoggerFormat.Clues clues) {
        Predicate<Row> wanted = row -> true;
        for (Condition condition : clues.options().where()) {
            int column = clues.header().indexOf("where", condition.column());
            // Stations 01 and 1 are two, unless a spreadsheet has dropped the zero.
            boolean asText = condition.values().stream()
                    .allMatch(value -> clues.header().records().stream()
                            .anyMatch(row -> row.cell(column).equals(value)));
            wanted = wanted.and(row -> condition.holds(row.cell(column), asText));
        }
        return wanted;
    }
}
