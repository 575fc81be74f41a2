package kazami.ingest.read.logger.formats;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import org.jspecify.annotations.Nullable;

/** The AQ500 sodar. Its table has no titles: the header describes each field, and repeats the last few for every height. */
final class Aq500Format implements LoggerFormat {
    private static final Pattern FIELD = Pattern.compile("(?i)data field (\\d{1,4})[\\d ,]*: *(.*?)(\\(LL to HL\\))?");
    private static final String NOT_FITTED = "=False";

    @Override
    public Table.@Nullable Source completed(List<Row> top, Table.Source source, ReadOptions options) {
        if (top.stream().noneMatch(row -> row.cell(0).equalsIgnoreCase("[BOD]"))) {
            return null;
        }
        List<String> lines = top.stream()
                .map(Row::text)
                .takeWhile(line -> !line.equalsIgnoreCase("[BOD]"))
                .toList();
        if (lines.stream().noneMatch(line -> FIELD.matcher(line).matches())) {
            return null;
        }
        List<Matcher> fields =
                lines.stream().map(FIELD::matcher).filter(Matcher::matches).toList();
        long perHeight = fields.stream().filter(field -> field.group(3) != null).count();
        double lowest = setting(lines, "Lowest level");
        double interval = setting(lines, "Interval");
        int levels = (int) setting(lines, "Number of levels");
        Limit.COLUMNS.check(levels * perHeight);
        TreeMap<Integer, String> titles = new TreeMap<>();
        for (Matcher field : fields) {
            // The lists of real files leave numbers out, so only the first is trusted.
            int first = Integer.parseInt(field.group(1)) - 1;
            for (int level = 0; level < (field.group(3) == null ? 1 : levels); level++) {
                titles.put(
                        first + level * (int) perHeight,
                        field.group(2).replace("=True", "")
                                + (field.group(3) == null ? "" : " " + Numbers.plain(lowest + level * interval) + "m"));
            }
        }
        List<String> cells = IntStream.rangeClosed(0, titles.lastKey())
                .mapToObj(column -> titles.getOrDefault(column, ""))
                .toList();
        return () ->
                source.open().mapped(row -> row.cell(0).equalsIgnoreCase("[BOD]") ? new Row(row.line(), cells) : row);
    }

    private static double setting(List<String> lines, String name) {
        return lines.stream()
                .filter(line -> line.matches("(?i)" + name + "[^=]*= *\\d{1,4}(\\.\\d+)?"))
                .map(line -> Double.parseDouble(line.substring(line.indexOf('=') + 1)))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("it is an AQ500 file whose header lacks '" + name + "'."));
    }

    @Override
    public boolean recognises(Clues clues) {
        return clues.above().contains("(ll to hl)");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("aq500");
        dialect.zone = clues.statedZone();
        dialect.trailer = Pattern.compile("(?i)\\[EO[DF]]");
        for (int column = 0; column < clues.header().width(); column++) {
            if (clues.header().title(column).endsWith(NOT_FITTED)) {
                dialect.omissions.put(column, Omission.NOT_FITTED);
            }
        }
        dialect.meaning = column ->
                clues.header().title(column).replace("deg C * 10", "0.1 °C").replace("Std-w", "vertical");
        return dialect;
    }
}
