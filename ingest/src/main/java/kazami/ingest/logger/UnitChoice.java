package kazami.ingest.logger;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import kazami.ingest.UserText;

/** Gives each column its unit: from its title, an option, the metadata, its sensor or the header, else the stored unit. */
record UnitChoice(LoggerFormat.Clues clues, Dialect dialect) {
    private static final Pattern A_RATE = Pattern.compile(
            "(?i)\\p{L}( ?/ ?|[ _-]per[ _-])(s|sec|second|seg|min|minute|h|hr|hour|day|秒|分|時)(?![a-z])");

    void settle(List<Pick> picks) {
        picks.stream().filter(pick -> pick.quantity.statisticOf() == null).forEach(this::settle);
        picks.stream().filter(pick -> pick.quantity.statisticOf() != null).forEach(this::settle);
    }

    private void settle(Pick pick) {
        Unit titled = pick.title.unit();
        Unit given = clues.options().unitOf(pick.quantity);
        String described = clues.options().site().units().get(pick.name);
        boolean isTitled = titled != null && titled.measures(pick.quantity);
        Pick sensor = pick.sensor;
        if (given != null
                && (!isTitled || titled == Unit.UNKNOWN || pick.named >= 0 || given == titled)
                && (isTitled || sensor == null || sensor.unit == null || !pick.quantity.inSpeedUnits())) {
            pick.unit = Sourced.given(given);
        } else if (titled != null && isTitled) {
            pick.unit = sensor != null
                            && sensor.named >= 0
                            && sensor.unit != null
                            && titled == sensor.title.unit()
                            && pick.quantity.inSpeedUnits()
                    ? sensor.unit
                    : Sourced.ofHeader(titled);
            if (given != null && pick.quantity.statisticOf() == null) {
                clues.findings()
                        .warn("The title of '" + pick.name + "' gives " + titled.spelling() + ", so unit="
                                + given.spelling()
                                + " was not used for it. To overrule a title, also name the column with channel.");
            }
        } else if (described != null) {
            Unit unit =
                    Objects.requireNonNullElse(Title.of("(" + described + ")").unit(), Unit.UNKNOWN);
            pick.unit = Sourced.ofMetadata(unit.measures(pick.quantity) ? unit : Unit.of(pick.quantity));
        } else if (sensor != null && sensor.unit != null && pick.quantity.inSpeedUnits()) {
            pick.unit = sensor.unit;
        } else {
            pick.unit = pick.quantity.inSpeedUnits() ? ofHeader(pick) : Sourced.unstated(Unit.of(pick.quantity));
        }
    }

    private Sourced<Unit> ofHeader(Pick pick) {
        Sourced<Unit> unit = Objects.requireNonNullElse(dialect.speedUnit, Sourced.unstated(Unit.METRES_PER_SECOND));
        if (!pick.quantity.givesSpeed() || pick.height == null || unit.value() == Unit.UNKNOWN || unit.usual()) {
            return unit;
        }
        Findings findings = clues.findings();
        if (unit.value() != Unit.METRES_PER_SECOND) {
            findings.warn(unit.reason() + " Columns that name no unit were converted from "
                    + unit.value().spelling() + ". If that is wrong, give unit.");
        }
        clues.header().stack(pick.index).stream()
                .filter(cell -> A_RATE.matcher(cell).find())
                .findFirst()
                .or(() -> clues.lines().unheededUnit(unit.value()))
                .ifPresent(line -> findings.doubt(
                        pick.name,
                        "The header speaks of a unit in words that were not understood: '" + UserText.quote(line)
                                + "'. The speeds were taken as " + unit.value().spelling()
                                + ". If that is wrong, give unit.",
                        false));
        return unit;
    }
}
