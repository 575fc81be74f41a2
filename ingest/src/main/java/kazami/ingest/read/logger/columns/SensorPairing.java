package kazami.ingest.read.logger.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.titles.TitleWord;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.SensorNames;
import org.jspecify.annotations.Nullable;

/** Finds the anemometer or vane of each deviation, intensity and gust, and the partner of each component. */
final class SensorPairing {
    private final List<CandidateColumn> candidates;
    // These are the candidates as they were before any was taken out.
    private final List<CandidateColumn> all;
    private final Findings findings;

    private SensorPairing(List<CandidateColumn> candidates, Findings findings) {
        this.candidates = candidates;
        all = List.copyOf(candidates);
        this.findings = findings;
    }

    /** Pairs the candidates, which are in the file's order, and removes those that belong to no sensor that is read. */
    static void attach(List<CandidateColumn> candidates, Findings findings) {
        SensorPairing sensors = new SensorPairing(candidates, findings);
        for (CandidateColumn candidate : sensors.all) {
            Omission omission = candidate.quantity.statisticOf() != null
                    ? sensors.attachStatistic(candidate)
                    : candidate.quantity == Quantity.DIRECTION
                            ? sensors.ofGust(candidate)
                            : candidate.quantity == Quantity.U || candidate.quantity == Quantity.V
                                    ? sensors.pair(candidate)
                                    : null;
            if (omission != null && candidate.named >= 0) {
                throw Refusal.unusable(
                                "channel names '" + candidate.name + "', which cannot be read. " + omission.reason)
                        .mendedBy("channel");
            }
            if (omission != null) {
                findings.omit(candidate.index, omission);
                candidates.remove(candidate);
            }
        }
    }

    private Optional<CandidateColumn> lastBefore(CandidateColumn candidate, List<CandidateColumn> among) {
        return among.stream().filter(other -> other.index < candidate.index).reduce((earlier, later) -> later);
    }

    /** The sensors that stand together before a statistic. */
    private List<CandidateColumn> blockBefore(CandidateColumn candidate) {
        List<CandidateColumn> block = new ArrayList<>();
        boolean closed = false;
        for (CandidateColumn other : all.subList(0, all.indexOf(candidate))) {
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

    private static Optional<CandidateColumn> namedIn(CandidateColumn statistic, List<CandidateColumn> sensors) {
        return SensorNames.owner(statistic.name, sensors, sensor -> sensor.name)
                .or(() -> CandidateColumn.repeatedIn(statistic.name, sensors));
    }

    private static boolean isSensor(CandidateColumn candidate) {
        return candidate.quantity.statisticOf() == null && candidate.quantity != Quantity.AVAILABILITY;
    }

    /** The statistics that say just what this one does, with no sensor between them, as in "SD, SD, SD". */
    private List<CandidateColumn> likeOf(CandidateColumn candidate) {
        int from = lastBefore(
                        candidate, all.stream().filter(SensorPairing::isSensor).toList())
                .map(all::indexOf)
                .orElse(-1);
        return all.stream()
                .skip(from + 1L)
                .takeWhile(other -> !isSensor(other))
                .filter(other -> other.title.equals(candidate.title) && other.named < 0 && other.height == null)
                .toList();
    }

    private @Nullable Omission attachStatistic(CandidateColumn candidate) {
        boolean free = candidate.named < 0 && candidate.height == null;
        boolean bare = free
                && candidate.title.bareStatistic()
                && candidate.quantity != Quantity.GUST
                && candidate.quantity != Quantity.TI;
        // "SD" or "Max" alone speaks of a sensor before it, of whatever kind.
        List<CandidateColumn> block = !free
                ? List.of()
                : blockBefore(candidate).stream()
                        .filter(other -> bare || other.quantity == candidate.quantity.statisticOf())
                        .toList();
        List<CandidateColumn> like = free && candidate.title.height() == null ? likeOf(candidate) : List.of(candidate);
        boolean inOrder = like.size() > 1 && like.size() == block.size();
        CandidateColumn before =
                block.isEmpty() ? null : block.get(inOrder ? like.indexOf(candidate) : block.size() - 1);
        if (like.size() > 1
                && block.size() > 1
                && !inOrder
                && namedIn(candidate, block).isEmpty()) {
            return Omission.NO_SENSOR;
        }
        if (bare
                && before != null
                && (candidate.title.height() == null || candidate.title.height().equals(before.title.height()))) {
            if (before.quantity == Quantity.DIRECTION && candidate.quantity == Quantity.STD) {
                candidate.quantity = Quantity.DIRECTION_STD;
                candidate.sensor = before;
                findings.use(candidate.index, "Taken as the deviation of the vane before it.");
                return null;
            }
            if (before.quantity != Quantity.SPEED) {
                return Omission.OTHER;
            }
        }
        if (candidate.named < 0
                && (candidate.title.has(TitleWord.U) || candidate.title.has(TitleWord.V))
                && candidates.stream().anyMatch(other -> other.quantity == Quantity.U)) {
            // A component's deviation is not that of the speed.
            return Omission.OTHER;
        }
        Double own = candidate.height != null ? candidate.metres() : candidate.title.height();
        List<CandidateColumn> sensors = candidates.stream()
                .filter(other -> other.quantity == candidate.quantity.statisticOf())
                .filter(other -> own == null
                        || own.equals(other.metres())
                        || (candidate.height == null && own.equals(other.title.height()))
                        || (other.height == null && own.equals(other.title.height())))
                .toList();
        Optional<CandidateColumn> byName = namedIn(candidate, sensors);
        CandidateColumn sensor = byName.or(() -> inOrder ? Optional.ofNullable(before) : lastBefore(candidate, sensors))
                .orElse(sensors.size() == 1 || (own != null && !sensors.isEmpty()) ? sensors.get(0) : null);
        boolean taken = sensor != null
                && byName.isEmpty()
                && candidates.stream()
                        .anyMatch(other -> sensor.equals(other.sensor) && other.quantity == candidate.quantity);
        candidate.sensor = sensor;
        if (own == null
                && sensor != null
                && byName.isEmpty()
                && !taken
                && !inOrder
                && candidate.quantity == Quantity.STD
                && block.stream()
                                .filter(other -> other.quantity == Quantity.SPEED)
                                .count()
                        > 1) {
            findings.warn("'" + candidate.name + "' was taken to be of '" + sensor.name
                    + "', the last of the speeds before it. If that is wrong, name it with channel.");
        }
        return (own == null && (sensor == null || (taken && candidate.named < 0)))
                        || (sensor == null && candidate.quantity == Quantity.TI)
                ? Omission.NO_SENSOR
                : null;
    }

    /**
     * Leaves out a direction that is a gust's. JMA's pages give it the same title as the mean's, and put it after the
     * gust.
     */
    private @Nullable Omission ofGust(CandidateColumn vane) {
        Optional<CandidateColumn> before =
                lastBefore(vane, candidates).filter(other -> other.index == vane.index - 1 && other.quantity.isPeak());
        CandidateColumn speed = before.map(peak -> peak.sensor).orElse(null);
        boolean second = speed != null
                && candidates.stream()
                        .anyMatch(other -> other.quantity == Quantity.DIRECTION
                                && other.index > speed.index
                                && (other.index < vane.index
                                        || (other.index == speed.index + 1 && speed.index > vane.index)));
        return second && vane.named < 0 && vane.height == null && vane.title.height() == null
                ? Omission.GUST_DIRECTION
                : null;
    }

    private @Nullable Omission pair(CandidateColumn component) {
        if (component.sensor == null) {
            candidates.stream()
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
