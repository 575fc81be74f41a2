package kazami.analysis.mcp;

import kazami.analysis.kpi.Grade;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;
import org.jspecify.annotations.Nullable;

/**
 * The accuracy of one quantity of a filled series, by the formulas of Enoki and Ishihara.
 *
 * @param count the records that have both a measurement and a prediction
 * @param zeta the measured fraction of this quantity
 * @param whole the figures of the whole filled series
 */
public record Accuracy(int count, double zeta, Agreement mcp, Whole whole) {
    /** {@code grade} is null for the standard deviation, which has no criteria. */
    public record Whole(
            double r2,
            double slope,
            double offset,
            double mean,
            double std,
            @Nullable Grade grade) {}

    /**
     * Judges the speed. Here and for the other two quantities, the arrays have one value for each slot, and the result
     * is null where too few slots have both. {@code byGaps} is the agreement of the references that fill the gaps, if any.
     */
    static @Nullable Accuracy ofSpeed(double[] measured, double[] predicted, @Nullable Agreement byGaps) {
        return of(measured, predicted, measured, byGaps, 0, whole -> Grade.ofSpeed(whole.slope(), whole.r2()), false);
    }

    static @Nullable Accuracy ofDeviation(double[] measured, double[] predicted) {
        return of(measured, predicted, measured, null, 0, whole -> null, false);
    }

    /**
     * Judges the direction. Its mean and spread are taken after each direction is moved to within 180° of the
     * prevailing one.
     */
    static @Nullable Accuracy ofDirection(double[] measured, double[] predicted, @Nullable Agreement byGaps) {
        double sine = 0;
        double cosine = 0;
        for (double direction : measured) {
            if (!Double.isNaN(direction)) {
                sine += Math.sin(Math.toRadians(direction));
                cosine += Math.cos(Math.toRadians(direction));
            }
        }
        return of(
                measured,
                predicted,
                Agreement.unwrapped(measured, predicted),
                byGaps,
                Math.toDegrees(Math.atan2(sine, cosine)),
                whole -> Grade.ofDirection(whole.slope(), whole.offset(), whole.r2()),
                true);
    }

    private interface Grader {
        @Nullable
        Grade grade(Agreement whole);
    }

    private static @Nullable Accuracy of(
            double[] measured,
            double[] predicted,
            double[] truth,
            @Nullable Agreement byGaps,
            double centre,
            Grader grader,
            boolean circular) {
        int count = Agreement.moments(truth, predicted).count();
        Agreement mcp = byGaps != null ? byGaps : Agreement.of(truth, predicted);
        if (count < SectorCurve.FEWEST_PAIRS || !mcp.known()) {
            return null;
        }
        Moments kept = new Moments();
        Moments filled = new Moments();
        for (int slot = 0; slot < measured.length; slot++) {
            boolean gap = Double.isNaN(measured[slot]);
            double value = gap ? predicted[slot] : measured[slot];
            if (!Double.isNaN(value)) {
                (gap ? filled : kept).add(circular ? centre + Directions.difference(value, centre) : value, 0);
            }
        }
        double zeta = (double) kept.count() / (kept.count() + filled.count());
        Moments rest = filled.count() == 0 ? kept : filled;
        double apart = kept.meanX() - rest.meanX();
        // These are formulas 2 and 5 of Enoki and Ishihara.
        double mean = zeta * kept.meanX() + (1 - zeta) * rest.meanX();
        double variance = zeta * kept.varianceX() + (1 - zeta) * rest.varianceX() + zeta * (1 - zeta) * apart * apart;
        Agreement whole = mcp.withMeasured(zeta);
        return new Accuracy(
                count,
                zeta,
                mcp,
                new Whole(
                        whole.r2(),
                        whole.slope(),
                        whole.offset(),
                        circular ? Directions.normal(mean) : mean,
                        Math.sqrt(variance),
                        grader.grade(whole)));
    }
}
