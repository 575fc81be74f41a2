package kazami.analysis.mcp;

import kazami.analysis.series.Directions;
import org.jspecify.annotations.Nullable;

/** The target's direction from the reference's: formula 24 of Enoki and Ishihara. Veers are in [-180, 180). */
record VeerFit(SectorFits<Double> veers) {
    /** Fits the veer, or returns null where too few pairs have both directions. */
    static @Nullable VeerFit of(ConcurrentPairs overlap, int[] rows) {
        SectorFits<Double> veers = SectorFits.fit(overlap, rows, some -> circularMean(overlap.turn(), some));
        return veers == null ? null : new VeerFit(veers);
    }

    private static @Nullable Double circularMean(double[] turn, int[] rows) {
        double sine = 0;
        double cosine = 0;
        int count = 0;
        for (int row : rows) {
            if (!Double.isNaN(turn[row])) {
                sine += Math.sin(Math.toRadians(turn[row]));
                cosine += Math.cos(Math.toRadians(turn[row]));
                count++;
            }
        }
        double mean = Directions.ofUnitVectorMean(sine / count, cosine / count);
        return count < SectorCurve.FEWEST_PAIRS || Double.isNaN(mean) ? null : Directions.difference(mean, 0);
    }

    double at(double direction) {
        double before = veers.before(direction);
        return Directions.normal(
                direction + before + veers.share(direction) * Directions.difference(veers.after(direction), before));
    }
}
