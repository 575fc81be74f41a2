package kazami.ingest.logger;

import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.series.Stamp;

/** Any table. A zone, a stamp or a unit counts where the time's title or a line above states it. */
final class PlainFormat implements LoggerFormat {

    private static final Pattern UNIT_SETTING = Pattern.compile("(?:\\bunits?\\b|単位|\\bspeeds?\\b|風速)(.*)");
    // "Highest speed: 120 km/h" says nothing of the table.
    private static final Pattern A_VALUE = Pattern.compile("\\d ?(km|kph|kn|kt|mph|ノット|キロ)\\S*");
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
                Dialect.zoneIn(Dialect.ANY_ZONE, titles.replace("日本時間", "jst").replace("世界時", "utc"));
        dialect.zone = zone != null ? zone : Dialect.statedZone(clues);
        dialect.stamp = END_IN_TITLE.matcher(titles).find() ? Stamp.END : null;
        dialect.speedUnit = UNIT_SETTING
                .matcher(clues.above())
                .results()
                .flatMap(line -> Unit.in(A_VALUE.matcher(line.group(1)).replaceAll("")).stream())
                .filter(unit -> unit.measures(Quantity.SPEED))
                .findFirst()
                .orElse(null);
        if (dialect.speedUnit != null && dialect.speedUnit != Unit.METRES_PER_SECOND) {
            clues.warnings()
                    .add("A line above the table gives speeds in "
                            + dialect.speedUnit.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                            + "; columns that name no unit were converted from it.");
        }
        return dialect;
    }
}
