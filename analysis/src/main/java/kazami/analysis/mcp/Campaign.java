package kazami.analysis.mcp;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.series.Averaging;
import kazami.analysis.series.Resampling;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/** A target and its references in order of priority, paired and brought onto the slots that are to be filled. */
public final class Campaign {
    /**
     * @param whole the reference over its own span, at a step no finer than the target's
     * @param aligned the reference on the target's slots
     */
    record Reference(Series whole, Series aligned, ConcurrentPairs overlap) {
        String name() {
            return whole.name();
        }
    }

    private static final int STUCK_RECORDS = 1000;

    private final Series target;
    private final List<Reference> references;
    private final ZoneId zone;

    private Campaign(Series target, List<Reference> references, ZoneId zone) {
        this.target = target;
        this.references = references;
        this.zone = zone;
    }

    /**
     * @param measured the target, from its first record to its last
     * @param step the step to work at, or null to keep the target's
     */
    public static Campaign of(
            Series measured, List<Series> references, int sectors, @Nullable Duration step, ZoneId zone) {
        Series target = step == null ? measured : atStep(measured, references, step, zone);
        List<Reference> paired = new ArrayList<>();
        for (Series reference : references) {
            Series whole = Resampling.noFinerThan(withoutStuckVane(reference), target.timeline());
            paired.add(new Reference(
                    whole, Resampling.onto(whole, target.timeline()), ConcurrentPairs.of(target, whole, sectors)));
        }
        return new Campaign(target, paired, zone);
    }

    /**
     * Drops the directions of a vane that never moves. They say nothing, and would put the whole long term in one
     * sector.
     */
    private static Series withoutStuckVane(Series reference) {
        boolean stuck = reference
                        .validSlots()
                        .mapToDouble(reference::direction)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
        return stuck && reference.validSlots().skip(STUCK_RECORDS).findAny().isPresent()
                ? Series.ofSpeedDirectionStd(
                        reference.name(),
                        reference.timeline(),
                        reference.column(reference::speed),
                        Series.missing(reference.size()),
                        reference.column(reference::std))
                : reference;
    }

    /**
     * Averages the target to the step. If a reference already has that step, its slots are used, so that it need not be
     * interpolated.
     */
    private static Series atStep(Series target, List<Series> references, Duration step, ZoneId zone) {
        // This comes first, since it refuses a step that cannot be made from the target's records.
        Series averaged = Averaging.toStep(target, step, zone);
        return references.stream()
                .map(Series::timeline)
                .filter(own -> own.step() == step.toSeconds() && (own.instants() || own.period() == own.step()))
                .findFirst()
                .map(lattice -> Resampling.noFinerThan(target, lattice))
                .orElse(averaged);
    }

    Series target() {
        return target;
    }

    List<Reference> references() {
        return references;
    }

    ZoneId zone() {
        return zone;
    }
}
