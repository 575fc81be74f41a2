package kazami.ingest.query.quality;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import kazami.analysis.quality.TowerShadow;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.RuleSetting;

/** Makes one series of two cups on different booms. */
final class BoomPair {
    private BoomPair() {}

    /** Returns the directions from which the mast stands upwind of a boom with this bearing. */
    static TowerShadow.Sector shadowOf(Rule rule, double bearing) {
        return new TowerShadow.Sector(bearing + 180, rule.get(RuleSetting.WIDTH));
    }

    /**
     * Takes the other cup where this one is shadowed. A rule that averages also takes the mean where neither is, and the
     * other cup where this one has no value. With no direction, this cup stays as it is.
     */
    static void apply(Rule rule, Cleaning.Cleaned own, Cleaning.Cleaned other, double[] direction, BitSet period) {
        TowerShadow.Sector ownShadow = shadowOf(rule, rule.get(RuleSetting.BEARING));
        boolean averages = rule.settings().getOrDefault(RuleSetting.AVERAGE.key(), 0.0) > 0;
        TowerShadow.Sector otherShadow = averages ? shadowOf(rule, rule.get(RuleSetting.OTHER_BEARING)) : ownShadow;
        BitSet changed = new BitSet();
        BitSet lost = new BitSet();
        period.stream().forEach(slot -> {
            boolean otherKnown = !Double.isNaN(other.values()[slot]);
            if (ownShadow.contains(direction[slot])) {
                blend(own, other, slot, (mine, its) -> its);
                (otherKnown ? changed : lost).set(slot);
            } else if (averages
                    && otherKnown
                    && !Double.isNaN(direction[slot])
                    && !otherShadow.contains(direction[slot])) {
                blend(
                        own,
                        other,
                        slot,
                        (mine, its) -> Double.isNaN(mine) ? its : Double.isNaN(its) ? mine : (mine + its) / 2);
                changed.set(slot);
            }
        });
        own.marks().add(new Cleaning.Mark(rule.id(), false, Cleaning.reason(rule), changed));
        own.marks().add(new Cleaning.Mark(rule.id(), true, "shadowed, and the other boom has no value", lost));
    }

    private static void blend(Cleaning.Cleaned own, Cleaning.Cleaned other, int slot, DoubleBinaryOperator of) {
        own.values()[slot] = of.applyAsDouble(own.values()[slot], other.values()[slot]);
        own.std()[slot] = of.applyAsDouble(own.std()[slot], other.std()[slot]);
        own.peaks().forEach((quantity, peaks) -> {
            double[] others = other.peaks().get(quantity);
            peaks[slot] = of.applyAsDouble(peaks[slot], others == null ? Double.NaN : others[slot]);
        });
    }
}
