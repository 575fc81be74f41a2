package kazami.analysis.validation;

/**
 * How sites' ratios of measured to modelled wind make a field. The weights are those of Franke and Nielson, "Smooth
 * interpolation of large sets of scattered data", with a ratio of 1 as one more site, so that the field fades and never
 * passes a site's own ratio. The distances are fixed, so that nothing is tuned on the sites that then judge the field.
 */
public final class RatioWeights {
    /** A site has no weight from this many kilometres on. */
    public static final double REACH_KM = 200;
    // A lone site's correction has half its strength this far away.
    private static final double HALF_KM = 80;
    // No site counts as nearer than this, so that two close ones are averaged.
    private static final double NEAREST_KM = 10;

    private RatioWeights() {}

    /** Returns each site's share of the field at a place that is so many kilometres from each. The shares sum to under 1. */
    public static double[] at(double[] km) {
        double[] weights = new double[km.length];
        double sum = weight(HALF_KM);
        for (int site = 0; site < km.length; site++) {
            weights[site] = weight(km[site]);
            sum += weights[site];
        }
        for (int site = 0; site < km.length; site++) {
            weights[site] /= sum;
        }
        return weights;
    }

    private static double weight(double km) {
        double left = Math.max(0, REACH_KM - km);
        return left * left / (km * km + NEAREST_KM * NEAREST_KM);
    }
}
