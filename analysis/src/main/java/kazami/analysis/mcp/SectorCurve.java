package kazami.analysis.mcp;

import java.util.Arrays;
import kazami.analysis.series.Moments;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The target's speed from the reference's, in one sector.
 *
 * @param knee the speed in m/s below which the line runs straight to the origin, or 0 for none
 * @param residuals what to add to the line at 0, 1, 2, ... m/s; nothing past its end
 */
record SectorCurve(double slope, double offset, double knee, double[] residuals) {
    static final int FEWEST_PAIRS = 10;
    private static final int FEWEST_IN_A_BIN = 5;
    private static final double HIGHEST_KNEE = 4;
    private static final double[] NO_RESIDUALS = {};

    /** Returns null where the pairs are too few, or settle no line. */
    static @Nullable SectorCurve fit(Method method, double[] x, double[] y, int[] rows) {
        Moments moments = new Moments();
        for (int row : rows) {
            moments.add(x[row], y[row]);
        }
        if (rows.length < FEWEST_PAIRS || moments.varianceX() == 0) {
            return null;
        }
        double surplus = moments.varianceY() - moments.varianceX();
        double covariance = moments.covariance();
        SectorCurve curve =
                switch (method) {
                    case LINEAR -> throughMeans(moments, covariance / moments.varianceX());
                    case ORTHOGONAL ->
                        throughMeans(moments, (surplus + Math.hypot(surplus, 2 * covariance)) / (2 * covariance));
                    case VARIANCE_RATIO -> throughMeans(moments, Math.sqrt(moments.varianceY() / moments.varianceX()));
                    case SPEEDSORT -> sorted(sort(x, rows), sort(y, rows), Math.min(HIGHEST_KNEE, moments.meanX() / 2));
                    case MATRIX ->
                        throughMeans(moments, covariance / moments.varianceX()).withResiduals(x, y, rows);
                };
        return Double.isFinite(curve.slope + curve.offset) ? curve : null;
    }

    private static SectorCurve throughMeans(Moments moments, double slope) {
        return new SectorCurve(slope, moments.meanY() - slope * moments.meanX(), 0, NO_RESIDUALS);
    }

    private static double[] sort(double[] values, int[] rows) {
        double[] sorted = new double[rows.length];
        Arrays.setAll(sorted, i -> values[rows[i]]);
        Arrays.sort(sorted);
        return sorted;
    }

    /** Fits the line through the means of the lower and the upper half of the sorted speeds above the knee. */
    private static SectorCurve sorted(double[] x, double[] y, double knee) {
        int from = (int) Arrays.stream(x).filter(speed -> speed < knee).count();
        int middle = (from + x.length) / 2;
        double lowX = StatUtils.mean(x, from, middle - from);
        double lowY = StatUtils.mean(y, from, middle - from);
        double slope = (StatUtils.mean(y, middle, x.length - middle) - lowY)
                / (StatUtils.mean(x, middle, x.length - middle) - lowX);
        return new SectorCurve(slope, lowY - slope * lowX, knee, NO_RESIDUALS);
    }

    private SectorCurve withResiduals(double[] x, double[] y, int[] rows) {
        int bins =
                Arrays.stream(rows).map(row -> (int) Math.round(x[row])).max().orElseThrow() + 1;
        double[] sums = new double[bins];
        int[] counts = new int[bins];
        for (int row : rows) {
            int bin = (int) Math.round(x[row]);
            sums[bin] += y[row] - at(x[row]);
            counts[bin]++;
        }
        Arrays.setAll(sums, bin -> counts[bin] < FEWEST_IN_A_BIN ? 0 : sums[bin] / counts[bin]);
        return new SectorCurve(slope, offset, knee, sums);
    }

    /** Returns the target's speed. It may be negative, because sectors are blended before that is corrected. */
    double at(double speed) {
        if (speed < knee) {
            return speed * (slope + offset / knee);
        }
        double line = slope * speed + offset;
        int bin = (int) speed;
        if (bin >= residuals.length) {
            return line;
        }
        double next = bin + 1 < residuals.length ? residuals[bin + 1] : 0;
        return line + residuals[bin] + (speed - bin) * (next - residuals[bin]);
    }
}
