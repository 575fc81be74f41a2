package kazami.ingest;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;

/** Time zones as users and loggers spell them. */
public final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?\\s*([+-]?)\\s*(\\d{1,2})(?::?(\\d{2}))?");

    /** The abbreviations that mean the same zone all over the world, with their hours east of UTC. */
    private static final Map<String, Integer> ABBREVIATIONS =
            Map.of("UTC", 0, "GMT", 0, "Z", 0, "JST", 9, "KST", 9, "CET", 1, "MEZ", 1, "CEST", 2, "MESZ", 2, "EET", 2);
    /**
     * North America's abbreviations, some of which mean another zone elsewhere. CST is left out, since it is China's
     * too.
     */
    private static final Map<String, Integer> AMERICAN =
            Map.of("EST", -5, "EDT", -4, "CDT", -5, "MST", -7, "MDT", -6, "PST", -8, "PDT", -7, "AKST", -9, "HST", -10);

    /** Matches a zone in lower-case text. */
    public static final String SPELLED =
            "(?:utc|gmt) ?[+-] ?\\d{1,2}(?::?\\d\\d)?(?![.,]?\\d)|(?:utc|gmt)(?! ?[+-])|jst|kst|ces?t|mes?z|eet|[emp][sd]t|cdt|akst|hst";

    private Zones() {}

    /** Takes {@code +09:00}, {@code UTC+9}, {@code JST} or {@code Asia/Tokyo}. A URL turns "+" into a space, so it may be absent. */
    public static ZoneId parse(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        Integer hours = ABBREVIATIONS.getOrDefault(upper, AMERICAN.get(upper));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        Matcher offset = OFFSET.matcher(upper);
        try {
            if (offset.matches()) {
                int sign = offset.group(1).equals("-") ? -1 : 1;
                int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
                return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes);
            }
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(upper::equalsIgnoreCase)
                    .findFirst()
                    .orElse(upper));
        } catch (DateTimeException e) {
            throw Refusal.badParameter(
                    "zone: '" + text + "' is not a time zone; write +09:00, JST, UTC or Asia/Tokyo.");
        }
    }

    /** Whether it is an abbreviation that is taken in its North American sense. */
    public static boolean isAmerican(String text) {
        return AMERICAN.containsKey(text.toUpperCase(Locale.ROOT));
    }

    /** The name that {@link #parse} reads back, with {@code UTC} for Java's {@code Z}. */
    public static String name(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
