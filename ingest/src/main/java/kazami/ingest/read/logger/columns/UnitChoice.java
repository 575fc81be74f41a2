package kazami.ingest.read.logger.columns;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Sourced;

/** Gives each column its unit: from its title, an option, the metadata, its sensor or the header, else the stored unit. */
record UnitChoice(LoggerFormat.Clues clues, Dialect dialect) {
    private static final Pattern A_RATE = Pattern.compile(
            "(?i)\\p{L}( ?/ ?|[ _-]per[ _-])(s|sec|second|seg|min|minute|h|hr|hour|day|秒|分|時)(?![a-z])");

    void settle(List<CandidateColumn> candidates) {
        candidates.stream()
                .filter(candidate -> candidate.quantity.statisticOf() == null)
                .forEach(this::settle);
        candidates.stream()
                .filter(candidate -> candidate.quantity.statisticOf() != null)
                .forEach(this::settle);
    }

    private void settle(CandidateColumn candidate) {
        Unit titled = candidate.title.unit();
        Unit given = clues.options().unitOf(candidate.quantity);
        String described = clues.options().site().units().get(candidate.name);
        boolean isTitled = titled != null && titled.measures(candidate.quantity);
        CandidateColumn sensor = candidate.sensor;
        if (given != null
                && (!isTitled || titled == Unit.UNKNOWN || candidate.named >= 0 || given == titled)
                && (isTitled || sensor == null || sensor.unit == null || !candidate.quantity.inSpeedUnits())) {
            candidate.unit = Sourced.given(given);
        } else if (titled != null && isTitled) {
            candidate.unit = sensor != null
                            && sensor.named >= 0
                            && sensor.unit != null
                            && titled == sensor.title.unit()
                            && candidate.quantity.inSpeedUnits()
                    ? sensor.unit
                    : Sourced.ofHeader(titled);
            if (given != null && candidate.quantity.statisticOf() == null) {
                clues.findings()
                        .warn("The title of '" + candidate.name + "' gives " + titled.spelling() + ", so unit="
                                + given.spelling()
                                + " was not used for it. To overrule a title, also name the column with channel.");
            }
        } else if (described != null) {
            Unit unit =
                    Objects.requireNonNullElse(Title.of("(" + described + ")").unit(), Unit.UNKNOWN);
            candidate.unit = Sourced.ofMetadata(unit.measures(candidate.quantity) ? unit : Unit.of(candidate.quantity));
        } else if (sensor != null && sensor.unit != null && candidate.quantity.inSpeedUnits()) {
            candidate.unit = sensor.unit;
        } else {
            candidate.unit = candidate.quantity.inSpeedUnits()
                    ? ofHeader(candidate)
                    : Sourced.unstated(Unit.of(candidate.quantity));
        }
    }

    private Sourced<Unit> ofHeader(CandidateColumn candidate) {
        Sourced<Unit> unit = Objects.requireNonNullElse(dialect.speedUnit, Sourced.unstated(Unit.METRES_PER_SECOND));
        if (!candidate.quantity.givesSpeed()
                || candidate.height == null
                || unit.value() == Unit.UNKNOWN
                || unit.usual()) {
            return unit;
        }
        Findings findings = clues.findings();
        if (unit.value() != Unit.METRES_PER_SECOND) {
            findings.warn(unit.reason() + " Columns that name no unit were converted from "
                    + unit.value().spelling() + ". If that is wrong, give unit.");
        }
        clues.header().stack(candidate.index).stream()
                .filter(cell -> A_RATE.matcher(cell).find())
                .findFirst()
                .or(() -> clues.lines().unheededUnit(unit.value()))
                .ifPresent(line -> findings.doubt(
                        candidate.name,
                        "The header speaks of a unit in words that were not understood: '" + UserText.quote(line)
                                + "'. The speeds were taken as " + unit.value().spelling()
                                + ". If that is wrong, give unit.",
                        false));
        return unit;
    }
}
