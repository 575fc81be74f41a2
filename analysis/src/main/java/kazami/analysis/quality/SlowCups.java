package kazami.analysis.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the periods in which a cup turns far slower than its neighbours allow. Ice and wear only ever slow a cup, so the
 * faster of two is the witness. All thresholds are Kazami's own.
 */
final class SlowCups {
    // Shares of the least speed that real shear could give. Under the first a record is evidence, and over the second
    // it
    // clears the cup.
    private static final double SLOW = 0.75;
    private static final double SOUND = 0.87;
    private static final double DEAD = 0.25;
    private static final double WARMEST_ICE = 2;
    // A witness needs this speed, m/s. One well above the cup needs more, since the lowest air may lie still at night.
    private static final double LEAST_WIND = 4;
    private static final double LEAST_WIND_ALOFT = 6;
    private static final double LEAST_TO_CLEAR = 3;
    private static final double STANDSTILL = 0.6;
    private static final long SHORTEST_SECONDS = 1800;
    private static final long LONGEST_CALM_SECONDS = 2 * 86400;

    private enum Verdict {
        UNKNOWN,
        LOW,
        SLOW,
        SOUND
    }

    /** {@code least} holds, for each whole speed of the witness, the least share of it that the cup could truly read. */
    private record Witness(Sensor cup, double usual, double leastWind, double[] least) {
        static Witness of(Sensor accused, Sensor cup) {
            double above = accused.above(cup);
            double usual = usualRatio(accused, cup);
            double[] least = new double[11];
            // Real exponents reach 1 in light wind at night and 0.5 in strong wind, and -0.5 in a drainage flow.
            Arrays.setAll(
                    least,
                    speed -> Math.min(
                            usual, Math.exp(above * (above > 0 ? -0.5 : Math.min(1, 1 - (speed - 4) / 12.0)))));
            return new Witness(cup, usual, above < -0.25 ? LEAST_WIND_ALOFT : LEAST_WIND, least);
        }
    }

    private final Sensor cup;
    private final List<Witness> witnesses;
    private final long step;

    SlowCups(Sensor cup, List<Sensor> cups, long step) {
        this.cup = cup;
        this.step = step;
        // A cup over three times as high may stand in another layer of air.
        witnesses = cup.neighbours(cups).stream()
                .filter(other -> cup.above(other) > -1.2)
                .map(other -> Witness.of(cup, other))
                .toList();
    }

    /**
     * Returns the median ratio among those that shear and calibration could explain. Two cups that never agree, as when
     * their units differ, keep the ratio that they have.
     */
    private static double usualRatio(Sensor cup, Sensor other) {
        double above = cup.above(other);
        double low = 0.8 * Math.exp(Math.min(-0.1 * above, 0.6 * above));
        double high = 1.25 * Math.exp(Math.max(-0.1 * above, 0.6 * above));
        int size = cup.values().length;
        IntToDoubleFunction ratio = slot -> cup.trusted(slot) > 2 && other.trusted(slot) > LEAST_WIND
                ? cup.values()[slot] / other.values()[slot]
                : Double.NaN;
        double plausible = Medians.of(0, size, size > 500 ? 20 : 1, slot -> {
            double own = ratio.applyAsDouble(slot);
            return own > low && own < high ? own : Double.NaN;
        });
        double any = Medians.of(0, size, 20, ratio);
        return !Double.isNaN(plausible) ? plausible : !Double.isNaN(any) ? any : Math.exp(above / 7);
    }

    private Verdict judge(int slot) {
        double own = cup.values()[slot];
        Verdict verdict = Verdict.UNKNOWN;
        for (Witness witness : witnesses) {
            double wind = witness.cup.trusted(slot);
            if (Double.isNaN(wind + own)) {
                continue;
            }
            double least = wind * witness.least[Math.min(10, (int) wind)];
            if (own < SLOW * least && wind >= witness.leastWind) {
                return Verdict.SLOW;
            } else if (own < SOUND * least) {
                verdict = Verdict.LOW;
            } else if (verdict == Verdict.UNKNOWN && own >= LEAST_TO_CLEAR) {
                verdict = Verdict.SOUND;
            }
        }
        return verdict;
    }

    /** A period takes in the calms within it, since leaving out only its windy records would lower the mean. */
    List<Finding> find(BitSet shadowed, IntToDoubleFunction temperature) {
        int size = cup.values().length;
        Verdict[] verdicts = new Verdict[size];
        Arrays.setAll(verdicts, slot -> shadowed.get(slot) ? Verdict.UNKNOWN : judge(slot));
        Map<Finding.Kind, BitSet> found = new EnumMap<>(Finding.Kind.class);
        found.put(Finding.Kind.DEAD, standstills());
        for (int first = 0; first < size; first++) {
            if (verdicts[first] != Verdict.SLOW) {
                continue;
            }
            int last = first;
            int slow = 0;
            int sound = 0;
            for (int slot = first; slot < size && sound < 2 && (slot - last) * step <= LONGEST_CALM_SECONDS; slot++) {
                if (verdicts[slot] == Verdict.SLOW) {
                    last = slot;
                    slow++;
                    sound = 0;
                } else if (verdicts[slot] == Verdict.SOUND) {
                    sound++;
                }
            }
            if (slow >= 2 && slow * step >= SHORTEST_SECONDS) {
                Finding.Kind kind = kind(first, last + 1, temperature);
                found.computeIfAbsent(kind, unused -> new BitSet())
                        .set(edge(verdicts, first, -1), edge(verdicts, last, 1) + 1);
            }
            first = last;
        }
        return found.entrySet().stream()
                .map(one -> Finding.of(one.getKey(), cup, one.getValue()))
                .toList();
    }

    /** Moves an end of a period outward for as long as the cup still reads low. */
    private int edge(Verdict[] verdicts, int end, int outward) {
        int edge = end;
        for (int slot = end + outward;
                slot >= 0
                        && slot < verdicts.length
                        && (verdicts[slot] == Verdict.LOW || cup.values()[slot] <= STANDSTILL);
                slot += outward) {
            edge = slot;
        }
        return edge;
    }

    private Finding.Kind kind(int from, int to, IntToDoubleFunction temperature) {
        double share = Medians.of(from, to, 1, slot -> {
            double expected = 0;
            for (Witness witness : witnesses) {
                double wind = witness.cup.trusted(slot);
                expected = wind >= LEAST_WIND ? Math.max(expected, wind * witness.usual) : expected;
            }
            return expected > 0 ? cup.values()[slot] / expected : Double.NaN;
        });
        return share < DEAD
                ? Finding.Kind.DEAD
                : Medians.of(from, to, 1, temperature) <= WARMEST_ICE
                        ? Finding.Kind.PARTIAL_ICING
                        : Finding.Kind.DRAGGING;
    }

    /** No calm lasts two days, so a cup that stands still for that long needs no witness. */
    private BitSet standstills() {
        return Faults.runs(
                cup.values().length, slot -> cup.values()[slot] <= STANDSTILL, (int) (LONGEST_CALM_SECONDS / step));
    }
}
