package kazami.analysis.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Homogeneity;
import kazami.analysis.series.Timeline;

/**
 * Sets a mast's sensors against one another. Each test takes what the earlier ones found out of its evidence, so that one
 * fault is not blamed on a sound neighbour.
 */
public final class SensorComparison {
    // Longer means than this, in seconds, hide a fault's edges and mix directions.
    private static final long COARSEST_STEP = 3600;
    private static final double TURNING_SPEED = 2;
    // A step is proposed only at this size in percent, and at this many standard errors, which the weather does not
    // reach.
    private static final double LEAST_STEP = 12;
    private static final double STEP_ERRORS = 6;

    private final Timeline timeline;
    private final List<Sensor> cups;
    private final List<Sensor> vanes;
    private final List<Finding> findings = new ArrayList<>();

    private SensorComparison(Timeline timeline, List<Sensor> cups, List<Sensor> vanes) {
        this.timeline = timeline;
        this.cups = cups;
        this.vanes = vanes;
    }

    /** {@code temperature} is in °C, and NaN where it is not known. The sensors' doubts are added to. */
    public static List<Finding> of(
            Timeline timeline, List<Sensor> cups, List<Sensor> vanes, IntToDoubleFunction temperature) {
        SensorComparison mast = new SensorComparison(timeline, cups, vanes);
        if (timeline.step() <= COARSEST_STEP) {
            mast.compareVanes();
            mast.compareCups(temperature);
        }
        mast.each(cups, mast::step);
        return mast.findings;
    }

    /** All sensors are tested on the same evidence, and only then doubted. */
    private void each(List<Sensor> sensors, Function<Sensor, List<Finding>> test) {
        keep(sensors.parallelStream().map(test).flatMap(List::stream).toList());
    }

    private void keep(List<Finding> found) {
        for (Finding finding : found) {
            if (!finding.slots().isEmpty()) {
                findings.add(finding);
                finding.sensor().doubted().or(finding.slots());
            }
        }
    }

    private void compareVanes() {
        IdentityHashMap<Sensor, BitSet> windy = new IdentityHashMap<>();
        vanes.forEach(vane -> windy.put(vane, VaneFaults.inWind(vane, cups)));
        Function<Sensor, VaneFaults> tests =
                vane -> new VaneFaults(vane, vanes, one -> Objects.requireNonNull(windy.get(one)), timeline.step());
        each(
                vanes,
                vane -> List.of(Finding.of(
                        Finding.Kind.STUCK_VANE, vane, tests.apply(vane).stuck())));
        List<Finding> slips = vanes.parallelStream()
                .map(vane ->
                        Finding.of(Finding.Kind.SLIP, vane, tests.apply(vane).slipped()))
                .toList();
        // Two vanes alone accuse each other, and the one whose own reading jumps is to blame.
        ToDoubleFunction<Finding> jump = slip -> tests.apply(slip.sensor()).jump(slip.slots());
        keep(slips.stream()
                .filter(slip -> slips.stream()
                        .noneMatch(other -> mostlySame(slip.slots(), other.slots())
                                && jump.applyAsDouble(other) > jump.applyAsDouble(slip)))
                .toList());
    }

    private static boolean mostlySame(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return 2 * both.cardinality() > Math.max(one.cardinality(), other.cardinality());
    }

    private void compareCups(IntToDoubleFunction temperature) {
        int size = timeline.size();
        each(
                cups,
                cup -> List.of(Finding.of(
                        Finding.Kind.NO_DEVIATION,
                        cup,
                        Faults.runs(
                                size, slot -> cup.motionless().get(slot) && cup.values()[slot] > TURNING_SPEED, 1))));
        // A cup that is slow from every direction is set aside first, or its weeks would make a dip where their wind
        // blew.
        List<BitSet> slow =
                cups.parallelStream().map(cup -> slowAllRound(cup, temperature)).toList();
        List<Sensor> sound = IntStream.range(0, cups.size())
                .mapToObj(i -> {
                    slow.get(i).or(cups.get(i).doubted());
                    return new Sensor(
                            cups.get(i).height(),
                            cups.get(i).values(),
                            cups.get(i).motionless(),
                            slow.get(i));
                })
                .toList();
        List<Finding> shadows = IntStream.range(0, cups.size())
                .parallel()
                .boxed()
                .flatMap(i -> {
                    IntToDoubleFunction direction = direction(cups.get(i));
                    return TowerShadow.find(sound.get(i), sound, direction).stream()
                            .map(sector -> new Finding(
                                    Finding.Kind.SHADOW,
                                    cups.get(i),
                                    Faults.runs(size, slot -> sector.contains(direction.applyAsDouble(slot)), 1),
                                    sector));
                })
                .toList();
        each(cups, cup -> {
            BitSet shadowed = new BitSet();
            shadows.stream()
                    .filter(shadow -> shadow.sensor().equals(cup))
                    .forEach(shadow -> shadowed.or(shadow.slots()));
            return new SlowCups(cup, cups, timeline.step()).find(shadowed, temperature);
        });
        keep(shadows);
        each(
                cups,
                cup -> List.of(Finding.of(
                        Finding.Kind.DRIFT, cup, CupDrift.find(cup, cups, direction(cup), timeline.step()))));
    }

    /** Returns the slow periods that no wake can explain: the cup stood still, or they last over half a day. */
    private BitSet slowAllRound(Sensor cup, IntToDoubleFunction temperature) {
        BitSet slow = new BitSet();
        for (Finding found : new SlowCups(cup, cups, timeline.step()).find(new BitSet(), temperature)) {
            slow.or(
                    found.kind() == Finding.Kind.DEAD
                            ? found.slots()
                            : Faults.runs(timeline.size(), found.slots()::get, (int) (43_200 / timeline.step())));
        }
        return slow;
    }

    private IntToDoubleFunction direction(Sensor cup) {
        List<Sensor> nearest = cup.neighbours(vanes);
        return slot -> Sensor.firstTrusted(nearest, slot);
    }

    /** The records before a step are proposed, since those after it are of the place as it is now. */
    private List<Finding> step(Sensor cup) {
        Homogeneity.Step step = Homogeneity.of(timeline, cup::trusted).step();
        if (step == null
                || !step.significant()
                || Math.abs(step.percent()) < LEAST_STEP
                || step.standardErrors() < STEP_ERRORS) {
            return List.of();
        }
        BitSet before = new BitSet();
        before.set(0, timeline.slotAtOrAfter(step.time().getEpochSecond()));
        return List.of(Finding.of(Finding.Kind.LEVEL_SHIFT, cup, before));
    }
}
