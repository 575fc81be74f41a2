package kazami.ingest.logger;

import java.time.ZoneOffset;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.series.Stamp;

/** A table of past observations as JMA's pages show it, copied or scraped. It shares JMA's habits with the download. */
final class JmaPageFormat implements LoggerFormat {
    private static final int TEN_MINUTES = 600;
    private static final double USUAL_HEIGHT = 10;
    private static final Pattern HEADING = Pattern.compile("風向・風速|風速・風向");

    @Override
    public boolean recognises(Clues clues) {
        String titles = LoggerFormat.lowerText(clues.header().rows());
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
