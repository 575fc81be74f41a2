package kazami.ingest.logger;

import java.time.ZoneId;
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
    static final String ZONE = "(?<![a-z])(" + Zones.SPELLED + ")(?![a-z])";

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
}
