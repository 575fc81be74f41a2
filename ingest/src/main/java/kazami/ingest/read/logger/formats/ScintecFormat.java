package kazami.ingest.read.logger.formats;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** A Scintec sodar's .mnd file: for each time, a line with its end and its length, and then a table with a row a height. */
final class ScintecFormat implements LoggerFormat {
    private static final Pattern BLOCK =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d \\d\\d:\\d\\d:\\d\\d");
    private static final String TIME = "Time of the block";
    private static final Map<String, String> MEANINGS =
            Map.of("speed", "speed (m/s)", "dir", "direction (deg)", "sigSpeed", "speed std (m/s)", "TI", "ti");

    @Override
    public Table.@Nullable Source completed(List<Row> top, Table.Source source, ReadOptions options) {
        if (top.isEmpty() || !top.get(0).text().startsWith("FORMAT-1")) {
            return null;
        }
        return () -> {
            // The time of the block at hand, and the titles of the first.
            String[] block = {"", ""};
            return source.open().mapped(row -> {
                List<String> cells = List.of(row.text().split("\\s+", -1));
                if (BLOCK.matcher(row.text()).matches()) {
                    block[0] = cells.get(0) + " " + cells.get(1);
                    return null;
                }
                if (block[0].isEmpty() || row.text().equals(block[1])) {
                    return null;
                }
                boolean titles = cells.get(0).equals("#");
                block[1] = titles && block[1].isEmpty() ? row.text() : block[1];
                return new Row(
                        row.line(),
                        Stream.concat(
                                        Stream.of(titles ? TIME : block[0]),
                                        cells.stream().skip(titles ? 1 : 0))
                                .toList());
            });
        };
    }

    @Override
    public boolean recognises(Clues clues) {
        return clues.header().title(0).equals(TIME);
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("scintec-mnd");
        dialect.stamp = Sourced.usual(Stamp.END);
        dialect.meaning = column -> MEANINGS.getOrDefault(clues.header().title(column), Title.OTHER);
        for (int column = 0; column < clues.header().width(); column++) {
            int code = column;
            if (clues.header().title(code).equals("error")) {
                IntStream.range(0, clues.header().width())
                        .forEach(value ->
                                dialect.reject(value, row -> !row.cell(code).equals("0")));
                clues.findings().use(code, "A quality mark: only 0 counts.");
            }
        }
        return dialect;
    }
}
