package kazami.analysis.series;

/**
 * Means, variances and the covariance of pairs, dividing by n. The sums are of distances from the first pair, which
 * keeps them exact for a constant and needs no division for each pair.
 */
public final class Moments {
    private int count;
    private double firstX;
    private double firstY;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;
    private double sumYy;

    public void add(double x, double y) {
        if (count++ == 0) {
            firstX = x;
            firstY = y;
        }
        double dx = x - firstX;
        double dy = y - firstY;
        sumX += dx;
        sumY += dy;
        sumXx += dx * dx;
        sumXy += dx * dy;
        sumYy += dy * dy;
    }

    public int count() {
        return count;
    }

    public double meanX() {
        return firstX + sumX / count;
    }

    public double meanY() {
        return firstY + sumY / count;
    }

    public double varianceX() {
        return variance(sumX, sumXx);
    }

    public double varianceY() {
        return variance(sumY, sumYy);
    }

    /** Returns the variance. The trace that rounding leaves in the variance of a constant counts as zero. */
    private double variance(double sum, double squares) {
        double variance = (squares - sum * sum / count) / count;
        return variance < 1e-20 ? 0 : variance;
    }

    public double covariance() {
        return varianceX() == 0 || varianceY() == 0 ? 0 : (sumXy - sumX * sumY / count) / count;
    }

    public double correlation() {
        return Math.max(-1, Math.min(1, covariance() / Math.sqrt(varianceX() * varianceY())));
    }

    public LinearFit leastSquares() {
        double slope = covariance() / varianceX();
        return new LinearFit(slope, meanY() - slope * meanX(), correlation());
    }
}
