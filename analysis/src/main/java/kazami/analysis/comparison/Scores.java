package kazami.analysis.comparison;

import java.util.function.IntToDoubleFunction;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Pairs;

/** The error measures of Uchida and Kawashima. Speeds in m/s; relative figures in percent of the reference's mean. */
public record Scores(
        int count,
        double meanTest,
        double meanReference,
        double me,
        double rmse,
        double relativeMe,
        double relativeError,
        double relativeRmse,
        double correlation) {

    public static Scores of(Pairs pairs) {
        return ofTestAndReference(pairs.all().toArray(), pairs::testSpeed, pairs::referenceSpeed);
    }

    static Scores ofTestAndReference(int[] pairs, IntToDoubleFunction test, IntToDoubleFunction reference) {
        double sumTest = 0;
        double sumReference = 0;
        double squares = 0;
        for (int pair : pairs) {
            double f = test.applyAsDouble(pair);
            double a = reference.applyAsDouble(pair);
            sumTest += f;
            sumReference += a;
            squares += (f - a) * (f - a);
        }
        int n = pairs.length;
        double me = (sumTest - sumReference) / n;
        double rmse = Math.sqrt(squares / n);
        double percent = sumReference > 0 ? 100.0 * n / sumReference : Double.NaN;
        return new Scores(
                n,
                sumTest / n,
                sumReference / n,
                me,
                rmse,
                me * percent,
                Math.abs(me) * percent,
                rmse * percent,
                LinearFit.ofXY(pairs, reference, test).correlation());
    }
}
