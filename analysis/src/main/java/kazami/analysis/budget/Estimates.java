package kazami.analysis.budget;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** Estimates the uncertainties that follow from how a wind was found. The rules of thumb are Kazami's own. */
public final class Estimates {
    private static final int YEARS_FOR_VARIATION = 10;
    private static final double MODEL_ERROR = 10;
    // Extrapolating is taken to miss the exponent by this much.
    private static final double EXPONENT_ERROR = 0.06;

    private final List<BudgetEntry> entries = new ArrayList<>();

    private void add(Item item, double percent, boolean computed) {
        entries.add(
                new BudgetEntry(item, percent, computed ? BudgetEntry.Source.COMPUTED : BudgetEntry.Source.DEFAULT));
    }

    /** A model that no measurement has corrected is far less sure than a cup. */
    public Estimates ofModel() {
        add(Item.MEASUREMENT_UNCERTAINTY, MODEL_ERROR, false);
        return this;
    }

    /** {@code base} is the height at which the wind was measured or stored, in m. */
    public Estimates ofHeights(double base, double hub) {
        add(Item.VERTICAL_UNCERTAINTY, 100 * EXPONENT_ERROR * Math.abs(Math.log(hub / base)), base == hub);
        return this;
    }

    /**
     * @param ofFit the standard deviation of the long-term mean in percent, apart from too short a record
     * @param yearsLeftOut the record's length, where {@code ofFit} does not allow for it; else NaN
     * @param yearlyMeans of the whole years
     */
    public Estimates ofYears(double ofFit, double yearsLeftOut, double[] yearlyMeans) {
        if (yearlyMeans.length >= YEARS_FOR_VARIATION) {
            add(
                    Item.FUTURE_UNCERTAINTY,
                    100 * Math.sqrt(StatUtils.variance(yearlyMeans)) / StatUtils.mean(yearlyMeans),
                    true);
        }
        double variation = entries.stream()
                .filter(one -> one.item() == Item.FUTURE_UNCERTAINTY)
                .mapToDouble(BudgetEntry::percent)
                .findFirst()
                .orElse(Item.FUTURE_UNCERTAINTY.standard);
        boolean allowed = Double.isNaN(yearsLeftOut);
        add(
                Item.LONG_TERM_UNCERTAINTY,
                allowed ? ofFit : Math.hypot(ofFit, variation / Math.sqrt(yearsLeftOut)),
                allowed || yearlyMeans.length >= YEARS_FOR_VARIATION);
        return this;
    }

    public List<BudgetEntry> entries() {
        return entries;
    }
}
