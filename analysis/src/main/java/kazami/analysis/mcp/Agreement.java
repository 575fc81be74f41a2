package kazami.analysis.mcp;

import java.util.Arrays;
import kazami.analysis.series.Directions;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Moments;

/** How well predictions give the true values: R² about the line of equality, and the true regressed on the predicted. */
public record Agreement(double r2, double slope, double offset) {
    /** Compares the two arrays wherever both have a value. */
    static Agreement of(double[] truth, double[] predicted) {
        Moments moments = moments(truth, predicted);
        double bias = moments.meanY() - moments.meanX();
        double error = moments.varianceY() - 2 * moments.covariance() + moments.varianceX() + bias * bias;
        LinearFit fit = moments.leastSquares();
        return new Agreement(Math.min(1, 1 - error / moments.varianceY()), fit.slope(), fit.offset());
    }

    static Moments moments(double[] truth, double[] predicted) {
        Moments moments = new Moments();
        for (int i = 0; i < truth.length; i++) {
            if (!Double.isNaN(truth[i] + predicted[i])) {
                moments.add(predicted[i], truth[i]);
            }
        }
        return moments;
    }

    /** Each true direction moved to within 180° of its prediction. */
    static double[] unwrapped(double[] truth, double[] predicted) {
        double[] moved = new double[truth.length];
        Arrays.setAll(moved, i -> predicted[i] + Directions.difference(truth[i], predicted[i]));
        return moved;
    }

    /**
     * Returns the agreement of a filled series of which the fraction {@code zeta} is measured, by formulas 12, 18 and
     * 21 of Enoki and Ishihara.
     */
    public Agreement withMeasured(double zeta) {
        return new Agreement(1 - (1 - zeta) * (1 - r2), 1 - (1 - zeta) * (1 - slope), (1 - zeta) * offset);
    }

    boolean known() {
        return Double.isFinite(r2 + slope + offset);
    }
}
