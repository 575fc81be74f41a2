package kazami.ingest.logger;

import java.util.function.Predicate;
import kazami.ingest.table.Row;

/** The rows that the option {@code where} keeps. */
final class RowFilter {
    private RowFilter() {}

    static Predicate<Row> of(LoggerFormat.Clues clues) {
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
