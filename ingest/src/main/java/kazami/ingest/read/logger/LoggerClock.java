package kazami.ingest.read.logger;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.series.Stamp;
import kazami.ingest.UserText;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.times.RecordTimes;
import kazami.ingest.records.Sourced;

/** Settles a file's zone, and which end of its period a time marks. */
record LoggerClock(
        RecordTimes times, RecordTimes.Local local, Dialect dialect, ReadOptions options, Findings findings) {
    private static final int DAY = 86400;

    Sourced<ZoneId> zone() {
        ZoneOffset own = times.ownOffset();
        ZoneId given = options.zone();
        if (own != null) {
            if (given != null && !given.getRules().getOffset(local.first()).equals(own)) {
                findings.warn("The times carry their own offset, " + Zones.name(own) + ", so zone was not used.");
            }
            return new Sourced<>(own, Sourced.Source.FILE, "Each time carries its offset.");
        }
        Sourced<ZoneId> stated = dialect.zone.zone();
        if (given != null) {
            if (stated != null && !stated.assumed() && !offset(given).equals(offset(stated.value()))) {
                findings.warn("The file's own zone is " + Zones.name(stated.value()) + ", but zone=" + Zones.name(given)
                        + " was used.");
            }
            return Sourced.given(given);
        }
        if (stated != null) {
            return stated.assumed() && !stated.usual() ? findings.warned(stated, "zone") : stated;
        }
        return options.site()
                .agreed(local.first(), local.last(), SiteDefaults.Clock::offset, "zone")
                .map(Sourced::<ZoneId>ofMetadata)
                .orElseGet(this::sitesZone);
    }

    private ZoneOffset offset(ZoneId zone) {
        return zone.getRules().getOffset(local.first());
    }

    private Sourced<ZoneId> sitesZone() {
        ZoneId site = options.site().zone();
        ZoneOffset standard = site.getRules().getStandardOffset(local.first().toInstant(ZoneOffset.UTC));
        if (dialect.zone.standardTime()) {
            return findings.warned(
                    Sourced.assumed(
                            standard,
                            "The header says '" + UserText.quote(Objects.requireNonNull(dialect.zone.unread()))
                                    + "', which was taken as the site's standard time, " + Zones.name(standard) + "."),
                    "zone");
        }
        dialect.zone.warning().ifPresent(findings::warn);
        Optional<LocalDateTime> skipped = local.firstAbsentFrom(site);
        if (skipped.isPresent()) {
            return findings.warned(
                    Sourced.assumed(
                            standard,
                            "The file names no zone, and its " + skipped.get() + " does not exist in "
                                    + Zones.name(site) + ": the logger was taken to keep standard time, "
                                    + Zones.name(standard) + "."),
                    "zone");
        }
        findings.warn("No time zone was found in the file: the site's, " + Zones.name(site)
                + ", was taken. If that is wrong, import it again with zone.");
        return Sourced.assumed(site, "The file does not say, so the site's was taken.");
    }

    Sourced<Stamp> stamp(long step) {
        Optional<Sourced<Stamp>> known = Optional.ofNullable(options.stamp())
                .map(Sourced::given)
                .or(() -> options.site()
                        .agreed(local.first(), local.last(), SiteDefaults.Clock::stamp, "stamp")
                        .map(Sourced::ofMetadata))
                .or(() -> Optional.ofNullable(dialect.stamp));
        boolean wholeDays = step < DAY
                && local.first().toLocalTime().toSecondOfDay() == step
                && local.last().toLocalTime().toSecondOfDay() == 0;
        if (known.isEmpty() && (wholeDays || times.closesADay())) {
            findings.warn(
                    "Its days end at 24:00, as those of times that mark a period's end do, but they were read as starts."
                            + " If they mark the end, give stamp=end.");
        }
        return known.orElse(Sourced.unstated(Stamp.START));
    }
}
