package kazami.analysis.height;

/** The power law U(z) = U(base) (z / base)^α of Uchida and Kawashima, and the choice of α. Heights are in m. */
public final class PowerLaw {
    public static final double LAND_EXPONENT = 0.2;
    public static final double SEA_EXPONENT = 0.1;
    private static final double LOWEST_MODEL_EXPONENT = -0.2;
    private static final double HIGHEST_MODEL_EXPONENT = 0.6;

    private PowerLaw() {}

    /**
     * Returns the height above the model's ground. A site above the model's terrain adds the difference, unless either
     * elevation is NaN.
     */
    public static double effectiveHeight(double height, double siteElevation, double terrain) {
        double rise = siteElevation - terrain;
        return rise > 0 ? height + rise : height;
    }

    /** The exponent that joins two heights' speeds, held within -0.2 to 0.6. */
    public static double exponentBetween(double lowHeight, double lowSpeed, double highHeight, double highSpeed) {
        if (lowSpeed == highSpeed) {
            return 0;
        }
        double exponent = Math.log(highSpeed / lowSpeed) / Math.log(highHeight / lowHeight);
        return Math.max(LOWEST_MODEL_EXPONENT, Math.min(HIGHEST_MODEL_EXPONENT, exponent));
    }
}
