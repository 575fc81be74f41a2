package kazami.ingest;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;

/** Time zones as users and loggers spell them. */
public final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?\\s*([+-]?)\\s*(\\d{1,2})(?::?(\\d{2}))?");

    private Zones() {}

    /** Takes {@code +09:00}, {@code UTC+9}, {@code JST} or {@code Asia/Tokyo}. A URL turns "+" into a space, so it may be absent. */
    public static ZoneId parse(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        if (upper.equals("JST")) {
            return ZoneOffset.ofHours(9);
        }
        if (upper.equals("UTC") || upper.equals("GMT") || upper.equals("Z")) {
            return ZoneOffset.UTC;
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

    /** The name that {@link #parse} reads back, with {@code UTC} for Java's {@code Z}. */
    public static String name(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
