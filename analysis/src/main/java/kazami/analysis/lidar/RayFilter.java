package kazami.analysis.lidar;

import java.util.Arrays;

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

    /** Judges many samples, as the other method does one. An array is empty where the file lacks it. */
    public byte[] judge(float[] speed, boolean[] accepted, float[] cnr, float[] meanError, float[] dispersion) {
        byte[] verdicts = new byte[speed.length];
        Arrays.fill(verdicts, VALID);
        // The tests run from the last to the first, so that the first that fails has the last word.
        failOutside(dispersion, Double.NaN, maxDispersion, Filter.DISPERSION.code(), verdicts);
        failOutside(meanError, Double.NaN, maxMeanError, Filter.MEAN_ERROR.code(), verdicts);
        failOutside(cnr, minCnr, maxCnr, Filter.CNR.code(), verdicts);
        for (int i = 0; i < accepted.length; i++) {
            verdicts[i] = accepted[i] ? verdicts[i] : Filter.STATUS.code();
        }
        for (int i = 0; i < speed.length; i++) {
            if (!(Math.abs(speed[i]) < FASTEST)) {
                verdicts[i] = Filter.MISSING.code();
            }
        }
        return verdicts;
    }

    private static void failOutside(float[] values, double least, double most, byte code, byte[] verdicts) {
        double low = Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
        double high = Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
        for (int i = 0; i < values.length; i++) {
            // The signs of the two margins take the place of a branch, which noisy values would mispredict. NaN has no
            // sign here.
            int outside = (int)
                    ((Double.doubleToLongBits(values[i] - low + 0.0) | Double.doubleToLongBits(high - values[i] + 0.0))
                            >> 63);
            verdicts[i] = (byte) ((verdicts[i] & ~outside) | (code & outside));
        }
    }
}
