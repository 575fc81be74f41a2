package kazami.ingest.read.lists;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.read.logger.table.Workbook;

/**
 * A table that fits in memory, from a text file or from the first sheet of a workbook that has its titles.
 *
 * @param titles in lower case, with spaces for underscores; empty where no row has the wanted ones
 * @param rows those under the titles, or else all
 */
record ShortTable(List<String> titles, List<Row> rows) {
    private static final int TITLE_ROWS = 30;
    private static final int MOST_ROWS = 20_000;

    /** {@code title} matches the title of a column that the table must have. */
    static ShortTable read(Path file, String title) throws IOException {
        List<Table.Source> sources = Workbook.isOne(file)
                ? Workbook.sheets(file).stream()
                        .<Table.Source>map(sheet -> () -> Workbook.open(file, sheet))
                        .toList()
                : List.of(() -> TextTable.open(file));
        List<Row> untitled = List.of();
        for (Table.Source source : sources) {
            List<Row> rows;
            try (Table table = source.open()) {
                rows = Stream.generate(table::next)
                        .takeWhile(Objects::nonNull)
                        .limit(MOST_ROWS + 1)
                        .filter(row -> row.width() > 0)
                        .toList();
            }
            if (rows.size() > MOST_ROWS) {
                throw Refusal.tooLarge("it has more than " + MOST_ROWS + " rows, too many for such a table.");
            }
            // Of several such rows, the last is the titles and the others are headings above them.
            for (int i = Math.min(rows.size(), TITLE_ROWS) - 1; i >= 0; i--) {
                Row row = rows.get(i);
                ShortTable table = new ShortTable(
                        IntStream.range(0, row.width())
                                .mapToObj(column -> row.cell(column)
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' ')
                                        .replaceFirst("^#\\s*", ""))
                                .toList(),
                        rows.subList(i + 1, rows.size()));
                if (table.column(title) >= 0
                        && table.titles.stream().noneMatch(cell -> cell.matches("[-+]?[\\d.,]+"))
                        && !table.rows.isEmpty()) {
                    return table;
                }
            }
            untitled = untitled.isEmpty() ? rows : untitled;
        }
        return new ShortTable(List.of(), untitled);
    }

    /** Returns the first column whose whole title matches, or -1. */
    int column(String title) {
        return IntStream.range(0, titles.size())
                .filter(column -> titles.get(column).matches(title))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the table without a row of units under its titles, and without rows that have no letter or digit. */
    ShortTable records() {
        return new ShortTable(
                titles,
                rows.stream()
                        .dropWhile(row -> !holds(row, Character::isDigit))
                        .filter(row -> holds(row, Character::isLetterOrDigit))
                        .toList());
    }

    private static boolean holds(Row row, IntPredicate kind) {
        return IntStream.range(0, row.width())
                .anyMatch(column -> row.cell(column).chars().anyMatch(kind));
    }

    NumberParser numbers(int... columns) {
        return NumberParser.of(
                rows.subList(0, Math.min(rows.size(), 200)),
                Arrays.stream(columns).filter(column -> column >= 0).toArray());
    }

    /** Returns a cell's number, and refuses its row where it has none between the two ends. */
    double number(NumberParser numbers, Row row, int column, double least, double most) {
        double value = numbers.parse(row.cell(column));
        if (!(value >= least && value <= most)) {
            throw Refusal.unusable("line " + row.line() + " has '" + UserText.excerpt(row.cell(column))
                    + "' where a number"
                    + (Double.isNaN(value) ? "" : " from " + Numbers.plain(least) + " to " + Numbers.plain(most))
                    + " should be.");
        }
        return value;
    }
}
