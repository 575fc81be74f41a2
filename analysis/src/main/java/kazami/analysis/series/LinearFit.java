package kazami.analysis.series;

import java.util.function.IntToDoubleFunction;

/** Ordinary least squares of y on x. Where x or y is constant, what cannot be known is NaN. */
public record LinearFit(double slope, double offset, double correlation) {
    public static LinearFit ofXY(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        Moments moments = new Moments();
        for (int row : rows) {
            moments.add(x.applyAsDouble(row), y.applyAsDouble(row));
        }
        return moments.leastSquares();
    }

    public double r2() {
        return correlation * correlation;
    }
}
