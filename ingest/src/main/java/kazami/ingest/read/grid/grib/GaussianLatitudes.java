package kazami.ingest.read.grid.grib;

import kazami.analysis.Refusal;

/** The parallels of a Gaussian grid, which a file gives only by their number. */
final class GaussianLatitudes {
    private static final int MOST_PARALLELS = 8192;

    private GaussianLatitudes() {}

    /** Some of the zeros of the Legendre polynomial of this degree, from the one at {@code north}, by Newton's method. */
    static double[] of(long parallels, double north, int rows) {
        // Zero k lies close to colatitude π(k + 3/4) / (n + 1/2).
        long first = Math.round((90 - north) / 180 * (parallels + 0.5) - 0.75);
        if (parallels > MOST_PARALLELS || first < 0 || first + rows > parallels) {
            throw Refusal.unusable("damaged: " + rows + " rows from " + north + "° are not on a Gaussian grid of "
                    + parallels + " parallels.");
        }
        double[] lats = new double[rows];
        for (int row = 0; row < rows; row++) {
            double x = Math.cos(Math.PI * (first + row + 0.75) / (parallels + 0.5));
            for (int round = 0; round < 4; round++) {
                double before = 1;
                double value = x;
                for (int n = 2; n <= parallels; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                    before = value;
                    value = next;
                }
                x -= value * (1 - x * x) / (parallels * (before - x * value));
            }
            lats[row] = Math.toDegrees(Math.asin(x));
        }
        return lats;
    }
}
