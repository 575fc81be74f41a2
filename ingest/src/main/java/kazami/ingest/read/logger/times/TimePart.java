package kazami.ingest.read.logger.times;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import kazami.ingest.Zones;

/** What a column may hold of a record's time, and the titles that say so. */
public enum TimePart {
    YEAR("year|yyyy|yr|yy|jahr|año|ano|année|annee|年|西暦|(令和|平成|昭和|和暦)年?|.* in yyyy"),
    MONTH("month|mon|mo|mm|mth|monat|mes|mois|月"),
    DAY("day|dd|dy|da|tag|día|dia|jour|day[ _]?of[ _]?month|日"),
    DAY_OF_YEAR("doy|jday|yday|day[ _]?of[ _]?(the )?year|julian[ _]?(day|date)?|通日"),
    HOUR("hour|hh|hr|hh24|hours|stunde|hora|heure|uur|時"),
    MINUTE("minute|min|mi|mn|minutes|mi format.*|分"),
    SECOND("second|sec|ss|seconds|秒"),
    YEAR_MONTH("yyyymm|year[ _-]?month|年月"),
    MONTH_DAY("mmdd|month[ _-]?day|月日"),
    /** A date, with or without its time of day. It is mostly told by its cells. */
    DATE("yyyy[-/]?mm[-/]?dd.*|fecha"),
    /** The time of day. NREL's MIDC titles it by its zone. */
    CLOCK("(local |utc |jst )?(time|hh:?mm(:?ss)?|hrmn|hour[ _]?min(ute)?|uhrzeit|zeit|tid|tijd|時刻|時間|時分)|"
            + Zones.SPELLED + "|lst"),
    /** AM or PM, which is told by its cells. */
    HALF_DAY("am/?pm");

    public static final List<TimePart> OF_DATE = List.of(YEAR, MONTH, DAY, DAY_OF_YEAR, YEAR_MONTH, MONTH_DAY);
    static final List<TimePart> OF_CLOCK = List.of(HOUR, MINUTE, SECOND);

    private static final int LONGEST_TITLE = 100;
    // A folder of daily files has the same titles hundreds of times.
    private static final Cache<String, List<TimePart>> KNOWN =
            Caffeine.newBuilder().maximumSize(10_000).build();

    private final Pattern title;

    TimePart(String titles) {
        // NDBC starts its titles with "#", and a unit or a zone may follow.
        title = Pattern.compile(
                "(?iu)[#%]? ?(" + titles + ")([ _-](" + Zones.SPELLED + "|lst|local|rtm))? ?([(\\[].*[)\\]])?");
    }

    public static boolean anyTitles(String text) {
        return !titledBy(text).isEmpty();
    }

    boolean titles(String text) {
        return titledBy(text).contains(this);
    }

    private static List<TimePart> titledBy(String text) {
        return text.length() > LONGEST_TITLE
                ? List.of()
                : KNOWN.get(
                        text,
                        unused -> Arrays.stream(values())
                                .filter(part -> part.title.matcher(text).matches())
                                .toList());
    }
}
