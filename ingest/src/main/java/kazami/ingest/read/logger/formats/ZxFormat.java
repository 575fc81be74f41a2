package kazami.ingest.read.logger.formats;

import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Sourced;

/** ZX and ZephIR lidars, averaged or raw. */
final class ZxFormat implements LoggerFormat {
    // Where the decimal comma was taken for a separator, it has become a space.
    private static final Pattern CLOCK = Pattern.compile("time sync: ?(?:utc|gmt) ?([+-]?\\d\\d?)?(?:[., ](\\d\\d?))?");
    private static final int MOST_HOURS = 14;

    @Override
    public boolean recognises(Clues clues) {
        return clues.above().contains("time sync:") || clues.above().contains("zephir window height");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("zx");
        dialect.stamp = Objects.requireNonNullElse(clues.lines().stamp(), Sourced.usual(Stamp.START));
        dialect.usualOrder = DateOrder.DMY;
        // The checksum at the end of a row may be any character.
        dialect.ragged = true;
        Matcher clock = CLOCK.matcher(clues.above());
        if (clock.find()) {
            double hours = clock.group(1) == null
                    ? 0
                    : Double.parseDouble(clock.group(1) + "." + (clock.group(2) == null ? "0" : clock.group(2)));
            if (Math.abs(hours) > MOST_HOURS) {
                throw Refusal.unusable("its header puts its clock " + hours + " hours from UTC, which no zone is.");
            }
            dialect.zone = StatedZone.of(Sourced.ofHeader(ZoneOffset.ofTotalSeconds((int) Math.round(hours * 3600))));
        } else {
            dialect.zone = clues.statedZone();
        }
        // The unit's own small weather station has wind at no stated height, and the flags tell of the unit, not of a
        // record.
        IntStream.range(0, clues.header().width())
                .filter(column -> clues.header().title(column).matches("(?i)met wind.*|.* flags"))
                .forEach(column -> dialect.omissions.put(column, Omission.OTHER));
        return dialect;
    }
}
