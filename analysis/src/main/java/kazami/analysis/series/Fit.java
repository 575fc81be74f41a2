package kazami.analysis.series;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** Ordinary least squares of y on x. Where x or y is constant, what cannot be known is NaN. */
public record Fit(double slope, double offset, double correlation) {
    public static Fit ofXY(int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        SimpleRegression regression = new SimpleRegression();
        for (int row : rows) {
            regression.addData(x.applyAsDouble(row), y.applyAsDouble(row));
        }
        return new Fit(regression.getSlope(), regression.getIntercept(), regression.getR());
    }

    public double r2() {
        return correlation * correlation;
    }
}
