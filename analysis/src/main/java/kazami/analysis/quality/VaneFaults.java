package kazami.analysis.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;

/** Finds vanes that stick or have slipped on their mounts. All thresholds are Kazami's own. */
final class VaneFaults {
    // Directions wander in lighter wind than this, m/s.
    private static final double LEAST_WIND = 3;
    // A stuck vane stays within this many degrees of its mean.
    private static final double JITTER = 5;
    private static final double TURN = 30;
    private static final long SHORTEST_SECONDS = 2 * 3600;
    private static final long SHORTEST_ALONE_SECONDS = 2 * 86400;
    private static final double LEAST_SLIP = 12;
    // Real veer may add this many degrees for each metre between two vanes.
    private static final double VEER = 0.2;
    private static final long BLOCK_SECONDS = 6 * 3600;
    private static final int BLOCKS = 8;
    private static final long BASELINE_SECONDS = 14 * 86400;

    private final Sensor vane;
    private final List<Sensor> others;
    private final List<BitSet> othersInWind;
    private final BitSet inWind;
    private final long step;
    private final int size;

    VaneFaults(Sensor vane, List<Sensor> vanes, Function<Sensor, BitSet> windy, long step) {
        this.vane = vane;
        this.step = step;
        size = vane.values().length;
        others = vane.neighbours(vanes);
        othersInWind = others.stream().map(windy).toList();
        inWind = windy.apply(vane);
    }

    /** Returns the slots with wind at a vane's height, by any cup that is not far above it. */
    static BitSet inWind(Sensor vane, List<Sensor> cups) {
        List<Sensor> low = cups.stream().filter(cup -> cup.above(vane) < 0.3).toList();
        BitSet windy = new BitSet();
        for (Sensor cup : low.isEmpty() ? cups : low) {
            for (int slot = 0; slot < cup.values().length; slot++) {
                if (cup.values()[slot] >= LEAST_WIND) {
                    windy.set(slot);
                }
            }
        }
        return windy;
    }

    /** Finds where the vane holds still while its neighbours turn, or for two days, or logs no deviation in wind. */
    BitSet stuck() {
        float[] values = vane.values();
        BitSet found =
                Faults.runs(size, slot -> vane.motionless().get(slot) && inWind.get(slot), Faults.FROZEN_RECORDS);
        // A station's compass points stay the same in any steady wind.
        boolean points = IntStream.range(0, size).noneMatch(slot -> values[slot] % Directions.POINT_DEGREES > 0);
        for (int first = 0, end; first < size && !points; first = Math.max(first + 1, end)) {
            double sum = 0;
            int count = 0;
            for (end = first; end < size && !Double.isNaN(values[first]); end++) {
                double away = Directions.difference(values[end], values[first]);
                if (count > 0 && Math.abs(away - sum / count) > JITTER) {
                    break;
                }
                sum += Double.isNaN(away) ? 0 : away;
                count += Double.isNaN(away) ? 0 : 1;
            }
            long seconds = count * step;
            if (seconds >= SHORTEST_ALONE_SECONDS
                    || (seconds >= SHORTEST_SECONDS && count >= 6 && othersTurn(first, end))) {
                found.set(first, end);
            }
        }
        return found;
    }

    /** Whether a neighbour turns smoothly, and none that has wind holds still. One that leaps about is itself broken. */
    private boolean othersTurn(int from, int to) {
        boolean any = false;
        for (int i = 0; i < others.size(); i++) {
            Sensor other = others.get(i);
            BitSet windy = othersInWind.get(i);
            double[] seen = IntStream.range(from, to)
                    .filter(windy::get)
                    .mapToDouble(other::trusted)
                    .filter(Double::isFinite)
                    .toArray();
            if (seen.length >= 6) {
                DoubleSummaryStatistics span = Arrays.stream(seen)
                        .map(one -> Directions.difference(one, seen[0]))
                        .summaryStatistics();
                if (span.getMax() - span.getMin() < TURN) {
                    return false;
                }
                any |= Medians.of(1, seen.length, 1, k -> Math.abs(Directions.difference(seen[k], seen[k - 1]))) < TURN;
            }
        }
        return any;
    }

    /** Finds where the vane's difference from all its neighbours has left its value at the start or end of the record. */
    BitSet slipped() {
        List<IntToDoubleFunction> scores = new ArrayList<>();
        for (int i = 0; i < others.size(); i++) {
            Sensor other = others.get(i);
            BitSet windy = othersInWind.get(i);
            IntToDoubleFunction apart = slot -> inWind.get(slot) && windy.get(slot)
                    ? Directions.difference(vane.trusted(slot), other.trusted(slot))
                    : Double.NaN;
            double early = baseline(apart, false);
            double late = baseline(apart, true);
            // Vanes are mounted to agree, so the end at which they agree better is the sound one.
            double sound = Math.abs(late) < Math.abs(early) - LEAST_SLIP / 2 ? late : early;
            double metres = Math.abs(vane.height() - other.height());
            double least = LEAST_SLIP + (Double.isNaN(metres) ? 0 : VEER * metres);
            scores.add(slot -> Math.abs(Directions.difference(apart.applyAsDouble(slot), sound)) / least);
        }
        IntToDoubleFunction leastAccusing = slot -> {
            double least = Double.NaN;
            for (IntToDoubleFunction score : scores) {
                double own = score.applyAsDouble(slot);
                least = Double.isNaN(least) || own < least ? own : least;
            }
            // A sound vane's difference is never exactly its usual one, so the small ones count as none.
            return least < 1 ? least - 0.5 : least;
        };
        return Departures.find(size, leastAccusing, (int) (BLOCK_SECONDS / step), BLOCKS);
    }

    /** The median is taken on the side of the circle where the differences lie. */
    private double baseline(IntToDoubleFunction apart, boolean atEnd) {
        int count = (int) (BASELINE_SECONDS / step);
        double centre =
                Departures.baseline(size, slot -> Math.abs(apart.applyAsDouble(slot)), count, atEnd) > 90 ? 180 : 0;
        return Directions.difference(
                centre
                        + Departures.baseline(
                                size, slot -> Directions.difference(apart.applyAsDouble(slot), centre), count, atEnd),
                0);
    }

    /** Returns by how many degrees the vane's own reading jumps where its first slip begins or ends. */
    double jump(BitSet slipped) {
        int at = slipped.nextSetBit(0) > 0 ? slipped.nextSetBit(0) : slipped.nextClearBit(0);
        IntToDoubleFunction known = outward -> IntStream.iterate(
                        outward < 0 ? at - 1 : at, slot -> slot >= 0 && slot < size, slot -> slot + outward)
                .mapToDouble(vane::trusted)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        return Math.abs(Directions.difference(known.applyAsDouble(1), known.applyAsDouble(-1)));
    }
}
