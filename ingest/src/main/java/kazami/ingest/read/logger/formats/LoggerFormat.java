package kazami.ingest.read.logger.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.header.HeaderLines;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.times.TimeColumns;
import org.jspecify.annotations.Nullable;

/**
 * One maker's way of saying what its table holds. The table itself is read in the same way for all.
 * {@link LoggerFormats} lists them.
 */
public interface LoggerFormat {
    /**
     * What a format is given to judge a file by.
     *
     * @param above the lines before the header, in lower case
     */
    record Clues(
            Header header,
            String above,
            HeaderLines lines,
            TimeColumns time,
            Table.Source source,
            ReadOptions options,
            Findings findings) {
        /** A maker's mark need not be on the first line: people put titles above it. */
        boolean hasLineStarting(String mark) {
            return above.lines()
                    .anyMatch(line -> line.equals(mark)
                            || (line.startsWith(mark) && !Character.isLetter(line.charAt(mark.length()))));
        }

        /** All that the header says over the columns of the time. */
        String timeTitles() {
            return header.rows().stream()
                    .map(time::text)
                    .collect(Collectors.joining(" "))
                    .strip();
        }

        StatedZone statedZone() {
            return StatedZone.in(timeTitles(), lines.all());
        }

        /** Reads the table once more, for what its first records cannot show. */
        public void forEachRecord(Consumer<Row> action) throws IOException {
            long first = header.records().get(0).line();
            try (Table table = source.open()) {
                for (Row row = table.next(); row != null; row = table.next()) {
                    if (row.line() >= first) {
                        action.accept(row);
                    }
                }
            }
        }
    }

    /**
     * Returns the same table with titles or times written in, for a format that lacks them. Returns null for any other
     * file.
     *
     * @param top the table's first rows
     */
    default Table.@Nullable Source completed(List<Row> top, Table.Source source, ReadOptions options)
            throws IOException {
        return null;
    }

    boolean recognises(Clues clues);

    /** Returns the names of the weather stations whose records the table holds, for a format that gives them. */
    default List<String> stations(Clues clues) {
        return List.of();
    }

    Dialect dialect(Clues clues) throws IOException;
}
