package kazami.server.request;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.series.Period;

/** Times as OGC's services write them: an instant, or {@code a/b} with both ends inclusive. */
public final class TimeRange {
    private TimeRange() {}

    /** A year or a month stands for all of itself, {@code ..} leaves an end open, and a third part, the step, is passed over. */
    public static Period parse(String name, String text) {
        if (text.matches("(?i)all|default|current")) {
            return Period.ALL;
        }
        String[] ends = text.split("/", -1);
        if (ends.length > 3 || text.contains(",")) {
            throw Values.bad(name, text, "one instant or one range");
        }
        Period period = new Period(
                end(name, ends[0].strip()).from(),
                end(name, ends[Math.min(1, ends.length - 1)].strip()).to());
        if (period.from() >= period.to()) {
            throw Values.bad(name, text, "a range that ends after it starts");
        }
        return period;
    }

    /** The same, but a date alone stands for its whole UTC day, since its midnight has no climate. */
    public static Period ofClimate(String name, String text) {
        return parse(name, text.matches("\\d{4}-\\d\\d-\\d\\d") ? text + "/" + text + "T23:59:59Z" : text);
    }

    private static Period end(String name, String text) {
        if (text.matches("(?i)|\\.\\.|current|present")) {
            return Period.ALL;
        }
        boolean year = text.matches("\\d{4}");
        boolean month = text.matches("\\d{4}-\\d\\d");
        OffsetDateTime start =
                Values.time(name, text + (year ? "-01-01" : month ? "-01" : "")).atOffset(ZoneOffset.UTC);
        return new Period(
                start.toEpochSecond(),
                (year ? start.plusYears(1) : month ? start.plusMonths(1) : start.plusSeconds(1)).toEpochSecond());
    }

    /** Each evenly spaced run as an interval, so that every time in them is stored and years take one line. */
    public static List<String> intervals(long[] seconds) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        while (first < seconds.length) {
            int last = first;
            while (last + 1 < seconds.length
                    && seconds[last + 1] - seconds[last] == seconds[first + 1] - seconds[first]) {
                last++;
            }
            // Two times alone may be the two sides of a gap.
            last = last - first < 2 ? first : last;
            runs.add(
                    last == first
                            ? iso(seconds[first])
                            : iso(seconds[first]) + "/" + iso(seconds[last]) + "/"
                                    + Duration.ofSeconds(seconds[first + 1] - seconds[first]));
            first = last + 1;
        }
        return runs;
    }

    public static String iso(long second) {
        return Instant.ofEpochSecond(second).toString();
    }
}
