package kazami.analysis.height;

import org.jspecify.annotations.Nullable;

/**
 * How to take a model's wind to another height. Points and maps share it, so they give the same number.
 *
 * @param exponent the user's α; if null, it comes from the model's own heights, or else from whether the point is on
 *     land or at sea
 * @param base the stored height to scale from, m; null takes the one nearest in ratio
 */
public record HeightCorrection(
        @Nullable Double exponent, @Nullable Double base) {
    /** Where an exponent came from. */
    public enum Source {
        GIVEN,
        MODEL,
        LAND,
        SEA
    }

    /**
     * One corrected value.
     *
     * @param from index of the stored height that was scaled, whose direction holds unchanged
     */
    public record Scaled(double speed, int from, double exponent, Source source) {}

    /**
     * Corrects one time step; null when there is nothing to scale.
     *
     * @param z the effective height, m
     * @param heights the stored heights, rising
     * @param speeds the speed at each; NaN where this time step lacks it
     */
    public @Nullable Scaled apply(double z, double[] heights, double[] speeds, boolean land) {
        int from = base == null ? nearest(z, heights, speeds) : indexOf(base, heights, speeds);
        if (from < 0) {
            return null;
        }
        double alpha = exponent != null ? exponent : modelExponent(z, heights, speeds);
        Source source = exponent != null ? Source.GIVEN : Source.MODEL;
        if (Double.isNaN(alpha)) {
            alpha = land ? PowerLaw.LAND_EXPONENT : PowerLaw.SEA_EXPONENT;
            source = land ? Source.LAND : Source.SEA;
        }
        return new Scaled(speeds[from] * Math.pow(z / heights[from], alpha), from, alpha, source);
    }

    /**
     * Returns the exponent between the two heights around z, or else between the nearest two. It is NaN with fewer than
     * two heights.
     */
    private static double modelExponent(double z, double[] heights, double[] speeds) {
        int low = -1;
        int high = -1;
        for (int i = 0; i < heights.length && (low < 0 || heights[high] < z); i++) {
            if (!Double.isNaN(speeds[i])) {
                low = high;
                high = i;
            }
        }
        return low < 0 ? Double.NaN : PowerLaw.exponentBetween(heights[low], speeds[low], heights[high], speeds[high]);
    }

    private static int nearest(double z, double[] heights, double[] speeds) {
        int best = -1;
        double bestRatio = Double.POSITIVE_INFINITY;
        for (int i = 0; i < heights.length; i++) {
            double ratio = Math.max(z / heights[i], heights[i] / z);
            if (!Double.isNaN(speeds[i]) && ratio < bestRatio) {
                best = i;
                bestRatio = ratio;
            }
        }
        return best;
    }

    private static int indexOf(double height, double[] heights, double[] speeds) {
        for (int i = 0; i < heights.length; i++) {
            if (heights[i] == height && !Double.isNaN(speeds[i])) {
                return i;
            }
        }
        return -1;
    }
}
