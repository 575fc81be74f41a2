package kazami.ingest.logger;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the anemometer or vane of each deviation, intensity and gust, and the partner of each component. */
final class Sensors {
    private final List<Pick> picks;
    private final Findings findings;

    private Sensors(List<Pick> picks, Findings findings) {
        this.picks = picks;
        this.findings = findings;
    }

    /** Takes out of the picks, which are in the file's order, those that belong to no sensor that is read. */
    static void attach(List<Pick> picks, Findings findings) {
        Sensors sensors = new Sensors(picks, findings);
        for (Pick pick : List.copyOf(picks)) {
            Omission omission = pick.quantity.statisticOf() != null
                    ? sensors.attachStatistic(pick)
                    : pick.quantity == Quantity.DIRECTION
                            ? sensors.ofGust(pick)
                            : pick.quantity == Quantity.U || pick.quantity == Quantity.V ? sensors.pair(pick) : null;
            if (omission != null && pick.named >= 0) {
                throw Refusal.unusable("channel names '" + pick.name + "', which cannot be read. " + omission.reason);
            }
            if (omission != null) {
                findings.omit(pick.index, omission);
                picks.remove(pick);
            }
        }
    }

    private Optional<Pick> lastBefore(Pick pick, List<Pick> among) {
        return among.stream().filter(other -> other.index < pick.index).reduce((earlier, later) -> later);
    }

    private @Nullable Omission attachStatistic(Pick pick) {
        if (pick.named < 0
                && pick.height == null
                && pick.title.bareStatistic()
                && pick.quantity != Quantity.GUST
                && pick.quantity != Quantity.TI) {
            // "SD" or "Max" alone speaks of the sensor before it.
            Pick before = lastBefore(
                            pick,
                            picks.stream()
                                    .filter(other -> other.quantity.statisticOf() == null
                                            && other.quantity != Quantity.AVAILABILITY)
                                    .toList())
                    .filter(other ->
                            pick.title.height() == null || pick.title.height().equals(other.title.height()))
                    .orElse(null);
            if (before != null && before.quantity == Quantity.DIRECTION && pick.quantity == Quantity.STD) {
                pick.quantity = Quantity.DIRECTION_STD;
                pick.sensor = before;
                findings.use(pick.index, "Taken as the deviation of the vane before it.");
                return null;
            }
            if (before != null && before.quantity != Quantity.SPEED) {
                return Omission.OTHER;
            }
        }
        if (pick.named < 0
                && (pick.title.has(Word.U) || pick.title.has(Word.V))
                && picks.stream().anyMatch(other -> other.quantity == Quantity.U)) {
            // A component's deviation is not that of the speed.
            return Omission.OTHER;
        }
        Double own = pick.height != null ? pick.metres() : pick.title.height();
        List<Pick> sensors = picks.stream()
                .filter(other -> other.quantity == pick.quantity.statisticOf())
                .filter(other -> own == null
                        || own.equals(other.metres())
                        || (pick.height == null && own.equals(other.title.height()))
                        || (other.height == null && own.equals(other.title.height())))
                .toList();
        Optional<Pick> byName = Pick.repeatedIn(pick.name, sensors);
        Pick sensor = byName.or(() -> lastBefore(pick, sensors))
                .orElse(sensors.size() == 1 || (own != null && !sensors.isEmpty()) ? sensors.get(0) : null);
        boolean taken = sensor != null
                && byName.isEmpty()
                && picks.stream().anyMatch(other -> sensor.equals(other.sensor) && other.quantity == pick.quantity);
        pick.sensor = sensor;
        return (own == null && (sensor == null || (taken && pick.named < 0)))
                        || (sensor == null && pick.quantity == Quantity.TI)
                ? Omission.NO_SENSOR
                : null;
    }

    /** JMA's pages title the gust's direction just as the mean's, and put it after the gust. */
    private @Nullable Omission ofGust(Pick vane) {
        Optional<Pick> before =
                lastBefore(vane, picks).filter(other -> other.index == vane.index - 1 && other.quantity.isPeak());
        Pick speed = before.map(peak -> peak.sensor).orElse(null);
        boolean second = speed != null
                && picks.stream()
                        .anyMatch(other -> other.quantity == Quantity.DIRECTION
                                && other.index > speed.index
                                && other.index < vane.index);
        return second && vane.named < 0 && vane.height == null && vane.title.height() == null
                ? Omission.GUST_DIRECTION
                : null;
    }

    private @Nullable Omission pair(Pick component) {
        if (component.sensor == null) {
            picks.stream()
                    .filter(other -> other.sensor == null
                            && other.quantity == (component.quantity == Quantity.U ? Quantity.V : Quantity.U)
                            && Objects.equals(other.metres(), component.metres())
                            && (component.height != null
                                    || Objects.equals(other.title.height(), component.title.height())))
                    .findFirst()
                    .ifPresent(partner -> {
                        partner.sensor = component;
                        component.sensor = partner;
                    });
        }
        return component.sensor == null ? Omission.LONE_COMPONENT : null;
    }
}
