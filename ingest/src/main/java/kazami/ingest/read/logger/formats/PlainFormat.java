package kazami.ingest.read.logger.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import kazami.analysis.series.Stamp;
import kazami.ingest.records.Sourced;

/**
 * The format of any table that no other recognises. A zone, a stamp, a unit or a height counts where the time's title
 * or a line above states it.
 */
final class PlainFormat implements LoggerFormat {
    private static final Pattern END_IN_TITLE = Pattern.compile("(?<![a-z])(end(e|ing)?|endtime|stop)(?![a-z])|終了|終端");
    private static final Pattern START_IN_TITLE =
            Pattern.compile("(?<![a-z])(start|starttime|begin(ning)?)(?![a-z])|開始");

    @Override
    public boolean recognises(Clues clues) {
        return true;
    }

    @Override
    public Dialect dialect(Clues clues) {
        return dialect("table", clues);
    }

    static Dialect dialect(String format, Clues clues) {
        String titles =
                clues.timeTitles().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        Dialect dialect = new Dialect(format);
        dialect.zone = clues.statedZone();
        dialect.stamp = END_IN_TITLE.matcher(titles).find()
                ? Sourced.ofHeader(Stamp.END)
                : START_IN_TITLE.matcher(titles).find()
                        ? Sourced.ofHeader(Stamp.START)
                        : clues.lines().stamp();
        dialect.usualOrder = clues.lines().dateOrder(clues.timeTitles());
        dialect.speedUnit = clues.lines().speedUnit();
        dialect.height = clues.lines().height();
        return dialect;
    }
}
