package kazami.server.document;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import kazami.ingest.Zones;
import kazami.server.language.Lang;

/**
 * How a writer spells values.
 *
 * @param polished for a page, with grouped digits, times in {@code zone} and capitals; otherwise as programs read them
 */
public record Wording(Lang lang, ZoneId zone, boolean polished) {
    public static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

    public static Wording plain(Lang lang) {
        return new Wording(lang, ZoneOffset.UTC, false);
    }

    public static String nameOf(ZoneId zone) {
        return Zones.name(zone).replaceFirst("^(Asia/Tokyo|\\+09:00)$", "JST");
    }

    /** Whether labels start with a small letter, and constants are spelt as in JSON. */
    boolean terse() {
        return !polished && lang == Lang.EN;
    }
}
