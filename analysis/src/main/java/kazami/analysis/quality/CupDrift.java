package kazami.analysis.quality;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.series.Directions;

/**
 * Finds the weeks in which a cup reads a little lower against all its neighbours than it once did. A change of shear moves
 * the ratios to a higher and a lower cup in opposite ways, and so is not taken for drift. All thresholds are Kazami's own.
 */
final class CupDrift {
    private static final double LEAST_DRIFT = 0.04;
    // With witnesses on one side only, the seasons may change the shear's exponent by this much.
    private static final double EXPONENT_CHANGE = 0.3;
    private static final int DAYS = 5;
    private static final int BASELINE_DAYS = 30;

    /** {@code ratio} is relative to the usual one for the slot's direction. */
    private record Witness(double above, IntToDoubleFunction ratio) {}

    private CupDrift() {}

    static BitSet find(Sensor cup, List<Sensor> cups, IntToDoubleFunction direction, long step) {
        int size = cup.values().length;
        int day = (int) (86400 / step);
        List<Witness> witnesses = cup.neighbours(cups).stream()
                .map(other -> new Witness(cup.above(other), relativeRatio(cup, other, direction)))
                .toList();
        BitSet found = new BitSet();
        // A cup that was replaced shows its fault only against its later self, which takes two witnesses to tell.
        for (int fewest = 1; fewest <= Math.min(2, witnesses.size()); fewest++) {
            boolean atEnd = fewest == 2;
            double[] baselines = witnesses.stream()
                    .mapToDouble(one -> Departures.baseline(size, one.ratio, BASELINE_DAYS * day, atEnd))
                    .toArray();
            found.or(Departures.find(size, slot -> score(witnesses, baselines, slot, atEnd ? 2 : 1), day, DAYS));
        }
        return found;
    }

    private static IntToDoubleFunction relativeRatio(Sensor cup, Sensor other, IntToDoubleFunction direction) {
        double[] bySector = TowerShadow.ratios(cup, other, direction);
        double usual = Medians.of(0, cup.values().length, 1, slot -> TowerShadow.ratio(cup, other, slot));
        float[] relative = new float[cup.values().length];
        for (int slot = 0; slot < relative.length; slot++) {
            double from = direction.applyAsDouble(slot);
            double own = Double.isNaN(from) ? Double.NaN : bySector[Directions.sector(from, bySector.length)];
            relative[slot] = (float) (TowerShadow.ratio(cup, other, slot) / (Double.isNaN(own) ? usual : own));
        }
        return slot -> relative[slot];
    }

    /** The least accusing witness decides. */
    private static double score(List<Witness> witnesses, double[] baselines, int slot, int fewest) {
        double least = Double.POSITIVE_INFINITY;
        double leastBeyondShear = Double.POSITIVE_INFINITY;
        boolean higher = false;
        boolean lower = false;
        int count = 0;
        for (int i = 0; i < baselines.length; i++) {
            Witness witness = witnesses.get(i);
            double drop = 1 - witness.ratio.applyAsDouble(slot) / baselines[i];
            if (!Double.isNaN(drop)) {
                count++;
                higher |= witness.above <= 0;
                lower |= witness.above >= 0;
                least = Math.min(least, drop / LEAST_DRIFT);
                leastBeyondShear =
                        Math.min(leastBeyondShear, drop / (LEAST_DRIFT + EXPONENT_CHANGE * Math.abs(witness.above)));
            }
        }
        return count < fewest ? Double.NaN : higher && lower ? least : leastBeyondShear;
    }
}
