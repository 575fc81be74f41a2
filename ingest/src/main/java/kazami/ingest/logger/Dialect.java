package kazami.ingest.logger;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Zones;
import org.jspecify.annotations.Nullable;

/** What a file says of itself around its table. A format sets what it knows. */
final class Dialect {
    static final Pattern ANY_ZONE = Pattern.compile("(?<![a-z])(" + Zones.SPELLED + ")(?![a-z])");
    private static final Pattern ZONE_LINE = Pattern.compile(
            "(?m)^[# ]*(?:time ?zone|タイムゾーン|(?:time|utc) offset|offset from utc)(?: ?\\((?:hrs|hours|h|min)\\))?[ :=]*+(\\S.*)$");
    private static final Pattern ZONE_SENTENCE = Pattern.compile(
            "(?:time ?zone|time(?:stamp)?s? (?:(?:are|is) )?in|all times(?: are)?|タイムゾーン|時刻は)[^a-z\\n]{0,6}"
                    + ANY_ZONE.pattern());
    // As "-5", "(utc+05:30) new delhi", "5.5" and "-300 min"; "+0900" is left to Zones.
    private static final Pattern HOURS =
            Pattern.compile("\\(?(?:utc|gmt)? ?([+-]?) ?(\\d{1,3}(?:[.,]\\d+)?)(?::(\\d\\d))?(?!\\d)");

    final String format;
    /** Null when the file names none. */
    @Nullable
    ZoneId zone;
    /** Null when the file does not say. */
    @Nullable
    Stamp stamp;
    /** The format's habit, for dates that the file itself leaves ambiguous. */
    @Nullable
    DateOrder usualOrder;
    /** For speeds whose titles name none. */
    @Nullable
    Unit speedUnit;
    /** A title for each column in words that {@link Title} knows; null leaves it the header's own. */
    IntFunction<@Nullable String> meaning = column -> null;
    /** For a column of values, the column of JMA's quality codes for it. */
    Map<Integer, Integer> qualityColumns = Map.of();
    /** Seconds that a record averages, where that is less than the time between records. */
    int period = Integer.MAX_VALUE;
    /** Whether rows may run past the titles. */
    boolean ragged;
    /** Matches the first cell of the row at which the table ends and settings begin. */
    @Nullable
    Pattern trailer;

    Dialect(String format) {
        this.format = format;
    }

    /** The zone in the pattern's first group. */
    static @Nullable ZoneId zoneIn(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        try {
            return found.find() ? Zones.parse(found.group(1)) : null;
        } catch (Refusal notAZone) {
            throw Refusal.unusable("its header names the zone '" + found.group(1) + "', which does not exist.");
        }
    }

    /**
     * The zone that a line above the table states. A line that cannot be read is refused, unless the user gave a zone.
     */
    static @Nullable ZoneId statedZone(LoggerFormat.Clues clues) {
        return statedZone(clues.above(), clues.options().zone() != null);
    }

    static @Nullable ZoneId statedZone(String above, boolean given) {
        Matcher line = ZONE_LINE.matcher(above);
        if (!line.find()) {
            return zoneIn(ZONE_SENTENCE, above);
        }
        String value = line.group(1).strip();
        Matcher hours = HOURS.matcher(value);
        try {
            if (hours.lookingAt()) {
                double number = Double.parseDouble(hours.group(2).replace(',', '.'));
                double minutes = line.group().contains("min")
                        ? number
                        : 60 * number + (hours.group(3) == null ? 0 : Integer.parseInt(hours.group(3)));
                return ZoneOffset.ofTotalSeconds(
                        (int) Math.round(60 * minutes) * (hours.group(1).equals("-") ? -1 : 1));
            }
            ZoneId named = zoneIn(ANY_ZONE, value.replace("日本標準時", "jst").replace("日本時間", "jst"));
            return named != null ? named : Zones.parse(value);
        } catch (Refusal | DateTimeException e) {
            if (given) {
                return null;
            }
            throw Refusal.unusable("its header gives the zone as '" + Notes.excerpt(value)
                    + "', which Kazami cannot read. Give zone.");
        }
    }
}
