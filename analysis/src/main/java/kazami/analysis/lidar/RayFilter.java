package kazami.analysis.lidar;

/**
 * Mano et al.'s tests of one gate of one ray. A limit of NaN is not applied, and a value that a file lacks passes.
 *
 * @param minCnr the least carrier-to-noise ratio in dB, which is also the unit of {@code maxCnr}
 * @param maxMeanError the greatest mean error, percent
 * @param maxDispersion the greatest dispersion, m/s
 */
public record RayFilter(double minCnr, double maxCnr, double maxMeanError, double maxDispersion) {
    /** The verdict on a sample that passes. Any other verdict is the ordinal of the {@link Filter} that it failed. */
    public static final byte VALID = -1;

    // Speeds past this many m/s are marks for a missing value, such as -9999 and 3.4e38.
    private static final double FASTEST = 99;

    public byte judge(double speed, double status, double cnr, double meanError, double dispersion) {
        Filter failed = !(Math.abs(speed) < FASTEST)
                ? Filter.MISSING
                : status < 1 || status > 1
                        ? Filter.STATUS
                        : cnr < minCnr || cnr > maxCnr
                                ? Filter.CNR
                                : meanError > maxMeanError
                                        ? Filter.MEAN_ERROR
                                        : dispersion > maxDispersion ? Filter.DISPERSION : null;
        return failed == null ? VALID : failed.code();
    }
}
