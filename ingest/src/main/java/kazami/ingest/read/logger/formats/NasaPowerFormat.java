package kazami.ingest.read.logger.formats;

import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.records.Sourced;

/** NASA's POWER service. Its "LST" is local solar time, in whole hours by longitude, and not a country's standard time. */
final class NasaPowerFormat implements LoggerFormat {
    private static final Pattern LONGITUDE = Pattern.compile("longitude +(-?\\d{1,3}(\\.\\d+)?)");

    @Override
    public boolean recognises(Clues clues) {
        return clues.hasLineStarting("-begin header-") && clues.above().contains("dates (month/day/year)");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = PlainFormat.dialect("nasa-power", clues);
        // The header's order of dates is that of its own line.
        dialect.usualOrder = null;
        Matcher longitude = LONGITUDE.matcher(clues.above());
        if (dialect.zone.zone() == null
                && longitude.find()
                && Math.abs(Double.parseDouble(longitude.group(1))) <= 180) {
            ZoneOffset solar = ZoneOffset.ofHours((int) Math.round(Double.parseDouble(longitude.group(1)) / 15));
            dialect.zone = StatedZone.of(Sourced.assumed(
                    solar, "NASA POWER's local solar time was taken as " + Zones.name(solar) + ", by the longitude."));
        }
        return dialect;
    }
}
