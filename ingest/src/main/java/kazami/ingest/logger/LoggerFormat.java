package kazami.ingest.logger;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.ingest.table.Row;
import kazami.ingest.table.Table;

/** One maker's way of saying what its table holds. All share the reading of the table itself. A new format is a new one of these. */
interface LoggerFormat {
    /** The plain table comes last, and takes anything. */
    List<LoggerFormat> ALL = List.of(
            new WindCubeFormat(),
            new NrgFormat(),
            new Toa5Format(),
            new WindographerFormat(),
            new AmmonitFormat(),
            new ZxFormat(),
            new AmedasFormat(),
            new PlainFormat());

    /**
     * What a format is given to judge a file by.
     *
     * @param above the lines before the header, in lower case
     */
    record Clues(
            Header header,
            String above,
            TimeColumns time,
            Table.Source source,
            ReadOptions options,
            List<String> warnings) {
        /** A maker's mark need not be on the first line: people put titles above it. */
        boolean hasLineStarting(String mark) {
            return above.lines()
                    .anyMatch(line -> line.equals(mark)
                            || (line.startsWith(mark) && !Character.isLetter(line.charAt(mark.length()))));
        }
    }

    boolean recognises(Clues clues);

    Dialect dialect(Clues clues) throws IOException;

    static String lowerText(List<Row> rows) {
        return rows.stream().map(Row::text).collect(Collectors.joining("\n")).toLowerCase(Locale.ROOT);
    }
}
