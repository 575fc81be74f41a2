package kazami.ingest.logger;

import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.series.Stamp;

/** Any table. A zone, a stamp or a unit counts where the time's title or a line above states it. */
final class PlainFormat implements LoggerFormat {
    static final Pattern ZONE_SETTING = Pattern.compile(
            "(?:time ?zone|time(?:stamp)?s? (?:(?:are|is) )?in|all times(?: are)?|タイムゾーン|時刻は)[^a-z\\n]{0,6}"
                    + Dialect.ZONE);
    private static final Pattern ZONE_IN_TITLE = Pattern.compile(Dialect.ZONE);
    private static final Pattern UNIT_SETTING = Pattern.compile("(?:\\bunits?\\b|単位)(.*)");
    private static final Pattern END_IN_TITLE = Pattern.compile("(?<![a-z])(end(e|ing)?|endtime|stop)(?![a-z])|終了|終端");

    @Override
    public boolean recognises(Clues clues) {
        return true;
    }

    @Override
    public Dialect dialect(Clues clues) {
        return dialect("table", clues);
    }

    static Dialect dialect(String format, Clues clues) {
        String titles = clues.header().rows().stream()
                .map(clues.time()::text)
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        Dialect dialect = new Dialect(format);
        ZoneId zone =
                Dialect.zoneIn(ZONE_IN_TITLE, titles.replace("日本時間", "jst").replace("世界時", "utc"));
        dialect.zone = zone != null ? zone : Dialect.zoneIn(ZONE_SETTING, clues.above());
        dialect.stamp = END_IN_TITLE.matcher(titles).find() ? Stamp.END : null;
        dialect.speedUnit = UNIT_SETTING
                .matcher(clues.above())
                .results()
                .flatMap(line -> Unit.in(line.group(1)).stream())
                .filter(unit -> unit.measures(Quantity.SPEED))
                .findFirst()
                .orElse(null);
        return dialect;
    }
}
