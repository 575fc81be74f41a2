package kazami.ingest.read.logger.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** A table of past observations as JMA's pages show it, copied or scraped. It shares JMA's habits with the download. */
final class JmaPageFormat implements LoggerFormat {
    private static final int TEN_MINUTES = 600;
    private static final double USUAL_HEIGHT = 10;
    private static final Pattern HEADING = Pattern.compile("風向・風速|風速・風向");

    private static final Pattern POINT = Pattern.compile("([北南東西]{1,3}|静穏)[ )\\]]*");

    /** Pasted as text, the page's merged cells vanish and its titles no longer stand over their columns. The compass points show where the wind is. */
    @Override
    public Table.@Nullable Source completed(List<Row> top, Table.Source source, ReadOptions options) {
        List<Row> header = top.stream()
                .dropWhile(row -> !row.cell(0).matches("時分?"))
                .takeWhile(row -> !row.cell(0).matches("\\d\\d?(:\\d\\d)?"))
                .toList();
        String text = Row.lowerText(header);
        if (!HEADING.matcher(text).find()) {
            return null;
        }
        List<Row> records = top.subList(top.indexOf(header.get(0)) + header.size(), top.size());
        int vane = records.stream()
                .flatMapToInt(row -> IntStream.range(2, row.size())
                        .filter(i -> POINT.matcher(row.cell(i)).matches()))
                .min()
                .orElse(-1);
        int width = records.stream().mapToInt(Row::size).max().orElse(0);
        // In a table that kept its shape, the rows under the titles leave the time's column empty, or repeat its title.
        if (vane < 0 || header.stream().allMatch(row -> row.cell(0).matches("|時分?"))) {
            return null;
        }
        List<String> before = new ArrayList<>(List.of(header.get(0).cell(0)));
        before.addAll(text.contains("気圧") ? List.of("現地気圧(hPa)", "海面気圧(hPa)") : List.of());
        before.addAll(text.contains("降水量") && text.contains("気温") ? List.of("降水量(mm)", "気温(℃)") : List.of());
        List<String> titles = new ArrayList<>(before.subList(0, before.size() < vane ? before.size() : 1));
        titles.addAll(Collections.nCopies(vane - 1 - titles.size(), ""));
        titles.addAll(List.of("風向・風速(m/s) 平均", "風向"));
        titles.addAll(text.contains("最大瞬間") ? List.of("最大瞬間風速(m/s)", "最大瞬間風向") : List.of());
        titles.addAll(Collections.nCopies(Math.max(0, width - titles.size()), ""));
        Row first = header.get(0);
        return () -> source.open()
                .mapped(row -> row.equals(first) ? new Row(row.line(), titles) : header.contains(row) ? null : row);
    }

    @Override
    public boolean recognises(Clues clues) {
        String titles = Row.lowerText(clues.header().rows());
        // A mast's table may have the same heading, but then gives its heights.
        return (HEADING.matcher(titles).find()
                        || (titles.contains("降水量") && titles.contains("日照時間") && titles.contains("風速")))
                && IntStream.range(0, clues.header().width())
                        .mapToObj(column -> Title.of(clues.header().bracketed(column)))
                        .noneMatch(title -> title.quantity() == Quantity.SPEED && title.height() != null);
    }

    @Override
    public Dialect dialect(Clues clues) {
        return dialect("jma-page", clues);
    }

    static Dialect dialect(String format, Clues clues) {
        Dialect dialect = PlainFormat.dialect(format, clues);
        if (dialect.zone.zone() == null) {
            dialect.zone = StatedZone.of(Sourced.usual(ZoneOffset.ofHours(9)));
        }
        if (dialect.height == null) {
            dialect.height = Sourced.assumed(USUAL_HEIGHT, "The file gives no height: 10 m was taken.");
        }
        // An hour's wind is the mean of its last ten minutes; a day's is the mean of the day.
        boolean daily =
                clues.header().rows().stream().anyMatch(row -> row.text().contains("平均"))
                        && clues.header().records().stream()
                                .map(clues.time()::read)
                                .allMatch(time -> time == null || time.second() == 0);
        if (dialect.stamp == null) {
            dialect.stamp = Sourced.usual(daily ? Stamp.START : Stamp.END);
        }
        dialect.period = daily ? dialect.period : TEN_MINUTES;
        return dialect;
    }
}
