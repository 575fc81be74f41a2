package kazami.ingest.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the anemometer or vane of each deviation, intensity and gust, and the partner of each component. */
final class Sensors {
    private final List<Pick> picks;
    // The picks as they were before any was taken out.
    private final List<Pick> all;
    private final Findings findings;

    private Sensors(List<Pick> picks, Findings findings) {
        this.picks = picks;
        all = List.copyOf(picks);
        this.findings = findings;
    }

    /** Takes out of the picks, which are in the file's order, those that belong to no sensor that is read. */
    static void attach(List<Pick> picks, Findings findings) {
        Sensors sensors = new Sensors(picks, findings);
        for (Pick pick : sensors.all) {
            Omission omission = pick.quantity.statisticOf() != null
                    ? sensors.attachStatistic(pick)
                    : pick.quantity == Quantity.DIRECTION
                            ? sensors.ofGust(pick)
                            : pick.quantity == Quantity.U || pick.quantity == Quantity.V ? sensors.pair(pick) : null;
            if (omission != null && pick.named >= 0) {
                throw Refusal.unusable("channel names '" + pick.name + "', which cannot be read. " + omission.reason)
                        .mendedBy("channel");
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

    /** The sensors that stand together before a statistic. */
    private List<Pick> blockBefore(Pick pick) {
        List<Pick> block = new ArrayList<>();
        boolean closed = false;
        for (Pick other : all.subList(0, all.indexOf(pick))) {
            if (isSensor(other)) {
                if (closed) {
                    block.clear();
                }
                block.add(other);
            }
            closed = other.quantity.statisticOf() != null;
        }
        return block;
    }

    private static Optional<Pick> namedIn(Pick statistic, List<Pick> sensors) {
        return SensorNames.owner(statistic.name, sensors, sensor -> sensor.name)
                .or(() -> Pick.repeatedIn(statistic.name, sensors));
    }

    private static boolean isSensor(Pick pick) {
        return pick.quantity.statisticOf() == null && pick.quantity != Quantity.AVAILABILITY;
    }

    /** The statistics that say just what this one does, with no sensor between them, as in "SD, SD, SD". */
    private List<Pick> likeOf(Pick pick) {
        int from = lastBefore(pick, all.stream().filter(Sensors::isSensor).toList())
                .map(all::indexOf)
                .orElse(-1);
        return all.stream()
                .skip(from + 1L)
                .takeWhile(other -> !isSensor(other))
                .filter(other -> other.title.equals(pick.title) && other.named < 0 && other.height == null)
                .toList();
    }

    private @Nullable Omission attachStatistic(Pick pick) {
        boolean free = pick.named < 0 && pick.height == null;
        boolean bare =
                free && pick.title.bareStatistic() && pick.quantity != Quantity.GUST && pick.quantity != Quantity.TI;
        // "SD" or "Max" alone speaks of a sensor before it, of whatever kind.
        List<Pick> block = !free
                ? List.of()
                : blockBefore(pick).stream()
                        .filter(other -> bare || other.quantity == pick.quantity.statisticOf())
                        .toList();
        List<Pick> like = free && pick.title.height() == null ? likeOf(pick) : List.of(pick);
        boolean inOrder = like.size() > 1 && like.size() == block.size();
        Pick before = block.isEmpty() ? null : block.get(inOrder ? like.indexOf(pick) : block.size() - 1);
        if (like.size() > 1
                && block.size() > 1
                && !inOrder
                && namedIn(pick, block).isEmpty()) {
            return Omission.NO_SENSOR;
        }
        if (bare
                && before != null
                && (pick.title.height() == null || pick.title.height().equals(before.title.height()))) {
            if (before.quantity == Quantity.DIRECTION && pick.quantity == Quantity.STD) {
                pick.quantity = Quantity.DIRECTION_STD;
                pick.sensor = before;
                findings.use(pick.index, "Taken as the deviation of the vane before it.");
                return null;
            }
            if (before.quantity != Quantity.SPEED) {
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
        Optional<Pick> byName = namedIn(pick, sensors);
        Pick sensor = byName.or(() -> inOrder ? Optional.ofNullable(before) : lastBefore(pick, sensors))
                .orElse(sensors.size() == 1 || (own != null && !sensors.isEmpty()) ? sensors.get(0) : null);
        boolean taken = sensor != null
                && byName.isEmpty()
                && picks.stream().anyMatch(other -> sensor.equals(other.sensor) && other.quantity == pick.quantity);
        pick.sensor = sensor;
        if (own == null
                && sensor != null
                && byName.isEmpty()
                && !taken
                && !inOrder
                && pick.quantity == Quantity.STD
                && block.stream()
                                .filter(other -> other.quantity == Quantity.SPEED)
                                .count()
                        > 1) {
            findings.warn("'" + pick.name + "' was taken to be of '" + sensor.name
                    + "', the last of the speeds before it. If that is wrong, name it with channel.");
        }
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
                                && (other.index < vane.index
                                        || (other.index == speed.index + 1 && speed.index > vane.index)));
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
