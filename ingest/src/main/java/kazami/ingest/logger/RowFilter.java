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
            wanted = wanted.and(row -> condition.holds(row.cell(column)));
        }
        return wanted;
    }
}
